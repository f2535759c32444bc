import type { Calc } from "../../../calc/calc";
import { assumed, geometry } from "../../../calc/document";
import { t } from "../../../calc/text";
import { count, mm, mm2, type Quantity } from "../../../calc/units";
import { eurocode } from "../../../eurocode/standard";
import { barArea } from "../../../eurocode/steel";
import { leastStirrups, stirrupSpacings } from "../../../eurocode/truss";
import { CLEAR } from "../anchorage";
import { catalogue } from "../documents";
import type { Beam } from "./fields";
import type { Strut } from "./strut";

/** Position 1. Each column of dowels has its own stirrups, which overlap those of the next. */
export interface Stirrups {
  readonly d_1: Quantity;
  /** In one section and column: all, and those whose legs are spread over the width. The rest double the outer one. */
  readonly each: number;
  readonly spread: number;
  /** What one section takes of the beam's length. */
  readonly t_1: Quantity;
  /** The spaces between the sections, and their length. */
  readonly spaces: number;
  readonly zone: Quantity;
}

export interface Truss extends Strut {
  readonly f_yd: Quantity;
}

export const SIZES = [8, 10, 12, 14, 16];
const clause = catalogue.page(13);

/** The thinnest size of which so many legs give the area, or else the thickest. */
export function sizeFor(area: Quantity, legs: number): number {
  return SIZES.find((size) => legs * barArea(size) >= area.value) ?? 16;
}

export function sizeStirrups(
  calc: Calc,
  { V_Ed, columns, s, b_w, h, d, cot_theta, national }: Beam,
  { z, f_ck, f_yd, V_Rd_max }: Truss,
  { b_0, c_nom }: { b_0: Quantity; c_nom: Quantity },
): Stirrups {
  const { s_max, s_t, clause: place } = stirrupSpacings(calc, { h, d, f_ck, V_Ed, V_Rd_max }, national);
  const name = t("Stirrup spacing", "Bügelabstand");
  const spacing = { id: "stirrup_spacing", name, clause: place, advice: t("Reduce s.", "s verkleinern.") };
  calc.rule(spacing, s, "≤", s_max);
  const A_1 = calc.step("A_sw,1", mm2, clause)`${V_Ed} * ${s} / (${z} * ${f_yd} * ${cot_theta})`;
  const A_min = leastStirrups(calc, { f_ck, b_w, s }, national);
  const A = A_1.value >= A_min.value ? A_1 : A_min;
  const n_t = calc.step("n_t", count, geometry)`max(1, ceil(((${b_0} - 2 * ${c_nom}) / ${s_t} + 1) / 2))`;
  const chosen = t("Stirrups, chosen", "Bügel, gewählt");
  const d_1 = calc.solved("Ø_1", mm, clause, sizeFor(A, 2 * columns.value * n_t.value), chosen);
  const n_1 = calc.step("n_1", count, clause)`max(${n_t}, ceil(${A} / (${columns} * 2 * pi * ${d_1} ^ 2 / 4)))`;
  calc.step("A_prov,1", mm2, geometry)`${columns} * ${n_1} * 2 * pi * ${d_1} ^ 2 / 4`;
  const t_1 = calc.step("t_1", mm, geometry)`min(${columns}, 2) * ${n_1} * ${d_1}`;
  calc.record?.assume(
    t(
      "The zone of load introduction is taken to be z · cot θ long.",
      "Der Lasteinleitungsbereich ist mit der Länge z · cot θ angesetzt.",
    ),
  );
  const zone = calc.step("l_c", mm, assumed)`${s} * ceil(${z} * ${cot_theta} / ${s})`;
  return { d_1, each: n_1.value, spread: n_t.value, t_1, zone, spaces: Math.round(zone.value / s.value) };
}

export function checkStirrupRoom(calc: Calc, { t_1 }: Stirrups, s: Quantity): boolean {
  const clear = eurocode.section("8.2");
  const name = t("Clear distance of the stirrups", "Lichter Bügelabstand");
  const advice = t("Increase s, or take a flatter strut.", "s vergrößern oder eine flachere Druckstrebe wählen.");
  return calc.rule(
    { id: "stirrup_room", name, clause: clear, advice },
    calc.step("s_min", mm, clear)`${t_1} + ${CLEAR}`,
    "≤",
    s,
  );
}
