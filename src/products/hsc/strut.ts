import type { Calc } from "../../calc/calc";
import type { Criterion } from "../../calc/entries";
import { t, type Text } from "../../calc/text";
import { constant, kN, mm, MPa, ratio, mm2, type Quantity } from "../../calc/units";
import { gamma_c } from "../../eurocode/standard";
import { approval } from "./documents";

const STRENGTH_SCALE = constant("", 200, MPa);

export function strutResistance(calc: Calc, b: Quantity, d: Quantity, f_ck: Quantity): Quantity {
  const clause = approval.eq(10);
  const nu = calc.step("ν", ratio, clause)`max(0.5, 0.7 - ${f_ck} / ${STRENGTH_SCALE})`;
  const z = calc.step("z", mm, clause)`0.9 * ${d}`;
  return calc.step("V_Rd,max", kN, clause)`0.5 * ${nu} * ${b} * ${z} * ${f_ck} / ${gamma_c}`;
}

export const STRUT: Text = t("Concrete strut", "Betondruckstrebe");

const STRUT_CHECK: Criterion = {
  id: "strut",
  name: STRUT,
  clause: approval.eq(10),
  advice: t(
    "Increase the height or width, or choose a stronger concrete.",
    "Höhe oder Breite vergrößern oder eine höhere Betonfestigkeitsklasse wählen.",
  ),
};

export function checkStrut(calc: Calc, V_Ed: Quantity, V_Rd_max: Quantity): boolean {
  return calc.check(STRUT_CHECK, V_Ed, V_Rd_max);
}

export function tieArea(calc: Calc, clause: Text, Z_Ed: Quantity, f_yd: Quantity): Quantity {
  return calc.step("A_s,req", mm2, clause)`${Z_Ed} / ${f_yd}`;
}

const TIE = t("Anchor area", "Ankerquerschnitt");
const MORE_STEEL = t(
  "Use more or thicker anchors, or increase the height.",
  "Mehr oder dickere Anker wählen oder die Höhe vergrößern.",
);

export function checkTie(calc: Calc, clause: Text, A_s_req: Quantity, A_s_prov: Quantity): boolean {
  return calc.check({ id: "tie", name: TIE, clause, advice: MORE_STEEL }, A_s_req, A_s_prov);
}
