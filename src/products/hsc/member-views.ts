// What the views of a beam end and of a frame node share.
import { withBreak } from "../../cage/broken-off";
import type { Cage } from "../../cage/cage";
import { X } from "../../cage/space";
import { dimension, type Shape } from "../../cage/shapes";
import { constant, mm, type Quantity } from "../../calc/units";
import { anchorPlaces, gapsOf, type Row } from "./fit";
import { providedLap } from "./laps";
import type { Layers } from "./layers";

/** How much of the member is shown on either side of a break, and the gap between them. */
const BESIDE_BREAK = 80;
const BREAK_GAP = 70;

/** Where the shortest anchor ends in the span. */
function anchorsEnd({ steel }: Cage): number | undefined {
  const ends = steel.flatMap(({ pieces: [piece] }) =>
    piece.role === "anchor" && "path" in piece ? [Math.max(...piece.path.map(([x]) => x))] : [],
  );
  return ends.length > 0 ? Math.min(...ends) : undefined;
}

/** The cage without the stretch between its last stirrup and the anchors' ends, which would dwarf the connection. */
export function brokenOff(cage: Cage, front: number): Cage {
  const stirrups = cage.steel.flatMap(({ pieces: [piece] }) =>
    piece.role === "stirrup" && "path" in piece ? piece.path.map(([x]) => x) : [],
  );
  const from = stirrups.reduce((last, x) => Math.max(last, x), front + BESIDE_BREAK) + BESIDE_BREAK;
  const to = (anchorsEnd(cage) ?? from) - BESIDE_BREAK;
  return withBreak(cage, { axis: X, sense: 1, from, to, gap: BREAK_GAP, least: 2 * BESIDE_BREAK });
}

/** The lap that the ordered bars give from x = `front`, drawn on the cage as it is `shown`. */
export function lapDimension(cage: Cage, shown: Cage, front: number, z: number, side: "above" | "below"): Shape[] {
  const [end, shownEnd] = [anchorsEnd(cage), anchorsEnd(shown)];
  const isLapped = cage.steel.some(({ pieces: [piece] }) => piece.role === "lap-bar");
  if (!isLapped || end === undefined || shownEnd === undefined) return [];
  return [dimension(providedLap(end - front), [front, z], [shownEnd, z], side)];
}

/** In a cross-section at height z: the edge distance, and each of the anchors' centres that differs. */
export function spacingDimensions(row: Row, b: Quantity, z: number, side: "above" | "below"): Shape[] {
  const places = anchorPlaces(row);
  const between = (symbol: string, from: number, to: number): Shape =>
    dimension(constant(symbol, to - from, mm), [from, z], [to, z], side, "n_HSC");
  const gaps = gapsOf(row).flatMap((gap, index, all) =>
    all.lastIndexOf(gap) === index
      ? [between(gap === row.spacing?.value ? "s" : "s_2", places[index] as number, places[index + 1] as number)]
      : [],
  );
  return row.fits ? [between("e", -b.value / 2, places[0] as number), ...gaps] : gaps;
}

/** At the right of a cross-section. `sense` points from the tension face, at z = 0, into the member. */
export function depthDimensions({ d_1, d_outer, s_layers }: Layers, b: Quantity, sense: 1 | -1): Shape[] {
  const between = (size: Quantity, from: number, key: string): Shape =>
    dimension(size, [b.value / 2, sense * from], [b.value / 2, sense * (from + size.value)], "right", key);
  return [between(d_1, 0, "d_1"), ...(s_layers ? [between(s_layers, d_outer.value, "s_layers")] : [])];
}
