import type { Calc } from "../calc/calc";
import { t } from "../calc/text";
import { constant, kNm, mm, MPa, ratio, type Quantity } from "../calc/units";
import { eurocode, germanAnnex } from "./standard";

export interface BentSection {
  readonly M_Ed: Quantity;
  readonly b: Quantity;
  readonly d: Quantity;
  readonly f_ck: Quantity;
  readonly f_cd: Quantity;
}

export interface Bending {
  /** The lever arm, and the depth of the compression zone. */
  readonly z: Quantity;
  readonly x_c: Quantity;
}

const NORMAL_STRENGTH = constant("", 50, MPa);

/** A rectangle with the stress block of 3.1.7 (3) and no compression steel. Nothing, if the concrete cannot carry it. */
export function designForBending(calc: Calc, { M_Ed, b, d, f_ck, f_cd }: BentSection): Bending | undefined {
  const clause = eurocode.section("3.1.7 (3)");
  const lambda = calc.step("λ", ratio, clause)`0.8 - max(0, ${f_ck} - ${NORMAL_STRENGTH}) / 400`;
  const eta = calc.step("η", ratio, clause)`1 - max(0, ${f_ck} - ${NORMAL_STRENGTH}) / 200`;
  const source = t(
    "Deepest compression zone x / d that stays ductile",
    "Größte Druckzonenhöhe x / d mit ausreichender Duktilität",
  );
  const xi_lim = calc.lookup("ξ_lim", ratio, germanAnnex.section("5.4"), f_ck.value <= 50 ? 0.45 : 0.35, source);
  calc.record?.assume(
    t(
      "Bending: rectangular stress block, with x / d at most {0}.",
      "Biegung: Spannungsblock, mit x / d höchstens {0}.",
      xi_lim,
    ),
  );
  const M_lim = calc.step(
    "M_Rd,lim",
    kNm,
    clause,
  )`${lambda} * ${xi_lim} * (1 - ${lambda} * ${xi_lim} / 2) * ${b} * ${d} ^ 2 * ${eta} * ${f_cd}`;
  const name = t("Compression zone without compression steel", "Druckzone ohne Druckbewehrung");
  const advice = t(
    "Increase the beam's height or width, or choose a stronger concrete.",
    "Riegelhöhe oder -breite vergrößern oder eine höhere Betonfestigkeitsklasse wählen.",
  );
  if (!calc.check({ id: "bending", name, clause: eurocode.section("6.1"), advice }, M_Ed, M_lim)) return undefined;

  const mu = calc.step("μ_Ed", ratio, clause)`${M_Ed} / (${b} * ${d} ^ 2 * ${eta} * ${f_cd})`;
  const x_c = calc.step("x_c", mm, clause)`${d} * (1 - sqrt(1 - 2 * ${mu})) / ${lambda}`;
  return { x_c, z: calc.step("z", mm, clause)`${d} - ${lambda} * ${x_c} / 2` };
}
