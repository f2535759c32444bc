import { Calc } from "../../calc/calc";
import { t } from "../../calc/text";
import { constant, kN, mm } from "../../calc/units";
import { concreteFactor, utilisationOf, type Anchorage, type Mode } from "./anchorage";
import { coneResistance } from "./cone";
import { approval } from "./documents";
import { FORCES_CLAUSE, shearOn, type Sheared } from "./forces";
import { centroid } from "./layout";
import { sectionOn } from "./methods";
import { subgroupsOf, weakerSubgroup } from "./subgroups";

export const PRY_OUT = t("Pry-out", "Rückwärtiger Betonausbruch");

interface Group {
  readonly studs: readonly Sheared[];
  readonly isAlone: boolean;
}

/** Studs that push in opposing directions do not pry out together, so each is then a group of its own. */
function groupsOf(studs: readonly Sheared[]): Group[] {
  const noise = 1e-9 * Math.max(...studs.map(shearOn)) ** 2;
  const oppose = studs.some((a) => studs.some((b) => a.V.x * b.V.x + a.V.y * b.V.y < -noise));
  return oppose ? studs.map((stud) => ({ studs: [stud], isAlone: true })) : [{ studs, isAlone: false }];
}

function groupMode(calc: Calc, anchorage: Anchorage, { studs, isAlone }: Group, hasHangers: boolean): Mode {
  const { method, h_ef } = anchorage;
  const [isAnnex, isEn] = [method === "annex", method === "en-1992-4"];
  const clause = isAnnex ? approval.annex(21, "4.2") : sectionOn("pryOut", method);
  const sum = (term: (stud: Sheared) => number): number => studs.reduce((total, stud) => total + term(stud), 0);
  const V = Math.hypot(
    sum((stud) => stud.V.x),
    sum((stud) => stud.V.y),
  );
  const [x_0, y_0] = [centroid(studs, "x"), centroid(studs, "y")];
  const source = isAlone
    ? t(
        "The shears oppose one another; the worst stud, at x = {0} and y = {1} mm",
        "Die Querkräfte wirken gegeneinander; ungünstigster Bolzen, bei x = {0} und y = {1} mm",
        x_0,
        y_0,
      )
    : t("Resultant on the {0} studs in shear", "Resultierende der {0} querbelasteten Bolzen", studs.length);
  const demand = calc.solved("V_g", kN, FORCES_CLAUSE, V, source);
  const torsion = Math.abs(sum((stud) => (stud.x - x_0) * stud.V.y - (stud.y - y_0) * stud.V.x));
  const how = t("Their torsion over their resultant", "Ihre Torsion geteilt durch ihre Resultierende");
  const eccentricities =
    torsion > 1e-7 * V && V > 0
      ? [{ factor: "ψ_ec,N", e: calc.solved("e_V", mm, FORCES_CLAUSE, torsion / V, how) }]
      : [];
  const { N_Rk_c } = coneResistance(calc, anchorage, studs, eccentricities, isAlone);
  const [k, gamma] = [constant(isAnnex ? "k" : isEn ? "k_8" : "k_3", 2), concreteFactor(anchorage)];
  if (isEn && h_ef.value < 60)
    calc.record?.assume(
      t(
        "Pry-out: k_8 = 2 is the approval's value. Without one, 1 is usual below h_ef = 60 mm.",
        "Rückwärtiger Ausbruch: k_8 = 2 ist der Wert der Zulassung. Ohne sie ist unter h_ef = 60 mm der Wert 1 üblich.",
      ),
    );
  const step = calc.step("V_Rd,cp", kN, clause);
  const resistance =
    hasHangers && !isAnnex ? step`0.75 * ${k} * ${N_Rk_c} / ${gamma}` : step`${k} * ${N_Rk_c} / ${gamma}`;
  return {
    id: "pry_out",
    name: PRY_OUT,
    clause,
    advice: t(
      "Use longer studs, or set them further apart.",
      "Längere Bolzen wählen oder sie weiter auseinandersetzen.",
    ),
    demand,
    resistance,
  };
}

/** The worst group over the ways in which the shear may be spread, and any weaker part of one. Each is printed when asked for. */
export function* pryOutModes(
  calc: Calc,
  anchorage: Anchorage,
  spreads: readonly (readonly Sheared[])[],
  hasHangers: boolean,
): Generator<Mode> {
  const modeOf = (into: Calc, group: Group): Mode => groupMode(into, anchorage, group, hasHangers);
  const groups = spreads.flatMap(groupsOf);
  const severities = groups.map((group) => (groups.length === 1 ? 0 : utilisationOf(modeOf(Calc.scratch(), group))));
  if (groups.some((group) => group.isAlone)) {
    calc.record?.assume(
      t(
        "Pry-out: shears more than 90° apart count as opposing.",
        "Rückwärtiger Ausbruch: Querkräfte mit mehr als 90° Unterschied gelten als gegenläufig.",
      ),
    );
  }
  const whole = modeOf(calc, groups[severities.indexOf(Math.max(...severities))] as Group);
  yield whole;
  const parts = groups.flatMap(({ studs }) => subgroupsOf(anchorage.layout, studs, 1.5 * anchorage.h_ef.value));
  yield* weakerSubgroup(calc, whole, parts, (into, studs) => modeOf(into, { studs, isAlone: false }));
}
