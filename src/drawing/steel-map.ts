import { footprintOf } from "../cage/footprint";
import type { Outline } from "../cage/shapes";
import { heightOf, union, widthOf, type Box } from "./box";

const STRIPS = 32;

/** Where a view's steel lies, in mm with y down. It is sorted into strips, so that a look-up sees little of it. */
export class SteelMap {
  private readonly strips: { readonly box: Box; readonly first: number }[][] = Array.from({ length: STRIPS }, () => []);
  private readonly isWide: boolean;
  private readonly start: number;
  private readonly size: number;

  constructor(steel: readonly Outline[]) {
    const boxes = steel
      .flatMap(footprintOf)
      .map(({ left, bottom, right, top }) => ({ left, top: -top, right, bottom: -bottom }));
    const extent = union(boxes);
    this.isWide = widthOf(extent) > heightOf(extent);
    this.start = this.isWide ? extent.left : extent.top;
    this.size = Math.max(widthOf(extent), heightOf(extent), 1) / STRIPS;
    for (const box of boxes) {
      const first = this.stripAt(box.left, box.top);
      for (let strip = this.stripAt(box.right, box.bottom); strip >= first; strip--)
        this.strips[strip]!.push({ box, first });
    }
  }

  /** Whether any steel meets the area, and passes `test` if there is one. That is asked once about each. */
  some(area: Box, test?: (box: Box) => boolean): boolean {
    const from = this.stripAt(area.left, area.top);
    const to = this.stripAt(area.right, area.bottom);
    for (let strip = from; strip <= to; strip++) {
      const inStrip = this.strips[strip]!;
      for (let at = 0; at < inStrip.length; at++) {
        const { box, first } = inStrip[at]!;
        const meets = box.left < area.right && area.left < box.right && box.top < area.bottom && area.top < box.bottom;
        if (meets && (!test || (strip === Math.max(first, from) && test(box)))) return true;
      }
    }
    return false;
  }

  private stripAt(x: number, y: number): number {
    return Math.min(STRIPS - 1, Math.max(0, Math.floor(((this.isWide ? x : y) - this.start) / this.size)));
  }
}
