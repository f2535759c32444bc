import type { Point } from "../cage/shapes";
import { boxAround, distance, heightOf, overlap, shareInside, widthOf, type Box } from "./box";
import type { SteelMap } from "./steel-map";

/** In px, between text and steel. It also covers the bars that are drawn thicker than they are. */
const CLEARANCE = 1.5;

/** Slanted ones first: such a leader is not taken for a bar or an extension line. */
export const DIRECTIONS: readonly Point[] = [-55, -125, 55, 125, -30, -150, 30, 150, -90, 90, 0, 180].map((degrees) => [
  Math.cos((degrees * Math.PI) / 180),
  Math.sin((degrees * Math.PI) / 180),
]);

const side = (from: Point, to: Point, at: Point): boolean =>
  (to[0] - from[0]) * (at[1] - from[1]) > (to[1] - from[1]) * (at[0] - from[0]);

function crosses(a: Point, b: Point, c: Point, d: Point): boolean {
  return side(a, b, c) !== side(a, b, d) && side(c, d, a) !== side(c, d, b);
}

/** What is still free in a view while its labels are placed. Costs are in px of leader that it is worth to avoid them. */
export class Room {
  /** A leader of this length leaves the view from anywhere. */
  readonly reach: number;
  private readonly taken: Box[] = [];
  private readonly leaders: (readonly [Point, Point])[] = [];

  constructor(
    private readonly steel: SteelMap,
    readonly scale: number,
    private readonly body: Box,
    /** Faces and extension lines. */
    private readonly lines: readonly Box[],
  ) {
    this.reach = Math.min(widthOf(body), heightOf(body)) + 60;
  }

  take(box: Box): void {
    this.taken.push(box);
  }

  lead(from: Point, to: Point): void {
    this.leaders.push([from, to]);
  }

  /** Clear of steel, and of all that has been placed except `own`. */
  isFree(box: Box, own?: Box): boolean {
    return (
      !this.steel.some(this.inModel(box, CLEARANCE)) &&
      !this.taken.some((other) => other !== own && overlap(box, other))
    );
  }

  costOf(box: Box): number {
    const { body } = this;
    // Sticking out costs scale, which is scarce in a narrow pane.
    const sideways = Math.max(0, body.left - box.left, box.right - body.right);
    const upright = Math.max(0, body.top - box.top, box.bottom - body.bottom);
    const onLine = this.lines.some((line) => overlap(box, line));
    const onLeader = this.leaders.some((leader) => shareInside(box, leader[0], leader[1]) > 0);
    return sideways * 0.7 + upright * 0.3 + (onLine ? 30 : 0) + (onLeader ? 80 : 0);
  }

  /** For the steel, labels and other leaders on its way. */
  costOfLeader(from: Point, to: Point): number {
    const { scale } = this;
    const start: Point = [from[0] / scale, from[1] / scale];
    const end: Point = [to[0] / scale, to[1] / scale];
    const length = distance(from, to);
    let cost = 0;
    this.steel.some(boxAround([start, end], 1), (box) => {
      const share = shareInside(box, start, end);
      if (share > 0) cost += 8 + share * length;
      return false;
    });
    for (const box of this.taken) if (shareInside(box, from, to) * length > 4) cost += 80;
    for (const leader of this.leaders)
      if (crosses(from, to, leader[0], leader[1]) || distance(from, leader[0]) < 6) cost += 40;
    return cost;
  }

  private inModel({ left, top, right, bottom }: Box, margin: number): Box {
    const { scale } = this;
    return {
      left: (left - margin) / scale,
      top: (top - margin) / scale,
      right: (right + margin) / scale,
      bottom: (bottom + margin) / scale,
    };
  }
}
