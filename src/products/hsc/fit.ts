import type { Calc } from "../../calc/calc";
import { assumed, geometry } from "../../calc/document";
import type { Criterion } from "../../calc/entries";
import { t, type Text } from "../../calc/text";
import { constant, count, mm, withValue, type Quantity } from "../../calc/units";
import { CLEAR_GAP, type AnchorInput, type Layers } from "./layers";
import {
  columnBarPlaces,
  fullerGaps,
  leastSpan,
  passageOf,
  shareBars,
  type Column,
  type Passage,
  type Sharing,
} from "./passage";
import { checkPlates, choosePlate, plateDiameter } from "./plates";
import type { Plate } from "./product-range";

export interface FitInput extends AnchorInput {
  readonly a_HSC?: Quantity;
}

export type { Column };

/** Where the bars of the fullest layer lie across the member. */
export interface Row {
  readonly fits: boolean;
  /** From the side face to the outer bar's axis. */
  readonly edge: Quantity;
  /** The least of the centres. Absent for a single bar. */
  readonly spacing: Quantity | undefined;
  readonly bars: number;
  /** Where column bars need more than `spacing`: that many of the gaps have these centres. */
  readonly wide: { readonly gaps: number; readonly s_2: Quantity } | undefined;
  /** Present where the anchors enter a column. */
  readonly passage?: Passage;
  readonly sharing?: Sharing;
  /** Present at a joint, unless the catalogue lacks the size. */
  readonly plate?: Plate;
}

const TOO_WIDE = t(
  "Widen the member, or use fewer and thicker anchors, vertical heads or another layer.",
  "Bauteil verbreitern oder weniger und dickere Anker, stehende Köpfe oder eine weitere Lage wählen.",
);

const COLUMN_TOO_NARROW = t(
  "Widen the column, or use fewer anchors in a layer or fewer bars in the column's face.",
  "Stütze verbreitern oder weniger Anker je Lage oder weniger Stäbe je Stützenseite wählen.",
);

const SIDE_COVER = t("Side cover and bar spacing", "Seitliche Deckung und Stababstand");
const BETWEEN_BARS = t("Anchors between the column's bars", "Anker zwischen den Stützenstäben");
const PASSAGE_RULE: Criterion = {
  id: "fit_passage",
  name: t("Width with the column's bars let through", "Breite mit Lücken für die Stützenstäbe"),
  clause: geometry,
  advice: TOO_WIDE,
};

function leastSpacing(calc: Calc, { d_HSC, a_HSC }: FitInput, { anchor, across, upright, e_HSC }: Layers): Quantity {
  const s_min = calc.step("s_min", mm, assumed);
  if (!e_HSC) {
    calc.record?.assume(
      t(
        "Cast-in heads may touch. Shafts keep their diameter clear, and at least 20 mm.",
        "Einbetonierte Köpfe dürfen sich berühren. Schäfte halten ihren Durchmesser, mindestens 20 mm, als lichten Abstand.",
      ),
    );
    return s_min`max(${across}, ${d_HSC} + max(${d_HSC}, ${CLEAR_GAP}))`;
  }
  calc.record?.assume(
    t(
      "Screwed bars keep e_HSC clear between aligned heads. Staggered by {0} mm or more, a head need only turn past the next shaft. Size 14 takes the figures of size 16.",
      "Geschraubte Stäbe halten e_HSC zwischen fluchtenden Köpfen frei. Ab {0} mm Versatz muss sich ein Kopf nur am nächsten Schaft vorbeidrehen lassen. Größe 14 erhält die Werte der Größe 16.",
      anchor.a_HSC,
    ),
  );
  return (a_HSC?.value ?? 0) >= anchor.a_HSC
    ? s_min`max(${across}, (sqrt(${across} ^ 2 + ${upright} ^ 2) + ${d_HSC}) / 2, ${d_HSC} + max(${d_HSC}, ${CLEAR_GAP}))`
    : s_min`max(${across} + ${e_HSC}, ${d_HSC} + max(${d_HSC}, ${CLEAR_GAP}))`;
}

