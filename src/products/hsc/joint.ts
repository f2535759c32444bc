import type { Calc } from "../../calc/calc";
import type { Criterion } from "../../calc/entries";
import { t } from "../../calc/text";
import { constant, kN, mm, MPa, ratio, type Quantity } from "../../calc/units";
import { approval, catalogue } from "./documents";
import type { Materials } from "./materials";
import { JOINT_FACTORS } from "./tables";

export interface Joint {
  readonly joint: "indented" | "key";
  readonly b_j: Quantity;
  readonly h: Quantity;
  readonly u: Quantity;
}

const GAMMA_CT = constant("γ_c,j", 1.8);
const TALLEST_KEY = constant("", 500, mm);
const FORMS = { indented: t("indented joint", "verzahnte Fuge"), key: t("shear key", "Schubzahn") };

export const JOINT_HEADING = t("Shear joint", "Schubfuge");

function keyIsPlaced(calc: Calc, u: Quantity): boolean {
  if (u.value >= 20 && u.value <= 30) return true;
  calc.fail({
    id: "key_offset",
    name: t("Position of the shear key", "Lage des Schubzahns"),
    clause: approval.annex(5),
    advice: t("u must lie between 20 and 30 mm, not at {0}.", "u muss zwischen 20 und 30 mm liegen, nicht bei {0}.", u),
  });
  return false;
}

/** The upper limit of eq. (14), or nothing for a key outside the approval. */
export function jointLimit(
  calc: Calc,
  { joint, b_j, h, u }: Joint,
  { f_cd }: Materials,
): { h_eff: Quantity; V_Rdj_max: Quantity } | undefined {
  if (joint === "key" && !keyIsPlaced(calc, u)) return undefined;
  const clause = approval.eq(14);
  const nu = calc.lookup("ν_j", ratio, approval.table(5), JOINT_FACTORS[joint].nu, FORMS[joint]);
  const h_eff = joint === "key" ? calc.step("h_c,eff", mm, clause)`min(max(0, ${h} - ${u}), ${TALLEST_KEY})` : h;
  return { h_eff, V_Rdj_max: calc.step("V_Rdj,max", kN, clause)`0.5 * ${nu} * ${f_cd} * ${b_j} * ${h_eff}` };
}

/** Eq. (14). `x_c` is given for a key under tension, of which only the compression zone then counts. */
export function jointResistance(
  calc: Calc,
  form: Joint,
  strengths: Materials,
  A_s: Quantity,
  x_c?: Quantity,
): Quantity | undefined {
  const limit = jointLimit(calc, form, strengths);
  if (!limit) return undefined;
  const { joint, b_j, u } = form;
  const clause = approval.eq(14);
  const c = calc.lookup("c_j", ratio, approval.table(5), JOINT_FACTORS[joint].c, FORMS[joint]);
  const mu = calc.lookup("μ", ratio, approval.table(5), JOINT_FACTORS[joint].mu, FORMS[joint]);
  const f_ctd = calc.step("f_ctd", MPa, clause)`${strengths.f_ctk} / ${GAMMA_CT}`;
  const x_j =
    joint === "key" && x_c ? calc.step("x_j", mm, clause)`min(max(0, ${x_c} - ${u}), ${limit.h_eff})` : limit.h_eff;
  return calc.step(
    "V_Rdj",
    kN,
    clause,
  )`min(${c} * ${f_ctd} * ${b_j} * ${x_j} + 1.2 * ${mu} * ${A_s} * ${strengths.f_yd}, ${limit.V_Rdj_max})`;
}

const JOINT_CHECK: Criterion = {
  id: "joint",
  name: JOINT_HEADING,
  clause: approval.eq(14),
  advice: t(
    "Use more anchors or an indented joint, enlarge the joint, or cast in one.",
    "Mehr Anker oder eine verzahnte Fuge wählen, die Fuge vergrößern oder monolithisch herstellen.",
  ),
};

export function checkJoint(calc: Calc, V_Ed: Quantity, V_Rdj: Quantity): void {
  calc.check(JOINT_CHECK, V_Ed, V_Rdj);
}

/** The joint is as wide as the narrower of the two members. */
export function jointWidth(b: Quantity, b_col: Quantity): Quantity {
  return b.value <= b_col.value ? b : b_col;
}

export function detailJoint(calc: Calc, joint: Joint["joint"], u: Quantity): void {
  const form =
    joint === "key"
      ? t("shear key, its lower edge {0} above the soffit", "Schubzahn, Unterkante {0} über der Bauteilunterkante", u)
      : t(
          "indented as in EN 1992-1-1, figure 6.9, with teeth and gaps at most 10 times as long as deep and within a ratio of 0.8 to 1.25",
          "verzahnt nach EN 1992-1-1, Bild 6.9, Zähne und Lücken höchstens 10-mal so lang wie tief und im Verhältnis 0,8 bis 1,25",
        );
  calc.record?.detail(
    t(
      "Joint: {0}; at least as deep as the largest aggregate ({1}). The bars cross it in HBS-05 screw connections to Z-1.5-189.",
      "Fuge: {0}; Zahntiefe mindestens gleich dem Größtkorn ({1}). Anschluss der Stäbe mit HBS-05-Schraubanschlüssen nach Z-1.5-189.",
      form,
      approval.annex(5),
    ),
  );
  calc.record?.detail(
    t(
      "Transport: keep the joint from moving, with at least 1.5 cm²/m of steel across its compression zone or with straps ({0}).",
      "Transport: Fuge gegen Bewegung sichern, mit mindestens 1,5 cm²/m kreuzender Bewehrung in der Druckzone oder mit Spanngurten ({0}).",
      catalogue.page(9),
    ),
  );
}
