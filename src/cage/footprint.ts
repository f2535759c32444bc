import type { Outline, Point } from "./shapes";

/** An upright rectangle in a view, in mm. */
export type Patch = Readonly<Record<"left" | "bottom" | "right" | "top", number>>;

/** A slanted bar is covered in this many steps at most. */
const STEPS = 12;

function patchAround(points: readonly Point[], dx = 0, dy = dx): Patch {
  const patch = { left: Infinity, bottom: Infinity, right: -Infinity, top: -Infinity };
  for (const point of points) {
    patch.left = Math.min(patch.left, point[0] - dx);
    patch.bottom = Math.min(patch.bottom, point[1] - dy);
    patch.right = Math.max(patch.right, point[0] + dx);
    patch.top = Math.max(patch.top, point[1] + dy);
  }
  return patch;
}

/** Rectangles that together cover an outline. The inside of a stirrup stays free. */
export function footprintOf(shape: Outline): Patch[] {
  if (shape.type === "circle") return [patchAround([shape.centre], Math.abs(shape.diameter) / 2)];
  if (shape.type === "polygon") return [patchAround(shape.points)];
  const { points } = shape;
  const radius = Math.abs(shape.width ?? 0) / 2;
  const patches: Patch[] = [];
  for (let index = 1; index < points.length; index++) {
    const [x, y] = points[index - 1]!;
    const [dx, dy] = [points[index]![0] - x, points[index]![1] - y];
    // The ends of a straight bar are cut square, while a bend is round.
    const [across, down] = points.length > 2 ? [radius, radius] : [dy === 0 ? 0 : radius, dx === 0 ? 0 : radius];
    const steps = Math.min(STEPS, Math.ceil(Math.min(Math.abs(dx), Math.abs(dy)) / (4 * radius + 1)) || 1);
    const at = (step: number): Point => [x + (dx * step) / steps, y + (dy * step) / steps];
    for (let step = 0; step < steps; step++) patches.push(patchAround([at(step), at(step + 1)], across, down));
  }
  return patches;
}

/** To the nearest of the patches, but at most `most`. Negative inside one. */
export function gapTo(patches: readonly Patch[], [x, y]: Point, most: number): number {
  let gap = most;
  for (let at = 0; at < patches.length; at++) {
    const { left, bottom, right, top } = patches[at]!;
    gap = Math.min(gap, Math.max(left - x, x - right, bottom - y, y - top));
  }
  return gap;
}
