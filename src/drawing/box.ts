import type { Point } from "../cage/shapes";

/** On the page: in px, y down. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export function boxAround(points: readonly Point[], margin = 0): Box {
  let left = points[0]?.[0] ?? 0;
  let top = points[0]?.[1] ?? 0;
  let right = left;
  let bottom = top;
  for (const point of points) {
    left = Math.min(left, point[0]);
    right = Math.max(right, point[0]);
    top = Math.min(top, point[1]);
    bottom = Math.max(bottom, point[1]);
  }
  return { left: left - margin, top: top - margin, right: right + margin, bottom: bottom + margin };
}

export function union(boxes: readonly Box[]): Box {
  const points: Point[] = [];
  for (const box of boxes) points.push([box.left, box.top], [box.right, box.bottom]);
  return boxAround(points);
}

/** Boxes that merely touch do not overlap. */
export function overlap(a: Box, b: Box): boolean {
  return a.left < b.right - 0.01 && b.left < a.right - 0.01 && a.top < b.bottom - 0.01 && b.top < a.bottom - 0.01;
}

export function widthOf(box: Box): number {
  return box.right - box.left;
}

export function heightOf(box: Box): number {
  return box.bottom - box.top;
}

/** From the model's mm with y up. */
export function onPage(point: Point, scale: number): Point {
  return [point[0] * scale, -point[1] * scale];
}

export function moved(from: Point, direction: Point, distance: number): Point {
  return [from[0] + direction[0] * distance, from[1] + direction[1] * distance];
}

export function distance(a: Point, b: Point): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}

/** The share of a straight line that runs inside a box. */
export function shareInside(box: Box, from: Point, to: Point): number {
  // A line along an axis gets a slope too small to see, which spares a case of its own.
  const dx = to[0] - from[0] || 1e-9;
  const dy = to[1] - from[1] || 1e-9;
  const enters = Math.max(
    0,
    ((dx > 0 ? box.left : box.right) - from[0]) / dx,
    ((dy > 0 ? box.top : box.bottom) - from[1]) / dy,
  );
  const leaves = Math.min(
    1,
    ((dx > 0 ? box.right : box.left) - from[0]) / dx,
    ((dy > 0 ? box.bottom : box.top) - from[1]) / dy,
  );
  return Math.max(0, leaves - enters);
}
