import type { Calc } from "../calc/calc";
import { t } from "../calc/text";
import { constant, mm, MPa, permille, ratio, type Quantity } from "../calc/units";
import { eurocode, germanAnnex } from "./standard";
import { E_s } from "./steel";

export interface CrackedSection {
  readonly sigma_s: Quantity;
  readonly A_s: Quantity;
  readonly diameter: Quantity;
  readonly b: Quantity;
  readonly h: Quantity;
  readonly d_1: Quantity;
  readonly f_ck: Quantity;
  readonly f_ctm: Quantity;
}

/** For long-term load. */
const k_t = constant("k_t", 0.4);

export function strainDifference(
  calc: Calc,
  q: Record<"sigma_s" | "k_t" | "f_ctm" | "rho_eff" | "alpha_e" | "E_s", Quantity>,
): Quantity {
  return calc.step(
    "Δε",
    permille,
    eurocode.eq("7.9"),
  )`max(${q.sigma_s} - ${q.k_t} * ${q.f_ctm} / ${q.rho_eff} * (1 + ${q.alpha_e} * ${q.rho_eff}), 0.6 * ${q.sigma_s}) / ${q.E_s}`;
}

export function crackWidth(calc: Calc, s_r_max: Quantity, strain: Quantity): Quantity {
  return calc.step("w_k", mm, eurocode.eq("7.8"))`${s_r_max} * ${strain}`;
}

/** Section 7.3.4 with the German crack spacing. */
export function germanCrackWidth(
  calc: Calc,
  { sigma_s, A_s, diameter, b, h, d_1, f_ck, f_ctm }: CrackedSection,
): Quantity {
  calc.record?.assume(
    t(
      "Crack width: the effective height h_c,ef is an unconfirmed reading of the German annex. A larger value is the safe side.",
      "Rissbreite: Die Wirkungshöhe h_c,ef ist eine unbestätigte Lesart des Nationalen Anhangs. Ein größerer Wert liegt auf der sicheren Seite.",
    ),
  );
  const h_ef = calc.step(
    "h_c,ef",
    mm,
    germanAnnex.section("7.3.2"),
  )`min(max(2.5 * ${d_1}, 2 * ${d_1} + 0.05 * ${h}), 5 * ${d_1}, ${h} / 2)`;
  const rho_eff = calc.step("ρ_eff", ratio, eurocode.eq("7.10"))`${A_s} / (${b} * ${h_ef})`;
  const E_cm = calc.step("E_cm", MPa, eurocode.table("3.1"))`22000 * ((${f_ck} + ${constant("", 8, MPa)}) / 10) ^ 0.3`;
  const alpha_e = calc.step("α_e", ratio, eurocode.section("7.3.4"))`${E_s} / ${E_cm}`;
  const s_r_max = calc.step(
    "s_r,max",
    mm,
    germanAnnex.eq("7.11"),
  )`min(${diameter} / (3.6 * ${rho_eff}), ${sigma_s} * ${diameter} / (3.6 * ${f_ctm}))`;
  return crackWidth(calc, s_r_max, strainDifference(calc, { sigma_s, k_t, f_ctm, rho_eff, alpha_e, E_s }));
}
