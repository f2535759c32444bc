import type { Calc } from "../../../calc/calc";
import { assumed } from "../../../calc/document";
import { t } from "../../../calc/text";
import { constant, mm, type Quantity } from "../../../calc/units";
import { characteristicStrength, designStrength, withinStandard } from "../../../eurocode/concrete";
import { webCrushing } from "../../../eurocode/shear";
import { eurocode, germanAnnex, NATIONAL } from "../../../eurocode/standard";
import { germanFlattestStrut, germanLeverArm, strutFactor } from "../../../eurocode/truss";
import { catalogue } from "../documents";
import { USUAL_TOP_COVER, type Beam } from "./fields";

export interface Strut {
  readonly z: Quantity;
  readonly f_ck: Quantity;
  readonly V_Rd_max: Quantity;
}

type Web = Pick<Beam, "b_w" | "d" | "cot_theta" | "concrete" | "national">;

const SLOPE = { id: "strut_slope", name: t("Strut slope", "Druckstrebenneigung") };

/** A blank c_v mirrors the bottom bars, were they thin and in one layer. */
export function topCover(calc: Calc, { c_v, h, d }: Beam): Quantity {
  if (c_v) {
    calc.publish("c_v", c_v);
    return c_v;
  }
  const [least, halfBar] = [constant("", USUAL_TOP_COVER, mm), constant("", 5, mm)];
  const judged = calc.step("c_v", mm, assumed)`max(${least}, ${h} - ${d} - ${halfBar})`;
  calc.record?.assume(
    t(
      "The top bars have a cover of at most {0}, judged from h − d.",
      "Das Verlegemaß der oberen Längsstäbe beträgt höchstens {0}, abgeschätzt aus h − d.",
      judged,
    ),
  );
  return judged;
}

/** Eq. (6.9), or nothing outside its range. Only the German annex asks for the top bars' cover. */
export function strutResistance(calc: Calc, web: Web, c_v: () => Quantity): Strut | undefined {
  const { b_w, d, cot_theta, concrete, national } = web;
  if (cot_theta.value < 1 || cot_theta.value > 2.5) {
    const advice = t(
      "cot_theta must lie between 1 and 2.5, not at {0}.",
      "cot_theta muss zwischen 1 und 2,5 liegen, nicht bei {0}.",
      cot_theta,
    );
    calc.fail({ ...SLOPE, clause: eurocode.eq("6.7N"), advice });
    return undefined;
  }
  const f_ck = characteristicStrength(calc, withinStandard(concrete));
  const f_cd = designStrength(calc, f_ck, NATIONAL[national]);
  const nu_1 = strutFactor(calc, f_ck, national);
  const z = national === "DE" ? germanLeverArm(calc, d, c_v()) : calc.step("z", mm, catalogue.page(13))`0.9 * ${d}`;
  if (z.value <= 0) {
    calc.invalid(
      "c_v",
      t(
        "the top bars' cover leaves no lever arm at d = {0}. Check both.",
        "das Verlegemaß der oberen Stäbe lässt bei d = {0} keinen Hebelarm. Bitte beide prüfen.",
        d,
      ),
    );
  }
  return { z, f_ck, V_Rd_max: webCrushing(calc, { b_w, z, nu_1, f_cd, cot_theta }) };
}

/** The German annex allows a flat strut only as far as the cracks' friction carries. */
export function checkGermanSlope(calc: Calc, { V_Ed, b_w, cot_theta }: Beam, { z, f_ck }: Strut): void {
  const flattest = germanFlattestStrut(calc, { V_Ed, b_w, z, f_ck });
  const advice = t("Reduce cot_theta.", "cot_theta verkleinern.");
  calc.rule({ ...SLOPE, clause: germanAnnex.eq("6.7aDE"), advice }, cot_theta, "≤", flattest);
  calc.record?.assume(
    t(
      "The German annex's lever arm, strut and stirrup limits are taken from secondary sources.",
      "Hebelarm, Druckstrebe und Bügelgrenzwerte des Nationalen Anhangs stammen aus Sekundärquellen.",
    ),
  );
}
