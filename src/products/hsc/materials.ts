import { Calc } from "../../calc/calc";
import { once } from "../../calc/once";
import { t } from "../../calc/text";
import type { Quantity } from "../../calc/units";
import {
  admitsConcrete,
  characteristicStrength,
  designStrength,
  lowerTensileStrength,
  meanTensileStrength,
  type ConcreteClass,
} from "../../eurocode/concrete";
import { GERMAN } from "../../eurocode/standard";
import { designYield } from "../../eurocode/steel";
import { approval } from "./documents";

export const STRONGEST_CONCRETE = "C70/85";
export const LARGEST_STAINLESS = 14;

export interface Materials {
  readonly concrete: ConcreteClass;
  readonly f_ck: Quantity;
  /** With α_cc. Equations (5), (7) and (10) take f_ck / γ_c instead. */
  readonly f_cd: Quantity;
  readonly f_ctm: Quantity;
  readonly f_ctk: Quantity;
  readonly f_yd: Quantity;
}

/** The design strengths, or nothing for a concrete that the approval does not cover. */
export function materials(calc: Calc, concrete: ConcreteClass): Materials | undefined {
  return (!calc.record && unrecordedStrengths(concrete)) || strengthsOf(calc, concrete);
}

const unrecordedStrengths = once((concrete: ConcreteClass) => strengthsOf(Calc.scratch(), concrete));

function strengthsOf(calc: Calc, concrete: ConcreteClass): Materials | undefined {
  calc.record?.heading(t("Materials", "Baustoffe"));
  if (!admitsConcrete(calc, approval.section("1"), concrete, "C20/25", STRONGEST_CONCRETE)) return undefined;
  const f_ck = characteristicStrength(calc, concrete);
  const f_cd = designStrength(calc, f_ck, GERMAN);
  const f_ctm = meanTensileStrength(calc, f_ck);
  return { concrete, f_ck, f_cd, f_ctm, f_ctk: lowerTensileStrength(calc, f_ctm), f_yd: designYield(calc) };
}

export function checkSteelGrade(calc: Calc, d_HSC: Quantity, stainless: boolean): void {
  if (!stainless || d_HSC.value <= LARGEST_STAINLESS) return;
  calc.fail({
    id: "stainless",
    name: t("Stainless steel", "Nichtrostender Stahl"),
    clause: approval.section("1"),
    advice: t(
      "Stainless anchors are approved in sizes 12 and 14 only.",
      "Nichtrostende Anker sind nur in den Größen 12 und 14 zugelassen.",
    ),
  });
}
