// The origin lies where the corbel's top meets the column's face, on its centre line. A second corbel is a mirror image.
import { Cage, type Concrete, type Steel } from "../../../cage/cage";
import type { Point } from "../../../cage/shapes";
import { X, Z } from "../../../cage/space";
import { t } from "../../../calc/text";
import type { Calculated } from "../../../design/kind";
import type { Bar } from "../bars";
import { placeColumn } from "../column-steel";
import { NODE_STIRRUP } from "../node";
import { corbelAnchors } from "./anchor-cage";
import type { CorbelOutcome } from "./calculate";
import type { Corbel } from "./fields";
import type { CorbelBars } from "./order";
import { corbelStirrups } from "./stirrup-cage";

type Case = Calculated<Corbel, CorbelOutcome>;

/** How much of the column is shown above and below, in corbel heights. */
const STUB = 0.3;

export function sides({ bilateral, h_col }: Corbel): ((x: number) => number)[] {
  return bilateral ? [(x): number => x, (x): number => -h_col.value - x] : [(x): number => x];
}

function corbelBlocks(input: Corbel): Concrete[] {
  const [l, h, half] = [input.l_c.value, input.h_c.value, input.b_c.value / 2];
  const [run, rise] = [input.l_haunch?.value ?? 0, input.h_haunch?.value ?? 0];
  // prettier-ignore
  const corners: Point[] = [[0, 0], [l, 0], [l, rise - h], [l - run, -h], [0, -h]];
  return sides(input).map((at) => ({
    min: [Math.min(at(0), at(l)), -half, -h],
    max: [Math.max(at(0), at(l)), half, 0],
    outline: run > 0 ? corners.map(([x, z]): Point => [at(x), z]) : undefined,
  }));
}

/** One load case may forbid the shorter stock bar, or need the longer lap. */
function longestBars(outcomes: readonly CorbelOutcome[]): CorbelBars | undefined {
  const longer = (a: Bar, b: Bar = a): Bar => (b.length > a.length ? b : a);
  const [first, ...others] = outcomes.flatMap(({ bars }) => bars ?? []);
  return (
    first &&
    others.reduce(
      (a, b) => ({
        full: longer(a.full, b.full),
        setBack: longer(a.setBack, b.setBack),
        female: a.female && longer(a.female, b.female),
      }),
      first,
    )
  );
}

function lowestOf(anchors: readonly Steel[]): number {
  const ends = anchors.flatMap(({ pieces }) =>
    pieces.map((piece) => ("path" in piece ? (piece.path.at(-1)?.[Z] ?? 0) : 0)),
  );
  return Math.min(...ends);
}

export function cage(cases: readonly [Case, ...Case[]]): Cage {
  // A balanced load case has no node stirrups, and one outside the method no column steel at all.
  const needs = ({ outcome }: Case): number => outcome.column?.stirrups.levels().node.length ?? -1;
  const { input, outcome } = cases.reduce((most, other) => (needs(other) > needs(most) ? other : most));
  const outcomes = [outcome, ...cases.map((one) => one.outcome).filter((other) => other !== outcome)] as const;
  const grade = { stainless: input.stainless, underFatigue: cases.some((one) => one.input.V_max !== undefined) };
  const anchors = corbelAnchors(input, outcome, longestBars(outcomes), grade);

  const h = input.h_c.value;
  const bottom = Math.min(-(1 + STUB) * h, lowestOf(anchors) - input.c_nom.value);
  const column = placeColumn(input, outcome.row, anchors, [bottom, STUB * h]);
  const concrete = [column.concrete, ...corbelBlocks(input)];
  const levels = outcome.column?.stirrups.levels();
  if (!levels) return new Cage(concrete, [...anchors, ...column.bars]);

  const heads = anchors.flatMap(({ pieces }) =>
    pieces.flatMap((piece) => ("min" in piece && piece.max[X] > 0 ? [piece.min[X]] : [])),
  );
  return new Cage(concrete, [
    ...anchors,
    ...corbelStirrups(input, outcomes, levels, Math.min(input.l_c.value, ...heads)),
    ...column.stirrups(t("in the column", "in der Stütze"), NODE_STIRRUP, levels.least),
    ...column.stirrups(t("in the node", "im Knoten"), levels.d_node, levels.node, "A_sj_eff"),
    ...column.bars,
  ]);
}
