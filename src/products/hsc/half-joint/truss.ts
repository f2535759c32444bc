// A lies on the tie over the bearing, B and C at the hangers' top and bottom, D on the tie, E and F at top and bottom.
import type { Calc } from "../../../calc/calc";
import { assumed, geometry } from "../../../calc/document";
import { t } from "../../../calc/text";
import { constant, kN, mm, ratio, type Quantity } from "../../../calc/units";
import { eurocode } from "../../../eurocode/standard";
import { leverArm } from "../corbel/tie";

export const MODEL = eurocode.section("6.5");

export type Nib = Record<"V_Ed" | "H_Ed" | "V_Rd_max" | "a_0" | "d_L" | "x_v" | "d" | "d_1" | "d_2", Quantity>;
/** `a_H` is how far H moves the resultant outwards, where it meets the tie. */
export type NibForces = Record<"z_n" | "a_H" | "a" | "T_h", Quantity>;
export type BottomForce = Record<"cot" | "T_b", Quantity>;
export type Truss = NibForces & BottomForce & Record<"z_u" | "x_D" | "x_E" | "C_1" | "C_2" | "C_3" | "C_4", Quantity>;

export function isShortNib(calc: Calc, a_0: Quantity, x_v: Quantity, h_n: Quantity): boolean {
  const name = t("Bearing close to the hangers", "Lager nahe an der Aufhängung");
  const advice = t("Make the nib higher, or reduce a_0.", "Konsole erhöhen oder a_0 verkleinern.");
  const a_v = calc.step("a_v", mm, geometry)`${a_0} + ${x_v}`;
  return calc.rule({ id: "slenderness", name, clause: assumed, advice }, a_v, "<", h_n);
}

export function hasLever(calc: Calc, d_2: Quantity, d: Quantity): boolean {
  const name = t("Top bars above the tie", "Obere Stäbe über dem Zugband");
  const advice = t("Make the nib higher.", "Konsole erhöhen.");
  return calc.rule({ id: "lever", name, clause: geometry, advice }, d_2, "<", d);
}

/** Eq. (11), with the lever taken to the hangers' centroid. */
export function nibForces(calc: Calc, { V_Ed, H_Ed, V_Rd_max, a_0, d_L, x_v, d, d_1, d_2 }: Nib): NibForces {
  const z_0 = leverArm(calc, d, V_Ed, V_Rd_max);
  const z_n = calc.step("z_n", mm, assumed)`min(${z_0}, 0.85 * ${d}, ${d} - ${d_2})`;
  const a_H = calc.step("Δa", mm, geometry)`(${d_1} + ${d_L}) * ${H_Ed} / ${V_Ed}`;
  const a = calc.step("a", mm, MODEL)`max(${a_0} + ${x_v}, 0.4 * ${z_n}) + ${a_H}`;
  return { z_n, a_H, a, T_h: calc.step("T_h", kN, MODEL)`${V_Ed} * ${a} / ${z_n} + ${H_Ed}` };
}

/** With this slope of strut CD, strut BD carries nothing and the hangers carry just V. */
export function bottomForce(calc: Calc, V_Ed: Quantity, T_h: Quantity): BottomForce {
  const cot = calc.step("cot θ_2", ratio, assumed)`max(1, ${T_h} / ${V_Ed})`;
  return { cot, T_b: calc.step("T_b", kN, MODEL)`${V_Ed} * ${cot}` };
}

export function isSteepEnough(calc: Calc, cot: Quantity): boolean {
  const name = t("Slope of strut CD", "Neigung der Druckstrebe CD");
  const advice = t("Make the nib higher, or reduce a_0 or H_Ed.", "Konsole erhöhen oder a_0 oder H_Ed verkleinern.");
  return calc.rule({ id: "strut_slope", name, clause: assumed, advice }, cot, "≤", constant("", 2.5));
}

/** Nothing where strut CD would be too flat. */
export function solveTruss(calc: Calc, nib: Nib, h: Quantity, d_b: Quantity): Truss | undefined {
  const { V_Ed, H_Ed, d } = nib;
  const { z_n, a_H, a, T_h } = nibForces(calc, nib);
  const { cot, T_b } = bottomForce(calc, V_Ed, T_h);
  if (!isSteepEnough(calc, cot)) return undefined;
  const z_u = calc.step("z_u", mm, geometry)`${h} - ${d_b} - ${d}`;
  return {
    z_n,
    a_H,
    a,
    T_h,
    cot,
    T_b,
    z_u,
    x_D: calc.step("x_D", mm, MODEL)`${z_u} * ${cot}`,
    x_E: calc.step("x_E", mm, MODEL)`(${z_n} + ${z_u}) * ${cot} - ${z_n} * ${T_h} / ${V_Ed}`,
    C_1: calc.step("C_1", kN, MODEL)`sqrt(${V_Ed} ^ 2 + (${T_h} - ${H_Ed}) ^ 2)`,
    C_2: calc.step("C_2", kN, MODEL)`sqrt(${V_Ed} ^ 2 + ${T_b} ^ 2)`,
    C_3: calc.step("C_3", kN, MODEL)`sqrt(${V_Ed} ^ 2 + (${T_b} - ${T_h}) ^ 2)`,
    C_4: calc.step("C_4", kN, MODEL)`${T_h} - ${H_Ed}`,
  };
}
