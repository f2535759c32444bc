import type { Calc } from "../../calc/calc";
import { geometry } from "../../calc/document";
import { t, type Text } from "../../calc/text";
import { mm, type Quantity } from "../../calc/units";

export type Axis = "x" | "y";

/** Measured from the studs' centroid, with x to the right and y up. */
export type Stud = Readonly<Record<Axis, number>>;

export interface Edge {
  readonly name: "left" | "right" | "bottom" | "top";
  readonly label: Text;
  /** The edge's outward normal. */
  readonly axis: Axis;
  readonly sign: 1 | -1;
  /** From the outer studs' axes. */
  readonly c: Quantity;
  /** Where it crosses its axis. */
  readonly at: number;
}

export interface Layout {
  /** Row by row from the bottom left. */
  readonly studs: readonly Stud[];
  readonly spacing: Readonly<Record<Axis, Quantity | undefined>>;
  readonly edges: readonly Edge[];
}

const SIDES = [
  { name: "left", label: t("left edge", "linker Rand"), axis: "x", sign: -1 },
  { name: "right", label: t("right edge", "rechter Rand"), axis: "x", sign: 1 },
  { name: "bottom", label: t("bottom edge", "unterer Rand"), axis: "y", sign: -1 },
  { name: "top", label: t("top edge", "oberer Rand"), axis: "y", sign: 1 },
] as const;

type Grid = Readonly<Partial<Record<`${"n" | "s"}_${Axis}` | `c_${Edge["name"]}`, Quantity>>>;

export function layoutOf({ n_x, n_y, s_x, s_y, c_left, c_right, c_bottom, c_top }: Grid): Layout {
  const [columns, rows] = [n_x?.value ?? 1, n_y?.value ?? 1];
  const place = (index: number, n: number, s: Quantity | undefined): number =>
    (index - (n - 1) / 2) * (s?.value ?? 0) + 0;
  const studs: Stud[] = [];
  for (let row = 0; row < rows; row++)
    for (let column = 0; column < columns; column++)
      studs.push({ x: place(column, columns, s_x), y: place(row, rows, s_y) });
  const edges: Edge[] = [];
  [c_left, c_right, c_bottom, c_top].forEach((c, index) => {
    const side = SIDES[index] as (typeof SIDES)[number];
    const { name, label, axis, sign } = side;
    if (c) edges.push({ name, label, axis, sign, c, at: sign * (reachTowards(studs, side) + c.value) });
  });
  return { studs, spacing: { x: columns > 1 ? s_x : undefined, y: rows > 1 ? s_y : undefined }, edges };
}

/** `stud[axis]`, which is several times slower in the loops that every check runs through. */
export const on = <Item>(axis: Axis, both: Readonly<Record<Axis, Item>>): Item => (axis === "x" ? both.x : both.y);

export const across = (axis: Axis): Axis => (axis === "x" ? "y" : "x");

/** The different coordinates that the studs have on an axis. */
export function lines(studs: readonly Stud[], axis: Axis): number[] {
  const found: number[] = [];
  for (const stud of studs) if (!found.includes(on(axis, stud))) found.push(on(axis, stud));
  return found;
}

export function centroid(studs: readonly Stud[], axis: Axis): number {
  return studs.reduce((sum, stud) => sum + on(axis, stud), 0) / studs.length;
}

/** How far the studs reach towards an edge. */
export function reachTowards(studs: readonly Stud[], { axis, sign }: Pick<Edge, "axis" | "sign">): number {
  return studs.reduce((most, stud) => Math.max(most, sign * on(axis, stud)), -Infinity);
}

/** The studs nearest to an edge. */
export function rowAt<Placed extends Stud>(studs: readonly Placed[], edge: Edge): Placed[] {
  const reach = reachTowards(studs, edge);
  return studs.filter((stud) => edge.sign * on(edge.axis, stud) === reach);
}

/** From an edge to the nearest of some of the studs. */
export function distanceTo(calc: Calc, layout: Layout, edge: Edge, group: readonly Stud[]): Quantity {
  const s = on(edge.axis, layout.spacing);
  const rowsBetween = s ? Math.round((reachTowards(layout.studs, edge) - reachTowards(group, edge)) / s.value) : 0;
  return s && rowsBetween > 0
    ? calc.step(`${edge.c.symbol},g`, mm, geometry)`${edge.c} + ${rowsBetween} * ${s}`
    : edge.c;
}

export function edgesOn({ edges }: Layout, axis: Axis): Edge[] {
  return edges.filter((edge) => edge.axis === axis);
}

export function least(quantities: readonly Quantity[]): Quantity | undefined {
  return quantities.reduce<Quantity | undefined>((a, b) => (a && a.value <= b.value ? a : b), undefined);
}

export function largest(quantities: readonly Quantity[]): Quantity | undefined {
  return quantities.reduce<Quantity | undefined>((a, b) => (a && a.value >= b.value ? a : b), undefined);
}

/** The length of a failure body along a line of n studs: `reach` beyond each end, or up to an edge, and overlaps once. */
export function projectedLength(
  calc: Calc,
  symbol: string,
  clause: Text,
  ends: readonly Quantity[],
  n: number,
  s: Quantity | undefined,
  reach: Quantity,
): Quantity {
  const near = ends.filter((c) => c.value < reach.value);
  const a = near[0] ?? reach;
  const b = near[1] ?? reach;
  const step = calc.step(symbol, mm, clause);
  return n > 1 && s ? step`${a} + ${n - 1} * min(${s}, 2 * ${reach}) + ${b}` : step`${a} + ${b}`;
}

/** An upright rectangle by its least and largest coordinates. */
export type Box = Readonly<Record<Axis, readonly [number, number]>>;

/** The part of a box that lies on the concrete. */
export function onConcrete({ edges }: Layout, { x, y }: Box): Box {
  const cut = { x: [x[0], x[1]], y: [y[0], y[1]] } as Record<Axis, [number, number]>;
  for (const { axis, sign, at } of edges) {
    const ends = on(axis, cut);
    if (sign < 0) ends[0] = Math.max(ends[0], at);
    else ends[1] = Math.min(ends[1], at);
  }
  return cut;
}

export function boxAround({ x, y }: Stud, halfWidth: number, halfHeight = halfWidth): Box {
  return { x: [x - halfWidth, x + halfWidth], y: [y - halfHeight, y + halfHeight] };
}

/** The union of boxes, as boxes that do not overlap. */
export function unionOf(boxes: readonly Box[]): Box[] {
  const strips = (axis: Axis): [number, number][] => {
    const cuts: number[] = [];
    for (const box of boxes) for (const end of on(axis, box)) if (!cuts.includes(end)) cuts.push(end);
    cuts.sort((a, b) => a - b);
    return cuts.slice(1).map((to, index) => [cuts[index] as number, to]);
  };
  const holds = (outer: Box[Axis], inner: Box[Axis]): boolean => outer[0] <= inner[0] && inner[1] <= outer[1];
  const ys = strips("y");
  const union: Box[] = [];
  for (const x of strips("x"))
    for (const y of ys) if (boxes.some((box) => holds(box.x, x) && holds(box.y, y))) union.push({ x, y });
  return union;
}

export function areaOf({ x, y }: Box): number {
  return (x[1] - x[0]) * (y[1] - y[0]);
}
