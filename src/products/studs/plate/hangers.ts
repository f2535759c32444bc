import { Calc } from "../../../calc/calc";
import { assumed, geometry } from "../../../calc/document";
import { both, t, type Text } from "../../../calc/text";
import { constant, kN, mm, mm2, MPa, ratio, type Quantity } from "../../../calc/units";
import { basicAnchorageLength, bondStress } from "../../../eurocode/bond";
import {
  characteristicStrength,
  lowerTensileStrength,
  meanTensileStrength,
  type ConcreteClass,
} from "../../../eurocode/concrete";
import { eurocode } from "../../../eurocode/standard";
import { f_yk } from "../../../eurocode/steel";
import { approval } from "../documents";
import { edgesOn, least, type Axis, type Layout } from "../layout";
import { HANGER_ANCHORAGE } from "../tables";
import type { Plate } from "./fields";
import type { Depth } from "./scope";

/** The legs at each stud. */
export interface Hangers {
  readonly n: Quantity;
  readonly diameter: Quantity;
}

export function hangersOf(input: Plate, load: "N" | "V"): Hangers | undefined {
  const n = load === "N" ? input.n_hanger_N : input.n_hanger_V;
  const diameter = load === "N" ? input.d_hanger_N : input.d_hanger_V;
  return n?.value && diameter ? { n, diameter } : undefined;
}

export const pairsOf = ({ n }: Hangers): number => Math.ceil(n.value / 2);

/** Hangers that are `needed` fail where they break a rule. The others are then left out, and `spare` ones carry nothing. */
export type Use = "needed" | "counted" | "spare";

/** What hangers are placed in, and what for. */
export interface Setting {
  readonly concrete: ConcreteClass;
  readonly depth: Depth;
  readonly use: Use;
}

/** Prints the hangers' rules and gives their place, or nothing where they break one. */
export function admitted<Placed>(
  calc: Calc,
  name: Text,
  load: "N" | "V",
  use: Use,
  place: (calc: Calc) => Placed | undefined,
): Placed | undefined {
  const trial = Calc.scratch(Infinity);
  if (use !== "needed" && !trial.run(place)) {
    calc.open(
      t(
        "{0}: left out, since they break the rule “{1}”. This load case passes without them; correct or remove them.",
        "{0}: entfällt, da die Regel „{1}“ verletzt ist. Dieser Lastfall besteht ohne sie; bitte berichtigen oder entfernen.",
        name,
        trial.checks.at(-1)?.name ?? name,
      ),
      `n_hanger_${load}`,
    );
    return undefined;
  }
  calc.record?.heading(name);
  if (use === "spare")
    calc.record?.assume(
      t(
        "{0}: not counted, since the plate passes without them.",
        "{0}: nicht angesetzt, da die Platte ohne sie besteht.",
        name,
      ),
    );
  return place(calc);
}

/** The width that each stud's hangers may take along an axis, `clear` of the next. Nothing limits a single stud without an edge. */
export function widthAtStud(
  calc: Calc,
  { c_nom }: Plate,
  layout: Layout,
  axis: Axis,
  clear: Quantity,
): Quantity | undefined {
  const [s, c] = [layout.spacing[axis], least(edgesOn(layout, axis).map((edge) => edge.c))];
  const step = calc.step(`b_max,${axis}`, mm, geometry);
  if (!c) return s && step`${s} - ${clear}`;
  return s ? step`min(${s} - ${clear}, 2 * (${c} - ${c_nom}))` : step`2 * (${c} - ${c_nom})`;
}

export const gamma_s = constant("γ_Ms,re", 1.15);
export const MORE = t("Use more or thicker hanger bars.", "Mehr oder dickere Rückhängestäbe wählen.");

export function admitsSize(
  calc: Calc,
  id: string,
  name: Text,
  clause: Text,
  { diameter }: Hangers,
  sizes: readonly string[],
): boolean {
  if (sizes.includes(String(diameter.value))) return true;
  calc.fail({
    id,
    name,
    clause,
    advice: t("This method has bars of Ø{0} only.", "Dieses Verfahren kennt nur Stäbe Ø{0}.", sizes.join(", ")),
  });
  return false;
}

export const PER_LEG = t(
  "Tables 11 and 14 are read for one leg of a hanger.",
  "Die Tabellen 11 und 14 werden je Schenkel der Rückhängung gelesen.",
);
export const STANDARD_SIZES = ["6", "8", "10", "12", "14", "16"];

/** The bars' length in the breakout body must be enough for their form. */
export function admitsLength(
  calc: Calc,
  id: string,
  clause: Text,
  { diameter }: Hangers,
  l_1: Quantity,
  { hooked }: Plate,
): boolean {
  const name = t("Hangers' length in the breakout", "Länge der Rückhängung im Ausbruchkörper");
  const advice = t("Use thinner or hooked bars.", "Dünnere Stäbe oder Haken wählen.");
  const shortest = calc.step("l_1,min", mm, clause)`${hooked ? 4 : 10} * ${diameter}`;
  return calc.rule({ id: `${id}_length`, name, clause, advice }, shortest, "≤", l_1);
}

/** The body narrows away from the stud. This much of a leg lies in it, which begins at `start` and `a` from the stud's axis. */
export function lengthInside(calc: Calc, depth: Quantity, start: Quantity, a: Quantity): Quantity {
  return calc.step("l_1,max", mm, assumed)`${depth} - ${start} - ${a} / 1.5`;
}

