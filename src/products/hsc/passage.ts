// How the anchors and the column's bars pass one another across the width.
import type { Calc } from "../../calc/calc";
import { assumed, geometry } from "../../calc/document";
import { t, type Text } from "../../calc/text";
import { constant, count, mm, type Quantity } from "../../calc/units";
import { spread } from "../../cage/space";
import { CLEAR_GAP, type AnchorInput, type Layers } from "./layers";
import { SOCKET_WIDTH } from "./product-range";

export interface Column {
  readonly b_col: Quantity;
  readonly bars_col: Quantity;
  readonly d_col: Quantity;
  /** The thickest stirrup around the column's bars. */
  readonly d_sj: Quantity;
  readonly clause: Text;
}

/** A bar's thickness over its ribs, in diameters. */
export const OVER_RIBS = 1.15;

/** The room that anchors and column bars need beside one another. */
export interface Passage extends Column {
  /** An anchor's thickness where it passes the bars. */
  readonly d_a: Quantity;
  /** From the column's side face to an anchor beside the corner bar. */
  readonly e_col: Quantity;
  /** The centres of two anchors with one bar between them, and of two bars. Absent without inner bars. */
  readonly inner?: { readonly s_a: Quantity; readonly s_col: Quantity };
}

export function passageOf(calc: Calc, { c_nom, d_HSC }: AnchorInput, layers: Layers, column: Column): Passage {
  const { b_col, d_col, bars_col, clause } = column;
  const source = t("Thickest stirrup in the column", "Dickster Bügel in der Stütze");
  const d_sj = calc.lookup("d_sj", mm, assumed, column.d_sj.value, source);
  calc.record?.assume(
    layers.e_HSC
      ? t(
          "Over its ribs a bar is 1.15 Ø thick. A socket is taken as 1.5 Ø thick and 3 Ø long.",
          "Über die Rippen ist ein Stab 1,15 Ø dick. Eine Muffe ist mit 1,5 Ø Dicke und 3 Ø Länge angesetzt.",
        )
      : t("Over its ribs a bar is 1.15 Ø thick.", "Über die Rippen ist ein Stab 1,15 Ø dick."),
  );
  const ribs = constant("", OVER_RIBS);
  const d_a = calc.step("d_a", mm, assumed)`${layers.e_HSC ? constant("", SOCKET_WIDTH) : ribs} * ${d_HSC}`;
  const e_col = calc.step(
    "e_col",
    mm,
    clause,
  )`${c_nom} + ${d_sj} + max((1 + ${ribs}) * ${d_col} + ${d_a}, ${layers.across}) / 2`;
  if (bars_col.value <= 2) return { b_col, bars_col, d_col, d_sj, clause, d_a, e_col, inner: undefined };
  const s_a = calc.step("s_a", mm, geometry)`${d_a} + ${ribs} * ${d_col}`;
  const s_col = calc.step("s_col", mm, assumed)`${d_col} + max(${d_col}, ${CLEAR_GAP})`;
  return { b_col, bars_col, d_col, d_sj, clause, d_a, e_col, inner: { s_a, s_col } };
}

/** How the inner bars are shared out: `outside` on either side of the anchors, the others evenly among their gaps. */
export interface Sharing {
  readonly outside: number;
  /** Every gap holds `each` bars, and `fuller` of the gaps one more. */
  readonly each: number;
  readonly fuller: number;
  /** By how much the anchors are too wide. */
  readonly excess: number;
}

/** The sharing that fits and is closest to evenly spaced column bars, or else the one that lacks least. */
export function shareBars(passage: Passage, n: number, s_min: number, b: number, e_min: number): Sharing {
  const { b_col, bars_col, e_col, inner } = passage;
  const bars = Math.max(0, bars_col.value - 2);
  const s_a = inner?.s_a.value ?? 0;
  const s_col = inner?.s_col.value ?? 0;
  const gapFor = (held: number): number => (held === 0 ? s_min : Math.max(s_min, s_a + (held - 1) * s_col));
  const evenly = (bars - ((bars + 1) * b * (1 - 1 / n)) / (b_col.value - e_col.value)) / 2;
  const most = Math.ceil(bars / 2);
  let best: Sharing | undefined;
  for (let outside = n > 1 ? 0 : most; outside <= most; outside++) {
    const between = Math.max(0, bars - 2 * outside);
    const each = n > 1 ? Math.floor(between / (n - 1)) : 0;
    const fuller = n > 1 ? between - each * (n - 1) : 0;
    const room = Math.min(b - 2 * e_min, b_col.value - 2 * (e_col.value + outside * s_col));
    const excess = Math.max(0, fuller * gapFor(each + 1) + (n - 1 - fuller) * gapFor(each) - room);
    const isEvener = outside - 0.5 < evenly && 2 * outside <= bars;
    if (!best || excess < best.excess || (excess === best.excess && isEvener)) best = { outside, each, fuller, excess };
  }
  return best as Sharing;
}

