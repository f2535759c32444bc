import { rod, type Piece, type Steel } from "../../../cage/cage";
import type { Part } from "../../../cage/part";
import { distance, spread, type Vector } from "../../../cage/space";
import { anchorSteel, head, placeAnchors, shaft, socket } from "../anchor-steel";
import { barPart, platePart, type Bar, type Grade } from "../bars";
import { THREADS } from "../product-range";
import { legOffset, type Bend } from "./bend";
import type { CorbelOutcome } from "./calculate";
import type { Corbel } from "./fields";
import type { CorbelBars } from "./order";

const ARC_POINTS = 7;

/** A bar of this length from x, back around the bend and down the lap. Each further layer's leg lies further in. */
function bentShaft(d: number, { straight, D }: Bend, layer: number, x: number, length: number): Piece {
  const start = legOffset(d, layer) - straight.value;
  const radius = (D.value + d) / 2;
  const arc = spread(ARC_POINTS, 0, Math.PI / 2).map((angle): Vector => [
    start - radius * Math.sin(angle),
    0,
    radius * (Math.cos(angle) - 1),
  ]);
  const leg = length - (x - start) - (ARC_POINTS - 1) * distance(arc[0] as Vector, arc[1] as Vector);
  return rod("anchor", d, [[x, 0, 0], ...arc, [start - radius, 0, -radius - Math.max(0, leg)]]);
}

/** What a bar lacks of its nominal length, it lacks at the corbel's end. */
function castIn(
  input: Corbel,
  { layers, column }: CorbelOutcome,
  length: number,
  tip: number,
  layer: number,
): Steel["pieces"] {
  const { h_col, c_nom, bilateral } = input;
  if (column?.bend) return [bentShaft(layers.anchor.d, column.bend, layer, tip, length), head(layers, tip, -1)];
  const tail = bilateral ? -(h_col.value + length) / 2 : (column?.stirrups.c_head ?? c_nom).value - h_col.value;
  return [shaft(layers, tail, tail + length), head(layers, tail, 1), head(layers, tail + length, -1)];
}

/** The sockets are fixed to the formwork, and both bars run from there. */
function screwed(
  input: Corbel,
  { layers, row, column }: CorbelOutcome,
  male: Bar,
  female: Bar,
  layer: number,
): Steel["pieces"] {
  const { d } = layers.anchor;
  const mouth = -input.t_j.value - (row.plate?.H ?? 0);
  const [thread, tail] = [mouth - (THREADS[d] ?? 0), mouth - female.length];
  const tip = thread + male.length;
  const front = [
    shaft(layers, thread, tip),
    head(layers, tip, -1),
    ...socket(layers, row.plate, -input.t_j.value, -1),
  ] as const;
  if (column?.bend) return [...front, bentShaft(d, column.bend, layer, mouth, female.length)];
  if (!input.bilateral) return [...front, shaft(layers, tail, mouth), head(layers, tail, 1)];
  const mirrored = (x: number): number => -input.h_col.value - x;
  return [
    ...front,
    shaft(layers, tail, mouth),
    shaft(layers, mirrored(tip), mirrored(thread)),
    head(layers, mirrored(tip), 1),
    ...socket(layers, row.plate, mirrored(-input.t_j.value), 1),
  ];
}

/** Without `bars`, which a design outside the method lacks, the anchors are only indicated, and nothing is ordered. */
export function corbelAnchors(
  input: Corbel,
  outcome: CorbelOutcome,
  bars: CorbelBars | undefined,
  grade: Grade,
): Steel[] {
  const { layers, row } = outcome;
  const { l_c, c_nom, a_HSC, h_col, bilateral } = input;
  const { d } = layers.anchor;
  const tip = l_c.value - c_nom.value;
  if (!bars) {
    const length = h_col.value + tip + (bilateral ? tip : -c_nom.value);
    return placeAnchors(layers, row, () => anchorSteel(layers, castIn(input, outcome, length, tip, 0), []));
  }
  const { female } = bars;
  const quantity = female && bilateral ? 2 : 1;
  const before = female ? [barPart(female, d, grade)] : [];
  const after = row.plate ? [{ ...platePart(row.plate, d), quantity }] : [];
  const partsOf = (bar: Bar): Part[] => [...before, { ...barPart(bar, d, grade), quantity }, ...after];
  const [ofFull, ofSetBack] = [partsOf(bars.full), partsOf(bars.setBack)];
  return placeAnchors(layers, row, (isSetBack, layer) => {
    const bar = isSetBack ? bars.setBack : bars.full;
    const pieces = female
      ? screwed(input, outcome, bar, female, layer)
      : castIn(input, outcome, bar.length, tip - (isSetBack ? a_HSC.value : 0), layer);
    return anchorSteel(layers, pieces, isSetBack ? ofSetBack : ofFull);
  });
}
