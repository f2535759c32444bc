import type { Calc } from "../../../calc/calc";
import { both, t, type Text } from "../../../calc/text";
import { constant, kN, mm, mm3, MPa, ratio, type Quantity } from "../../../calc/units";
import { admitsConcrete, type ConcreteClass } from "../../../eurocode/concrete";
import { catalogue } from "../documents";
import { checkTableLimits } from "../table-limits";
import type { DowelType } from "../types";
import { PLAIN_THICKNESS, REINFORCED, type ReinforcedTable } from "./tables";

export interface SingleJoint {
  readonly h: Quantity;
  readonly f: Quantity;
  readonly concrete: ConcreteClass;
}

// The catalogue omits both. These give all 48 of its tabulated values.
const f_yk = constant("f_yk", 355, MPa);
const gamma_MS = constant("γ_MS", 1.1);
/** The tables hold for C20/25 and above. */
const f_ck = constant("f_ck", 20, MPa);
const NARROWEST = constant("", 10, mm);
const WIDEST = 40;

export function reinforcedTable({ size, transverse }: DowelType): ReinforcedTable {
  return REINFORCED[size]?.[transverse ? 1 : 0] as ReinforcedTable;
}

interface Dowel {
  readonly diameter: Quantity;
  readonly f_eff: Quantity;
  readonly f_mu: Quantity;
  readonly W: Quantity;
}

function dowelIn(
  calc: Calc,
  type: DowelType,
  { h, f, concrete }: SingleJoint,
  h_min: number,
  clause: Text,
): Dowel | undefined {
  const hasConcrete = admitsConcrete(calc, clause, concrete, "C20/25");
  if (!checkTableLimits(calc, clause, h, h_min, f, WIDEST) || !hasConcrete) return undefined;
  calc.record?.assume(
    t(
      "The catalogue omits f_yk and γ_MS. 355 N/mm² and 1.1 give its tables.",
      "Der Katalog nennt f_yk und γ_MS nicht. 355 N/mm² und 1,1 ergeben seine Tabellen.",
    ),
  );
  if (f.value < NARROWEST.value)
    calc.record?.assume(t("A joint below 10 mm counts as 10 mm.", "Eine Fuge unter 10 mm wird mit 10 mm angesetzt."));
  const diameter = calc.lookup("Ø", mm, catalogue.page(17), type.size, both(type.name));
  const socket = type.transverse
    ? t("Friction in the socket SV", "Reibung in der Hülse SV")
    : t("Friction in the socket S or P", "Reibung in der Hülse S oder P");
  return {
    diameter,
    f_eff: calc.step("f_eff", mm, clause)`max(${f}, ${NARROWEST})`,
    f_mu: calc.lookup("f_μ", ratio, catalogue.page(19), type.transverse ? 0.81 : 0.9, socket),
    W: calc.step("W", mm3, clause)`pi * ${diameter} ^ 3 / 32`,
  };
}

/** Catalogue p. 18. */
export function plainResistance(calc: Calc, type: DowelType, joint: SingleJoint): Quantity | undefined {
  const clause = catalogue.page(18);
  const dowel = dowelIn(calc, type, joint, PLAIN_THICKNESS[type.size] as number, clause);
  if (!dowel) return undefined;
  const { diameter, f_eff, f_mu, W } = dowel;
  if (type.transverse)
    calc.record?.assume(
      t(
        "In plain concrete the socket SV takes its friction factor from reinforced concrete.",
        "Im unbewehrten Beton erhält die Hülse SV ihren Reibungsbeiwert aus dem Stahlbeton.",
      ),
    );
  const V_Rd_s = calc.step(
    "V_Rd,s",
    kN,
    clause,
  )`${f_mu} * 1.25 * ${f_yk} / ${gamma_MS} * ${W} / (${f_eff} + ${diameter})`;
  calc.record?.remark(
    t(
      "The next formula takes N/mm² and mm, and f_ck of C20/25 for every class.",
      "Die nächste Formel gilt in N/mm² und mm, mit f_ck des C20/25 für jede Klasse.",
    ),
  );
  const V_Rd_c = calc.step(
    "V_Rd,c",
    kN,
    clause,
  )`0.4 * ${f_ck} * ${diameter} ^ 2.1 / (333 + 12.2 * ${f_eff}) * ${constant("", 1, kN)}`;
  return calc.step("V_Rd", kN, clause)`min(${V_Rd_s}, ${V_Rd_c})`;
}

/** Catalogue pages 19 and 20, with its reinforcement and at the thickness that goes with its cover of 30 mm. */
export function reinforcedResistance(calc: Calc, type: DowelType, joint: SingleJoint): Quantity | undefined {
  const clause = catalogue.page(19);
  const { rows } = reinforcedTable(type);
  const dowel = dowelIn(calc, type, joint, rows[0]?.[0] as number, catalogue.page("19, 20"));
  const row = rows.filter(([h]) => h <= joint.h.value).at(-1);
  if (!dowel || !row) return undefined;
  const { diameter, f_eff, f_mu, W } = dowel;
  const V_Rd_s = calc.step(
    "V_Rd,s",
    kN,
    clause,
  )`${f_mu} * 1.25 * ${f_yk} / ${gamma_MS} * ${W} / (${f_eff} + ${diameter} / 2)`;
  const source = t(
    "HSD-D {0}, table for {1}, row h ≥ {2} mm",
    "HSD-D {0}, Tabelle für {1}, Zeile h ≥ {2} mm",
    type.size,
    type.transverse ? "SV" : "S, P",
    row[0],
  );
  return calc.step(
    "V_Rd",
    kN,
    clause,
  )`min(${V_Rd_s}, ${calc.lookup("V_Rd,c", kN, catalogue.page(20), row[1], source)})`;
}