/** Tables 4 and 7: c_HSC runs to the shaft, while the head keeps c_nom. */
function edgeAtHeads(calc: Calc, { c_nom, d_HSC }: FitInput, { anchor, across }: Layers, table: Text): Quantity {
  const source = t("HSC {0}, side cover of the shaft", "HSC {0}, seitliche Deckung des Schafts", anchor.d);
  const c_HSC = calc.lookup("c_HSC", mm, table, anchor.c_HSC, source);
  return calc.step("e_min", mm, table)`max(${c_HSC} + ${d_HSC} / 2, ${c_nom} + ${across} / 2)`;
}

/** The bars of the fullest layer in a width, with the least edge distance and centres. */
interface Across {
  readonly b: Quantity;
  readonly n: Quantity;
  readonly e_min: Quantity;
  readonly s_min: Quantity;
  readonly fits: boolean;
}

function rowOf(fits: boolean, n: Quantity, edge: Quantity, spacing: Quantity | undefined, wide?: Row["wide"]): Row {
  return { fits, edge, spacing, bars: n.value, wide };
}

/** Bars that do not fit are shown at their least centres. */
function crowdedRow({ b, n, s_min }: Across): Row {
  return rowOf(false, n, constant("e", (b.value - (n.value - 1) * s_min.value) / 2, mm), s_min);
}

/** An even share of the width for each bar gives the heads the most concrete. `fuller` gaps are at least s_2 wide. */
function spreadRow(calc: Calc, { b, n, e_min, s_min }: Across, b_a?: Quantity, s_2?: Quantity, fuller = 0): Row {
  const step = calc.step("e", mm, geometry);
  const edge = b_a
    ? step`max(${e_min}, min(${b} / (2 * ${n}), (${b} - ${b_a}) / 2))`
    : step`max(${e_min}, min(${b} / (2 * ${n}), (${b} - (${n} - 1) * ${s_min}) / 2))`;
  if (n.value === 1) return rowOf(true, n, edge, undefined);
  if (!s_2 || (b.value - 2 * edge.value) / (n.value - 1) >= s_2.value)
    return rowOf(true, n, edge, calc.step("s", mm, geometry)`(${b} - 2 * ${edge}) / (${n} - 1)`);
  const wide = constant("", fuller, count);
  const spacing = calc.step("s", mm, geometry)`(${b} - 2 * ${edge} - ${wide} * ${s_2}) / (${n} - 1 - ${wide})`;
  return rowOf(true, n, edge, spacing, { gaps: fuller, s_2 });
}

/** The anchors lie inside the column's corner bars and let its inner bars through. Their plates do not overlap. */
function rowInColumn(calc: Calc, input: FitInput, layers: Layers, across: Across, column: Column): Row {
  const { b, n } = across;
  const { b_col, clause } = column;
  let { e_min, s_min, fits } = across;
  const passage = passageOf(calc, input, layers, column);
  const closest = shareBars(passage, n.value, s_min.value, b.value, e_min.value);
  const share = (centres: number): Sharing =>
    centres > across.s_min.value ? shareBars(passage, n.value, centres, b.value, across.e_min.value) : closest;
  const hasRoom = (D: number): boolean => D <= (layers.s_layers?.value ?? D) && share(D).excess === 0;
  const plate = layers.e_HSC && choosePlate(layers.anchor.d, input.plates, hasRoom);
  const D_T = plate && plateDiameter(calc, plate);
  const withPlates = share(D_T?.value ?? 0);
  if (D_T && D_T.value > s_min.value && withPlates.excess === 0) s_min = D_T;
  const sharing = s_min === D_T ? withPlates : closest;
  const { b_a, s_2, e_col } = leastSpan(calc, passage, sharing, n, s_min);

  const b_col_req = calc.step("b_col,req", mm, geometry)`2 * ${e_col} + ${b_a}`;
  fits =
    calc.rule({ id: "fit_column", name: BETWEEN_BARS, clause, advice: COLUMN_TOO_NARROW }, b_col_req, "≤", b_col) &&
    fits;
  if (e_col.value + (b.value - b_col.value) / 2 > e_min.value) {
    e_min = calc.step("e_min,col", mm, geometry)`${e_col} + (${b} - ${b_col}) / 2`;
  } else if (fits && b_a.value > (n.value - 1) * across.s_min.value) {
    const needed = calc.step("b_req,col", mm, geometry)`2 * ${e_min} + ${b_a}`;
    fits = calc.rule(PASSAGE_RULE, needed, "≤", b);
  }

  const { edge, spacing, bars, wide } = fits
    ? spreadRow(calc, { b, n, e_min, s_min, fits }, b_a, s_2, sharing.fuller)
    : crowdedRow(across);
  if (fits && plate && D_T) {
    // Spreading the bars must not lose to rounding what was set aside for the plates.
    const s = spacing && s_min === D_T && spacing.value < D_T.value ? withValue(spacing, D_T.value) : spacing;
    checkPlates(calc, plate, input.plates, D_T, s, layers.s_layers);
  }
  return { fits, edge, spacing, bars, wide, passage, sharing, plate };
}