export interface Span {
  /** From the first anchor to the last, at the least. */
  readonly b_a: Quantity;
  /** The least centres across one of the fuller gaps. */
  readonly s_2?: Quantity;
  /** From the column's side face to the outer anchor, at the least. */
  readonly e_col: Quantity;
}

export function leastSpan(calc: Calc, passage: Passage, sharing: Sharing, n: Quantity, s_min: Quantity): Span {
  const { inner } = passage;
  const { outside, each, fuller } = sharing;
  if (!inner) return { b_a: calc.step("b_a", mm, geometry)`(${n} - 1) * ${s_min}`, e_col: passage.e_col };
  const { s_a, s_col } = inner;
  calc.record?.remark(
    t(
      "Inner column bars: {0} between the anchors, {1} beside them.",
      "Innere Stützenstäbe: {0} zwischen den Ankern, {1} daneben.",
      each * (n.value - 1) + fuller,
      passage.bars_col.value - 2 - each * (n.value - 1) - fuller,
    ),
  );
  const gapFor = (symbol: string, held: number): Quantity => {
    if (held === 0) return s_min;
    const step = calc.step(symbol, mm, geometry);
    return held === 1
      ? step`max(${s_min}, ${s_a})`
      : step`max(${s_min}, ${s_a} + ${constant("", held - 1, count)} * ${s_col})`;
  };
  const e_col =
    outside > 0
      ? calc.step("e_col,1", mm, geometry)`${passage.e_col} + ${constant("", outside, count)} * ${s_col}`
      : passage.e_col;
  const s_1 = gapFor("s_1,min", each);
  if (fuller === 0) return { b_a: calc.step("b_a", mm, geometry)`(${n} - 1) * ${s_1}`, e_col };
  const [s_2, wide] = [gapFor("s_2", each + 1), constant("", fuller, count)];
  return { b_a: calc.step("b_a", mm, geometry)`(${n} - 1 - ${wide}) * ${s_1} + ${wide} * ${s_2}`, s_2, e_col };
}

/** Which of the gaps are the fuller ones: spread evenly, and alike from both sides where they can be. */
export function fullerGaps(gaps: number, fuller: number): boolean[] {
  const upTo = (gap: number): number => Math.round((gap * fuller) / gaps);
  return Array.from({ length: gaps }, (_, gap) => upTo(gap + 1) > upTo(gap));
}

/** The column's bars across the width, as near to even spacing as the anchors let them be. */
export function columnBarPlaces(
  { b_col, bars_col, d_col, d_sj, inner }: Passage,
  { outside, each, fuller }: Sharing,
  anchors: readonly number[],
  c_nom: number,
): number[] {
  const corner = b_col.value / 2 - c_nom - d_sj.value - d_col.value / 2;
  const even = spread(bars_col.value, -corner, corner);
  if (!inner) return even;
  const [clear, pitch] = [inner.s_a.value / 2, inner.s_col.value];
  const places = [-corner];
  const fill = (bars: number, from: number, to: number): void => {
    for (let left = bars - 1; left >= 0; left--) {
      const least = left === bars - 1 ? from : (places.at(-1) as number) + pitch;
      places.push(Math.max(least, Math.min(even[places.length] as number, to - left * pitch)));
    }
  };
  fill(Math.min(outside, bars_col.value - 2), pitch - corner, (anchors[0] as number) - clear);
  fullerGaps(anchors.length - 1, fuller).forEach((isFuller, gap) =>
    fill(each + Number(isFuller), (anchors[gap] as number) + clear, (anchors[gap + 1] as number) - clear),
  );
  fill(bars_col.value - 1 - places.length, (anchors.at(-1) as number) + clear, corner - pitch);
  return [...places, corner];
}
