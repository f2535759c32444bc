// The origin lies on the centre line, where the beam's top meets the column's face. The beam runs towards +x.
import { Cage, closedStirrup, type Concrete, type Piece, type Steel } from "../../../cage/cage";
import { spread, X } from "../../../cage/space";
import { t } from "../../../calc/text";
import type { Calculated } from "../../../design/kind";
import { anchorSteel, head, placeAnchors, shaft, socket } from "../anchor-steel";
import { barPart, platePart } from "../bars";
import { placeColumn, type PlacedColumn } from "../column-steel";
import type { StirrupLevels } from "../column-stirrups";
import { lapBars, runOnPart } from "../lap-steel";
import { NODE_STIRRUP } from "../node";
import { MOST_PLACED, stirrupSteel } from "../stirrup-sets";
import { beamZone, type FrameNodeOutcome } from "./calculate";
import type { FrameNode } from "./fields";
import { MALE_BAR, type NodeBars } from "./lengths";

type Case = Calculated<FrameNode, FrameNodeOutcome>;

/** Annex 3, section 4. */
const WIDEST_SPACING = 100;
/** How far the members are shown beyond their last steel. */
const BEYOND = 60;

function closeStations(from: number, to: number): number[] {
  return spread(Math.min(MOST_PLACED, Math.ceil(Math.abs(to - from) / WIDEST_SPACING - 1e-9) + 1), from, to);
}

const lapOf = ({ lap }: NodeBars): number => lap?.l_0.value ?? 0;

/** A bar that runs on is drawn to `shownEnd`, where the beam is cut. */
function anchor(
  { input, outcome }: Case,
  bars: NodeBars,
  c_head: number,
  shownEnd: number,
  underFatigue: boolean,
): Steel {
  const { layers, row } = outcome;
  const { d } = layers.anchor;
  const grade = { stainless: input.stainless, underFatigue };
  const { lap, screwed } = bars;
  const intoBeam = (from: number): Piece => shaft(layers, from, lap ? from + lap.bar.length : shownEnd);
  const part = lap
    ? barPart(lap.bar, d, grade)
    : runOnPart(screwed ? { type: "HBS-05", form: MALE_BAR } : { type: "HSC-H" }, d, grade);
  if (!screwed) {
    const x = c_head - input.h_col.value;
    return anchorSteel(layers, [intoBeam(x), head(layers, x, 1)], [part]);
  }
  const joint = -input.t_j.value;
  const mouth = joint - (row.plate?.H ?? 0);
  const [rear, tip] = [mouth - screwed.headed.length, mouth - screwed.L_3];
  return anchorSteel(
    layers,
    [intoBeam(tip), shaft(layers, rear, mouth), head(layers, rear, 1), ...socket(layers, row.plate, joint, -1)],
    [barPart(screwed.headed, d, grade), part, ...(row.plate ? [platePart(row.plate, d)] : [])],
  );
}

function columnStirrups({ h_col, h_beam }: FrameNode, column: PlacedColumn, levels: StirrupLevels): Steel[] {
  const inNode = [...levels.least, ...levels.node];
  const outside = [
    ...closeStations(Math.min(...inNode), -h_col.value).slice(1),
    ...closeStations(Math.max(...inNode), h_beam.value + h_col.value).slice(1),
  ];
  return [
    ...column.stirrups(t("over the node's height", "über die Knotenhöhe"), NODE_STIRRUP, levels.least),
    ...column.stirrups(t("for the node's shear", "für die Knotenquerkraft"), levels.d_node, levels.node, "A_sj_eff"),
    ...column.stirrups(t("above and below the node", "ober- und unterhalb des Knotens"), NODE_STIRRUP, outside),
  ];
}

function beamStirrups(input: FrameNode, d: number): Steel[] {
  const c = input.c_nom.value;
  const half = input.b_beam.value / 2 - c;
  const pieces = closeStations(c + d / 2, beamZone(input)).map((x) =>
    closedStirrup(d, X, [x, -half, c - input.h_beam.value], [x, half, -c]),
  );
  return stirrupSteel(t("in the beam", "im Riegel"), pieces);
}

function beam({ b_beam, h_beam }: FrameNode, length: number): Concrete {
  return { min: [0, -b_beam.value / 2, -h_beam.value], max: [length, b_beam.value / 2, 0], cut: ["+x"] };
}

export function cage(cases: readonly [Case, ...Case[]]): Cage {
  const [{ input, outcome }] = cases;
  const { layers, row, side } = outcome;
  const stub = input.h_col.value + BEYOND;
  const heights = [-input.h_beam.value - stub, stub] as const;
  const [bars] = cases.flatMap(({ outcome }) => outcome.bars ?? []).sort((a, b) => lapOf(b) - lapOf(a));
  const [stirrups] = cases
    .flatMap(({ outcome }) => outcome.stirrups ?? [])
    .sort((a, b) => b.levels().node.length - a.levels().node.length);
  if (!bars || !stirrups) {
    const column = placeColumn(input, row, [], heights);
    return new Cage([column.concrete, beam(input, beamZone(input))], column.bars);
  }

  const underFatigue = cases.some(({ input }) => input.M_max);
  const length = Math.max(beamZone(input), lapOf(bars)) + 2 * BEYOND;
  const one = anchor(cases[0], bars, stirrups.c_head.value, length, underFatigue);
  const anchors = placeAnchors(layers, row, () => one);
  const column = placeColumn(input, row, anchors, heights);
  return new Cage(
    [column.concrete, beam(input, length)],
    [
      ...anchors,
      ...columnStirrups(input, column, stirrups.levels()),
      ...beamStirrups(input, layers.anchor.d_sw),
      ...column.bars,
      ...lapBars(layers, row, side, [0, length], "below"),
    ],
  );
}