/**
 * Checks that the fullest layer fits the member.
 * `coverTable` gives the side cover of a member that holds heads. Any other needs only the cover of its stirrups.
 */
export function fitWidth(
  calc: Calc,
  input: FitInput,
  layers: Layers,
  b: Quantity,
  coverTable: Text | undefined,
): Across {
  const { c_nom, d_HSC } = input;
  const { d_sw, rows } = layers;
  const n = rows.length === 1 ? input.n_HSC : constant("n_1", rows[0], count);
  calc.record?.heading(t("Side cover and fit across the width", "Seitliche Deckung und Platz in der Breite"));
  const s_min = leastSpacing(calc, input, layers);
  const e_min = coverTable
    ? edgeAtHeads(calc, input, layers, coverTable)
    : calc.step("e_min", mm, geometry)`${c_nom} + ${d_sw} + ${d_HSC} / 2`;
  const b_req = calc.step("b_req", mm, geometry)`2 * ${e_min} + (${n} - 1) * ${s_min}`;
  const fits = calc.rule(
    { id: "fit", name: SIDE_COVER, clause: coverTable ?? geometry, advice: TOO_WIDE },
    b_req,
    "≤",
    b,
  );
  return { b, n, e_min, s_min, fits };
}

/** `fitWidth`, and the same in the column; then it spreads the bars. */
export function fitAcross(
  calc: Calc,
  input: FitInput,
  layers: Layers,
  b: Quantity,
  coverTable: Text | undefined,
  column?: Column,
): Row {
  const across = fitWidth(calc, input, layers, b, coverTable);
  if (column) return rowInColumn(calc, input, layers, across, column);
  return across.fits ? spreadRow(calc, across) : crowdedRow(across);
}

/** The centres from each bar to the next. */
export function gapsOf({ bars, spacing, wide }: Row): number[] {
  return fullerGaps(bars - 1, wide?.gaps ?? 0).map((isFuller) => (isFuller ? wide?.s_2 : spacing)?.value ?? 0);
}

/** The distances of one column face's bars from the centre line. */
export function columnBarsOf(row: Row, c_nom: Quantity): number[] {
  const { passage, sharing } = row;
  return passage && sharing ? columnBarPlaces(passage, sharing, anchorPlaces(row), c_nom.value) : [];
}

/** A layer's distances from the centre line. One with a bar less leaves out the middle one, so that all lie in line. */
export function anchorPlaces(row: Row, bars = row.bars): number[] {
  const gaps = gapsOf(row);
  const places = [-gaps.reduce((sum, gap) => sum + gap, 0) / 2];
  for (const gap of gaps) places.push((places.at(-1) as number) + gap);
  places.splice(Math.floor(places.length / 2), places.length - bars);
  return places;
}