export function keepsReach(
  calc: Calc,
  id: string,
  a: Quantity,
  depth: Quantity,
  start: Quantity,
  l_1: Quantity,
): boolean {
  const near = {
    id: `${id}_distance`,
    name: t("Hangers' distance from the stud", "Abstand der Rückhängung vom Bolzen"),
    clause: geometry,
    advice: t("Use fewer or thinner bars.", "Weniger oder dünnere Stäbe wählen."),
  };
  const inside = {
    id: `${id}_length_max`,
    name: t("Room in the breakout", "Platz im Ausbruchkörper"),
    clause: geometry,
    advice: t(
      "Beside the stud the breakout holds no more than l_1,max. Reduce l_1, or deepen the breakout.",
      "Neben dem Bolzen fasst der Ausbruchkörper höchstens l_1,max. l_1 verringern oder den Ausbruchkörper vertiefen.",
    ),
  };
  return [
    calc.rule(near, a, "≤", calc.step("a_max", mm, geometry)`0.75 * ${depth}`),
    calc.rule(inside, l_1, "≤", lengthInside(calc, depth, start, a)),
  ].every(Boolean);
}

export interface Bonded {
  readonly A_s: Quantity;
  readonly f_bd: Quantity;
  /** The anchorage beyond the breakout. */
  readonly l_bd: Quantity;
}

/** The anchorage of one stud's hangers under `force`, with straight or looped ends. `d_n` is their diameter, or their bundle's. */
export function bonded(
  calc: Calc,
  clause: Text,
  { good_bond }: Plate,
  concrete: ConcreteClass,
  hangers: Hangers,
  force: Quantity,
  d_n: Quantity,
  isLooped = false,
): Bonded {
  const A_s = hangerArea(calc, clause, hangers);
  const f_ctk = lowerTensileStrength(calc, meanTensileStrength(calc, characteristicStrength(calc, concrete)));
  const f_bd = bondStress(calc, f_ctk, good_bond ? "good" : "poor", d_n);
  const sigma = calc.step("σ_sd", MPa, eurocode.section("8.4.3"))`min(${force} / ${A_s}, ${f_yk} / ${gamma_s})`;
  const l_b = basicAnchorageLength(calc, "l_b,rqd", d_n, sigma, f_bd);
  const alpha_1 = isLooped
    ? calc.lookup("α_1", ratio, eurocode.table("8.2"), 0.7, t("bent, with c_d > 3 Ø", "gebogen, mit c_d > 3 Ø"))
    : constant("α_1", 1);
  const l_bd = calc.step(
    "l_bd",
    mm,
    eurocode.eq("8.4"),
  )`max(${alpha_1} * ${l_b}, 10 * ${d_n}, ${constant("", 100, mm)})`;
  return { A_s, f_bd, l_bd };
}

export function bondResistance(
  calc: Calc,
  clause: Text,
  { hooked, method }: Plate,
  { n, diameter }: Hangers,
  l_1: Quantity,
  { A_s, f_bd }: Bonded,
  hasCover: boolean,
  k_n?: Quantity,
): Quantity {
  const isEn = method === "en-1992-4";
  const alpha = constant(isEn ? "α_1" : "α", hooked && (hasCover || !isEn) ? 0.7 : 1);
  const step = calc.step(isEn ? "N_Rd,b" : "N_Rd,a", kN, clause);
  const bond = k_n
    ? step`${k_n} * ${n} * ${l_1} * pi * ${diameter} * ${f_bd} / ${alpha}`
    : step`${n} * ${l_1} * pi * ${diameter} * ${f_bd} / ${alpha}`;
  if (!isEn) return bond;
  calc.record?.assume(
    t(
      "Hangers' bond: α_1 = 0.7 needs a hook and a cover c_d above 3 Ø. α_2 is taken as 1.",
      "Verbund der Rückhängung: α_1 = 0,7 setzt einen Haken und eine Deckung c_d über 3 Ø voraus. α_2 wird zu 1 gesetzt.",
    ),
  );
  return calc.step("N_Rd,a", kN, clause)`min(${bond}, ${A_s} * ${f_yk} / ${gamma_s})`;
}

/** The depth to which EN 1992-4 wants tension hangers that lap no bars of the member. */
export function unlappedEnds({ method, hangers_lapped, h_hanger_N }: Plate): Quantity | undefined {
  return method === "en-1992-4" && !hangers_lapped ? h_hanger_N : undefined;
}

/** Tables 11 and 14. */
export function tabledAnchorage(calc: Calc, table: number, { diameter }: Hangers): Quantity {
  const printed = HANGER_ANCHORAGE[diameter.value] as number;
  return calc.lookup("l_V,R", mm, approval.table(table), printed, both("Ø{0}", diameter.value));
}

/** The tables know no bundles, so those are anchored by EN 1992-1-1 too. */
export function bundleAnchorage(calc: Calc, l_V_R: Quantity, { l_bd }: Bonded): Quantity {
  calc.record?.assume(
    t(
      "Hangers in a bundle take the longer of l_V,R and the bundle's l_bd by EN 1992-1-1, 8.9.",
      "Für gebündelte Rückhängung gilt der größere Wert aus l_V,R und l_bd des Bündels nach EN 1992-1-1, 8.9.",
    ),
  );
  return calc.step("l_V,n", mm, assumed)`max(${l_V_R}, ${l_bd})`;
}

export function hangerArea(calc: Calc, clause: Text, { n, diameter }: Hangers): Quantity {
  return calc.step("A_s,re", mm2, clause)`${n} * pi * ${diameter} ^ 2 / 4`;
}
