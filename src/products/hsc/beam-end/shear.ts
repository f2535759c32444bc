import type { Calc } from "../../../calc/calc";
import { t } from "../../../calc/text";
import { constant, kN, mm2, MPa, type Quantity } from "../../../calc/units";
import { concreteShearStress } from "../../../eurocode/shear";
import { GERMAN, germanAnnex } from "../../../eurocode/standard";
import { approval } from "../documents";
import type { LapRoom, LapSide } from "../laps";
import type { Layers } from "../layers";
import type { Materials } from "../materials";
import { checkStrut, strutResistance } from "../strut";
import type { BeamEnd } from "./fields";
import { checkStirrupedSlab } from "./slab";
import { sizeStirrups, type SupportStirrups } from "./stirrups";

export function supportStirrupArea(calc: Calc, V_Ed: Quantity, f_yd: Quantity): Quantity {
  return calc.step("A_sw,req", mm2, approval.eq(20))`0.7 * ${V_Ed} / ${f_yd}`;
}

function slabNeedsStirrups(
  calc: Calc,
  { b, V_Ed }: BeamEnd,
  d: Quantity,
  A_sl: Quantity,
  { f_ck, f_cd }: Materials,
): boolean {
  const stress = concreteShearStress(calc, { b_w: b, d, A_sl, f_ck, f_cd, sigma_cp: constant("σ_cp", 0, MPa) }, GERMAN);
  const V_Rd_c = calc.step("V_Rd,c", kN, germanAnnex.eq("6.2"))`${stress} * ${b} * ${d}`;
  const isDue = V_Ed.value > V_Rd_c.value;
  calc.record?.remark(
    t(
      "Slab without axial force, with V_Ed = {0} {1} V_Rd,c.",
      "Platte ohne Längskraft, mit V_Ed = {0} {1} V_Rd,c.",
      V_Ed,
      isDue ? ">" : "≤",
    ),
  );
  return isDue;
}

/** Annex 6Ä, section 3. Returns the stirrups next to the support. */
export function checkShear(
  calc: Calc,
  input: BeamEnd,
  room: LapRoom,
  side: LapSide,
  d: Quantity,
  strengths: Materials,
): SupportStirrups | undefined {
  const { b, V_Ed, member } = input;
  calc.record?.heading(t("Shear", "Querkraft"));
  checkStrut(calc, V_Ed, strutResistance(calc, b, d, strengths.f_ck));
  calc.open(
    t(
      "The member's own shear design, with the tie force from the shift of its moment line: verify it by EN 1992-1-1.",
      "Querkraftbemessung des Bauteils, mit der Zugkraft aus dem Versatzmaß: nach EN 1992-1-1 nachweisen.",
    ),
  );
  if (member === "slab" && !slabNeedsStirrups(calc, input, d, room.layers.A_s, strengths)) {
    calc.lookup("A_sw,req", mm2, approval.eq(20), 0, t("none required", "nicht erforderlich"));
    return undefined;
  }
  if (member === "slab") checkStirrupedSlab(calc, input.h);
  return sizeStirrups(calc, input, room, side, supportStirrupArea(calc, V_Ed, strengths.f_yd), d);
}

/** Annex 6Ä, section 1, rules c and d. */
export function detailEnd(calc: Calc, { member }: BeamEnd, { rows, anchor, A_s }: Layers): void {
  const clause = approval.annex("6Ä", 1);
  const form =
    member === "beam" ? t("closed stirrup", "geschlossener Bügel") : t("vertical U-stirrup", "lotrechter Steckbügel");
  calc.record?.detail(
    t(
      "At the heads: {0} Ø{1} as a {2}, one for each layer ({3}).",
      "An den Köpfen: {0} Ø{1} als {2}, einer je Lage ({3}).",
      rows.length,
      anchor.d_sw,
      form,
      clause,
    ),
  );
  if (member === "beam") return;
  calc.record?.detail(
    t(
      "Keep the share of the slab's span steel that reaches the support to EN 1992-1-1, 9.3.1.",
      "Den zum Auflager geführten Anteil der Feldbewehrung nach EN 1992-1-1, 9.3.1 einhalten.",
    ),
  );
  const A_sq = calc.step("A_sq,req", mm2, clause)`0.2 * ${A_s}`;
  calc.record?.detail(
    t(
      "Across the support: transverse steel of at least 20 % of the bending steel, which is {0} for the anchors in this strip. U-stirrups Ø{1} at the free edges.",
      "Im Auflagerbereich: Querbewehrung von mindestens 20 % der Biegezugbewehrung, für die Anker dieses Streifens {0}. Steckbügel Ø{1} an den freien Rändern.",
      A_sq,
      anchor.d_sw,
    ),
  );
}
