import type { Calc } from "../calc/calc";
import type { Criterion } from "../calc/entries";
import { choiceField, lengthField, namedOptions } from "../input/fields";
import { both, t, type Text } from "../calc/text";
import { constant, mm, MPa, type Quantity } from "../calc/units";
import { eurocode, gamma_c, type National } from "./standard";

/** Table 3.1 and the classes of EN 206 at either end: what exists, not what an approval admits. */
// prettier-ignore
export const CONCRETE_CLASSES = [
  "C8/10", "C12/15", "C16/20", "C20/25", "C25/30", "C30/37", "C35/45", "C40/50", "C45/55", "C50/60",
  "C55/67", "C60/75", "C70/85", "C80/95", "C90/105", "C100/115",
] as const;
export type ConcreteClass = (typeof CONCRETE_CLASSES)[number];

const CYLINDER_STRENGTHS = new Map(CONCRETE_CLASSES.map((name) => [name, parseInt(name.slice(1), 10)]));

export function cylinderStrength(concrete: ConcreteClass): number {
  return CYLINDER_STRENGTHS.get(concrete) as number;
}

export function cubeStrength(concrete: ConcreteClass): number {
  return Number(concrete.slice(concrete.indexOf("/") + 1));
}

/** Takes `30/37` and `C30`. A bare number could be either strength, and is refused. */
function parseClass(text: string): ConcreteClass | undefined {
  return CONCRETE_CLASSES.find((name) =>
    [name.slice(1), `c${cylinderStrength(name)}`, `c${name.slice(1).replace("/", "")}`].includes(text),
  );
}

export const concreteField = choiceField(
  t("Concrete class", "Betonfestigkeitsklasse"),
  namedOptions(CONCRETE_CLASSES),
  {
    byCase: true,
    required: true,
    aliases: ["Beton", "Betongüte", "Betonklasse"],
    parse: parseClass,
  },
);

export const coverField = lengthField(t("Concrete cover", "Betondeckung"), {
  required: true,
  plausibleFrom: 10,
  stock: [20, 25, 30, 35, 40, 45, 50, 55, 60],
});

/** Fails a class outside a document's range. */
export function admitsConcrete(
  calc: Calc,
  clause: Text,
  concrete: ConcreteClass,
  least: ConcreteClass,
  most?: ConcreteClass,
): boolean {
  const f_ck = cylinderStrength(concrete);
  if (f_ck >= cylinderStrength(least) && (!most || f_ck <= cylinderStrength(most))) return true;
  const range = most ? t("{0} to {1}", "{0} bis {1}", least, most) : t("{0} and above", "ab {0}", least);
  calc.fail({
    id: "concrete",
    name: t("Concrete class", "Betonfestigkeitsklasse"),
    clause,
    advice: t(
      "The method covers concrete {0}, not {1}.",
      "Das Verfahren gilt für Beton {0}, nicht für {1}.",
      range,
      concrete,
    ),
  });
  return false;
}

export function characteristicStrength(calc: Calc, concrete: ConcreteClass): Quantity {
  return calc.lookup("f_ck", MPa, eurocode.table("3.1"), cylinderStrength(concrete), both(concrete));
}

export function designStrength(calc: Calc, f_ck: Quantity, { document, alpha_cc }: National): Quantity {
  return calc.step("f_cd", MPa, document.eq("3.15"))`${alpha_cc} * ${f_ck} / ${gamma_c}`;
}

export function meanTensileStrength(calc: Calc, f_ck: Quantity): Quantity {
  const f_ctm = calc.step("f_ctm", MPa, eurocode.table("3.1"));
  return f_ck.value <= 50
    ? f_ctm`0.3 * ${f_ck} ^ (2 / 3)`
    : f_ctm`2.12 * ln(1 + (${f_ck} + ${constant("", 8, MPa)}) / 10)`;
}

export function lowerTensileStrength(calc: Calc, f_ctm: Quantity): Quantity {
  return calc.step("f_ctk;0,05", MPa, eurocode.table("3.1"))`0.7 * ${f_ctm}`;
}

export const CONCRETE_EXPOSURE = "concrete_exposure";

const LEAST_COVER_RULE: Criterion = {
  id: "least_cover",
  name: t("Concrete cover", "Betondeckung"),
  clause: eurocode.section("4.4.1"),
  advice: t("Increase c_nom.", "c_nom vergrößern."),
};

/** Without exposure classes the cover is the engineer's to choose. Only the least that section 4.4.1 could ever allow is checked. */
export function checkCover(calc: Calc, c_nom: Quantity): void {
  const isKept = calc.rule(LEAST_COVER_RULE, constant("", 10, mm), "≤", c_nom);
  if (isKept && c_nom.value < 20) {
    calc.open(
      t(
        "Cover: below 20 mm, c_nom needs a reduced allowance for deviation. Verify it.",
        "Betondeckung: c_nom unter 20 mm setzt ein vermindertes Vorhaltemaß voraus. Bitte nachweisen.",
      ),
      "c_nom",
    );
  }
  if (!calc.record || calc.checks.some(({ id }) => id === CONCRETE_EXPOSURE)) return;
  calc.record?.assume(
    t(
      "The given cover suits the exposure, the bond and the fire rating.",
      "Die angegebene Betondeckung genügt für Exposition, Verbund und Brandschutz.",
    ),
  );
}

/** The clauses of EN 1992-1-1 end at C90/105. */
export function withinStandard(concrete: ConcreteClass): ConcreteClass {
  return concrete === "C100/115" ? "C90/105" : concrete;
}
