// Where a corbel's stirrups have room, and the rules that they fit there.
import type { Calc } from "../../../calc/calc";
import type { Criterion } from "../../../calc/entries";
import { assumed, geometry } from "../../../calc/document";
import { t } from "../../../calc/text";
import { constant, mm, type Quantity } from "../../../calc/units";
import { STOCK_TOLERANCE } from "../bars";
import { approval } from "../documents";
import { anchorPlaces, columnBarsOf, type Row } from "../fit";
import { CLEAR_GAP, type Layers } from "../layers";
import { OVER_RIBS } from "../passage";
import type { Corbel } from "./fields";
import { coveredDepth } from "./outline";

/** The thickest stirrup. Horizontal ones leave it room whatever the load, so that all load cases agree. */
export const THICKEST = 16;

export const isShort = ({ a_c, h_c }: Corbel): boolean => a_c.value <= 0.5 * h_c.value;

const HEAD_STIRRUPS_RULE: Criterion = {
  id: "head_stirrups",
  name: t("Stirrups between plate's centre and heads", "Bügel zwischen Plattenmitte und Köpfen"),
  clause: approval.annex(4, 9),
  advice: t("Lengthen the corbel, or use fewer layers.", "Konsole verlängern oder weniger Lagen wählen."),
};

/** Annex 4, section 9. Returns the distance from the column to the first of them. */
export function checkHeadStirrups(calc: Calc, input: Corbel, { rows, anchor, h_HSC, d_sw }: Layers): Quantity {
  const { l_c, c_nom, a_HSC, a_c, layers } = input;
  const clause = approval.annex(4, 9);
  calc.record?.detail(
    t(
      "At the heads: {0} Ø{1}, one closed vertical stirrup for each layer, between the plate's centre and the heads ({2}).",
      "An den Köpfen: {0} Ø{1} als geschlossener lotrechter Bügel, einer je Lage, zwischen Plattenmitte und Köpfen ({2}).",
      rows.length,
      anchor.d_sw,
      clause,
    ),
  );
  const shortfall = calc.lookup(
    "ΔL",
    mm,
    assumed,
    STOCK_TOLERANCE,
    t("A stock bar may be shorter by", "Mögliches Untermaß einer Lagerlänge"),
  );
  const x_sw = calc.step(
    "x_sw",
    mm,
    geometry,
  )`${l_c} - ${c_nom} - ${shortfall} - ${a_HSC} - ${h_HSC} - ${layers} * ${d_sw}`;
  calc.rule(HEAD_STIRRUPS_RULE, a_c, "≤", x_sw);
  return x_sw;
}

/** Continuous stirrups that are about as wide as the corbel enclose its vertical ones. Any others lie inside them. */
export function areOutermost({ stirrups, b_c, b_col }: Corbel): boolean {
  return stirrups === "continuous" && b_c.value >= b_col.value && b_c.value < b_col.value + 2 * THICKEST;
}

/** From the centre line to the outer faces of vertical stirrups that lie inside continuous ones. */
export function innerHalfWidth({ b_col, c_nom }: Corbel, row: Row): number {
  return b_col.value / 2 - c_nom.value - (row.passage?.d_sj.value ?? 0);
}

/** Vertical stirrups pass between the anchors and the cover, on all four sides. */
export function thickestVertical(input: Corbel, { anchor, d_outer, d_inner }: Layers, row: Row): number {
  const { b_c, l_c, c_nom } = input;
  const half = areOutermost(input) ? innerHalfWidth(input, row) : b_c.value / 2 - c_nom.value;
  const beside = half - (b_c.value / 2 - row.edge.value);
  const below = coveredDepth(input, l_c.value - c_nom.value) - d_inner.value;
  return Math.min(d_outer.value - c_nom.value, beside, below) - anchor.d / 2;
}

/** From the cover at the column to the stirrups at the heads. A long corbel's must lie in front of the load. */
export function verticalRoom(calc: Calc, input: Corbel, x_sw: Quantity): Quantity {
  const step = calc.step("l_sw,v", mm, geometry);
  return isShort(input)
    ? step`max(0, ${x_sw} - ${CLEAR_GAP} - ${input.c_nom})`
    : step`max(0, min(${input.a_c}, ${x_sw} - ${CLEAR_GAP}) - ${input.c_nom})`;
}

