// The truss of a beam with vertical stirrups and no axial force (6.2.3 and 9.2.2), where the annexes differ.
import type { Calc } from "../calc/calc";
import { t, type Text } from "../calc/text";
import { constant, kN, mm, mm2, ratio, type Quantity } from "../calc/units";
import { meanTensileStrength } from "./concrete";
import { eurocode, germanAnnex, type Annex } from "./standard";
import { f_yk } from "./steel";

type Quantities<Key extends string> = Readonly<Record<Key, Quantity>>;

const size = (value: number): Quantity => constant("", value, mm);

export function strutFactor(calc: Calc, f_ck: Quantity, national: Annex): Quantity {
  return national === "DE"
    ? calc.step("ν_1", ratio, germanAnnex.section("6.2.3 (3)"))`0.75 * min(1, 1.1 - ${f_ck} / 500)`
    : calc.step("ν_1", ratio, eurocode.eq("6.6N"))`0.6 * (1 - ${f_ck} / 250)`;
}

/** `c_v` is the cover of the longitudinal bars in the compression zone. */
export function germanLeverArm(calc: Calc, d: Quantity, c_v: Quantity): Quantity {
  const clause = germanAnnex.section("6.2.3 (1)");
  return calc.step("z", mm, clause)`min(0.9 * ${d}, max(${d} - 2 * ${c_v}, ${d} - ${c_v} - ${size(30)}))`;
}

/** The largest cot θ, which is 3 at most. */
export function germanFlattestStrut(calc: Calc, web: Quantities<"V_Ed" | "b_w" | "z" | "f_ck">): Quantity {
  const { V_Ed, b_w, z, f_ck } = web;
  const V_Rd_cc = calc.step("V_Rd,cc", kN, germanAnnex.eq("6.7bDE"))`0.24 * ${f_ck} ^ (1 / 3) * ${b_w} * ${z}`;
  return calc.step("cot θ_max", ratio, germanAnnex.eq("6.7aDE"))`1.2 / max(0.4, 1 - ${V_Rd_cc} / ${V_Ed})`;
}

/** The least area of the stirrups in one section. */
export function leastStirrups(calc: Calc, web: Quantities<"f_ck" | "b_w" | "s">, national: Annex): Quantity {
  const { f_ck, b_w, s } = web;
  if (national === "EN") {
    return calc.step("A_sw,min", mm2, eurocode.eq("9.5N"))`0.08 * sqrt(${f_ck}) / ${f_yk} * ${b_w} * ${s}`;
  }
  const f_ctm = meanTensileStrength(calc, f_ck);
  return calc.step("A_sw,min", mm2, germanAnnex.section("9.2.2 (5)"))`0.16 * ${f_ctm} / ${f_yk} * ${b_w} * ${s}`;
}

export interface StirrupSpacings {
  /** The largest along the beam with its clause, and the largest between the legs. */
  readonly s_max: Quantity;
  readonly clause: Text;
  readonly s_t: Quantity;
}

export function stirrupSpacings(
  calc: Calc,
  { h, d, f_ck, V_Ed, V_Rd_max }: Quantities<"h" | "d" | "f_ck" | "V_Ed" | "V_Rd_max">,
  national: Annex,
): StirrupSpacings {
  if (national === "EN") {
    const clause = eurocode.eq("9.6N");
    return {
      clause,
      s_max: calc.step("s_max", mm, clause)`0.75 * ${d}`,
      s_t: calc.step("s_t,max", mm, eurocode.eq("9.8N"))`min(0.75 * ${d}, ${size(600)})`,
    };
  }
  const clause = germanAnnex.table("NA.9.1");
  const used = calc.step("η_V", ratio, clause)`${V_Ed} / ${V_Rd_max}`.value;
  const isStrong = f_ck.value > 50;
  const share = used <= 0.3 ? 0.7 : used <= 0.6 ? 0.5 : 0.25;
  const along = isStrong || used > 0.6 ? 200 : 300;
  const across = (used <= 0.3 ? 800 : 600) - (isStrong ? 200 : 0);
  if (isStrong) {
    calc.record?.assume(
      t(
        "Above C50/60 the stirrups' legs are at most {0} apart across the beam (unconfirmed).",
        "Über C50/60 beträgt der Querabstand der Bügelschenkel höchstens {0} (unbestätigt).",
        size(across),
      ),
    );
  }
  return {
    clause,
    s_max: calc.step("s_max", mm, clause)`min(${share} * ${h}, ${size(along)})`,
    s_t: calc.step("s_t,max", mm, germanAnnex.table("NA.9.2"))`min(${h}, ${size(across)})`,
  };
}
