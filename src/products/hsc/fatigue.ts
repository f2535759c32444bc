import type { Calc } from "../../calc/calc";
import { assumed } from "../../calc/document";
import { countField, forceField } from "../../input/fields";
import { both, t } from "../../calc/text";
import { constant, count, mm, MPa, type Quantity } from "../../calc/units";
import { approval } from "./documents";
import type { Layers } from "./layers";

export const FATIGUE = t("Fatigue", "Ermüdung");

export const cyclesField = countField(t("Fatigue: load cycles", "Ermüdung: Lastwechsel"), {
  byCase: true,
  symbol: "N",
  default: 2e6,
  max: 1e12,
  advanced: true,
});

export const shearRangeFields = {
  V_max: forceField(t("Fatigue: largest vertical force", "Ermüdung: größte Vertikallast"), {
    advanced: true,
    help: t(
      "Without partial factors. Leave it blank for static loads.",
      "Ohne Teilsicherheitsbeiwerte. Bei ruhender Last leer lassen.",
    ),
  }),
  V_min: forceField(t("Fatigue: smallest vertical force", "Ermüdung: kleinste Vertikallast"), {
    min: 0,
    advanced: true,
    help: t("Blank counts as 0.", "Leer gilt als 0."),
  }),
  cycles: cyclesField,
};

const clause = approval.section("3.1.2");
const FIRST_KNEE = constant("", 2e6, count);
const SECOND_KNEE = constant("", 1e7, count);
const gamma_fat = constant("γ_s,fat", 1.15);

/** The design stress range on the approval's curve of three slopes. */
export function fatigueStrength(calc: Calc, d: number, N: Quantity): Quantity {
  const R = calc.lookup("Δσ_R", MPa, clause, d === 25 ? 70 : 80, both("HSC {0}, N = 2·10⁶", d));
  const step = calc.step("Δσ_Rsk", MPa, clause);
  let characteristic: Quantity;
  if (N.value <= FIRST_KNEE.value) characteristic = step`${R} * (${FIRST_KNEE} / ${N}) ^ (1 / 3.5)`;
  else if (N.value <= SECOND_KNEE.value) characteristic = step`${R} * (${FIRST_KNEE} / ${N}) ^ (1 / 3)`;
  else characteristic = step`${R} * (${FIRST_KNEE} / ${SECOND_KNEE}) ^ (1 / 3) * (${SECOND_KNEE} / ${N}) ^ (1 / 5)`;
  return calc.step("Δσ_Rd", MPa, clause)`${characteristic} / ${gamma_fat}`;
}

interface Section {
  readonly layers: Layers;
  readonly b: Quantity;
  readonly d: Quantity;
}

const alpha_e = constant("α_e", 10);

/** In service the section is elastic, and the outer layer's stress lies above that at the centroid. */
function outerRange(calc: Calc, dsigma_s: Quantity, { layers, b, d }: Section): Quantity {
  const { A_s, d_1, d_outer, rows } = layers;
  if (rows.length === 1) return dsigma_s;
  calc.record?.assume(
    t(
      "Fatigue: the outer layer governs, in a cracked section with α_e = 10.",
      "Ermüdung: Maßgebend ist die äußere Lage, im gerissenen Querschnitt mit α_e = 10.",
    ),
  );
  const x = calc.step(
    "x_II",
    mm,
    assumed,
  )`${alpha_e} * ${A_s} / ${b} * (sqrt(1 + 2 * ${b} * ${d} / (${alpha_e} * ${A_s})) - 1)`;
  return calc.step("Δσ_s,o", MPa, assumed)`${dsigma_s} * (1 + (${d_1} - ${d_outer}) / (${d} - ${x}))`;
}

export function checkFatigue(calc: Calc, dsigma_s: Quantity, section: Section, cycles: Quantity): void {
  const { anchor, e_HSC } = section.layers;
  const name = t("Fatigue of the anchors", "Ermüdung der Anker");
  const advice = t("Use more anchor steel, in sizes up to 20.", "Mehr Ankerstahl wählen, in Größen bis 20.");
  calc.check(
    { id: "fatigue", name, clause, advice },
    outerRange(calc, dsigma_s, section),
    fatigueStrength(calc, anchor.d, cycles),
  );
  calc.open(
    t(
      "Fatigue of the concrete and the stirrups: verify it by EN 1992-1-1, 6.8.",
      "Ermüdung von Beton und Bügeln: nach EN 1992-1-1, 6.8 nachweisen.",
    ),
  );
  if (e_HSC) {
    calc.open(
      t(
        "Fatigue of the joint and its HBS-05 screw connections: verify it by Z-1.5-189.",
        "Ermüdung der Fuge und ihrer HBS-05-Schraubanschlüsse: nach Z-1.5-189 nachweisen.",
      ),
    );
  }
}

/** The anchors' stress range, taken in proportion to the vertical load. */
export function stressRange(
  calc: Calc,
  Z: Quantity,
  load: Quantity,
  V_max: Quantity,
  V_min: Quantity | undefined,
  A_s: Quantity,
): Quantity {
  calc.record?.assume(
    t(
      "Fatigue: the tie force follows the vertical load in proportion.",
      "Ermüdung: Die Zuggurtkraft folgt der Vertikallast proportional.",
    ),
  );
  return calc.step("Δσ_s", MPa, assumed)`${Z} * (${V_max} - ${V_min ?? 0}) / ${load} / ${A_s}`;
}