/** From beneath the heads and plates, at `top`, to the vertical stirrups' lower legs under the load. */
export function horizontalRoom(calc: Calc, input: Corbel, layers: Layers, row: Row): { top: number; room: Quantity } {
  const { h_c, c_nom, a_c, l_c, l_haunch, h_haunch } = input;
  const leg = calc.lookup(
    "Ø_max",
    mm,
    assumed,
    THICKEST,
    t("Kept free for vertical stirrups", "Für lotrechte Bügel freigehalten"),
  );
  const D = input.stirrups === "continuous" ? (row.plate?.D ?? 0) : 0;
  const height = D > layers.upright.value ? constant("D_T", D, mm) : layers.upright;
  const step = calc.step("l_sw,h", mm, geometry);
  const depth =
    l_haunch?.value && h_haunch
      ? calc.step(
          "h_u",
          mm,
          geometry,
        )`${h_c} - max(${c_nom}, ${h_haunch} * (${a_c} + ${leg} - ${l_c} + ${l_haunch}) / ${l_haunch} + ${c_nom} * sqrt(1 + (${h_haunch} / ${l_haunch}) ^ 2))`
      : undefined;
  const room = depth
    ? step`max(0, ${depth} - ${leg} - ${layers.d_inner} - ${height} / 2)`
    : step`max(0, ${h_c} - ${c_nom} - ${leg} - ${layers.d_inner} - ${height} / 2)`;
  return { top: layers.d_inner.value + height.value / 2, room };
}

/** The outer faces of continuous stirrups. In a narrow corbel each leg takes the outermost gap among the column's steel. */
export function continuousSides(input: Corbel, row: Row): [left: number, right: number] {
  const { b_c, b_col, c_nom, d_col, d_HSC, bent } = input;
  if (b_c.value >= b_col.value) return [c_nom.value - b_col.value / 2, b_col.value / 2 - c_nom.value];
  const d_sj = row.passage?.d_sj.value ?? 0;
  const bars = [
    ...columnBarsOf(row, c_nom).map((y) => ({ y, r: (OVER_RIBS * d_col.value) / 2 })),
    ...(bent ? anchorPlaces(row) : []).map((y) => ({ y, r: (OVER_RIBS * d_HSC.value) / 2 })),
  ];
  const side = (sense: number): number =>
    bars
      .sort((a, b) => sense * (b.y - a.y))
      .reduce(
        (face, { y, r }) => (face > sense * y - r && face - d_sj < sense * y + r ? sense * y - r : face),
        b_c.value / 2 - c_nom.value - THICKEST,
      );
  return [-side(-1), side(1)];
}

export function checkContinuousWidth(calc: Calc, input: Corbel, row: Row): void {
  if (input.b_c.value >= input.b_col.value) return;
  const [left, right] = continuousSides(input, row);
  const how = t(
    "Legs in the outermost gaps between the column's bars",
    "Schenkel in den äußersten Lücken der Stützenstäbe",
  );
  const b_sw = calc.solved("b_sw", mm, geometry, Math.max(0, right - left), how);
  const name = t("Continuous stirrups pass the column's bars", "Durchgehende Bügel zwischen den Stützenstäben");
  const advice = t("Use separate stirrups, or fewer column bars.", "Getrennte Bügel oder weniger Stützenstäbe wählen.");
  const least = calc.step("b_sw,min", mm, assumed)`${input.b_c} / 2 - ${input.c_nom}`;
  calc.rule({ id: "stirrup_passage", name, clause: assumed, advice }, least, "≤", b_sw);
  calc.open(
    t(
      "The corbel is narrower than the column, so its continuous stirrups, {0} wide, leave out the column's corner bars. Confirm that they enclose the column as {1} asks, or use separate stirrups.",
      "Die Konsole ist schmaler als die Stütze; ihre durchgehenden Bügel, {0} breit, umfassen deren Eckstäbe nicht. Prüfen, ob sie die Stütze im Sinne von {1} umschließen, oder getrennte Bügel wählen.",
      b_sw,
      approval.annex(4, 9),
    ),
    "stirrups",
  );
}
