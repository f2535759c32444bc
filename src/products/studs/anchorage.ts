import type { Calc } from "../../calc/calc";
import type { Criterion } from "../../calc/entries";
import { both, t, type Text } from "../../calc/text";
import { constant, kN, mm, mm2, MPa, ratio, type Quantity } from "../../calc/units";
import { admitsConcrete, characteristicStrength, cubeStrength, type ConcreteClass } from "../../eurocode/concrete";
import { approval, en1992_4 } from "./documents";
import { least, type Layout } from "./layout";
import type { Method } from "./methods";
import { FIRE, PULL_OUT_FACTORS, STEEL_FACTORS, studSize, type FireClass, type StudSize } from "./tables";

/** What every concrete failure mode needs. */
export interface Anchorage {
  readonly method: Method;
  readonly layout: Layout;
  readonly stud: StudSize;
  readonly d: Quantity;
  readonly h_ef: Quantity;
  /** The cylinder strength by EN 1992-4, and the cube strength otherwise. */
  readonly f_c: Quantity;
  readonly isUncracked: boolean;
  readonly wide_reinforcement: boolean;
  /** Set only for the cone under the design loads. */
  readonly psi_M?: Quantity;
  /** Set only for the checks in fire. */
  readonly fire?: FireClass;
}

/** One way to fail, ready to be checked. */
export interface Mode extends Criterion {
  readonly demand: Quantity;
  readonly resistance: Quantity;
}

export const gamma_Mc = constant("γ_Mc", 1.5);
export const gamma_fi = constant("γ_M,fi", 1);
export const FIRE_CLAUSE = en1992_4.annex("D");

export const concreteFactor = ({ fire }: Anchorage): Quantity => (fire ? gamma_fi : gamma_Mc);

/** What a fire leaves of the resistance to pull-out and of the edge's. */
export function fireFactor(calc: Calc, fire: FireClass): Quantity {
  return calc.lookup("k_fi", ratio, FIRE_CLAUSE, FIRE[fire].factor, both(fire));
}

export function utilisationOf({ demand, resistance }: Pick<Mode, "demand" | "resistance">): number {
  return demand.value / resistance.value;
}

export function worstOf<Item extends Pick<Mode, "demand" | "resistance">>(modes: readonly Item[]): Item | undefined {
  return modes.reduce<Item | undefined>((a, b) => (a && utilisationOf(a) >= utilisationOf(b) ? a : b), undefined);
}

export function checked<Found extends Mode>(calc: Calc, mode: Found): Found {
  calc.check(mode, mode.demand, mode.resistance);
  return mode;
}

/** The class that counts, or nothing below the approval's weakest. */
export function countedClass(calc: Calc, concrete: ConcreteClass): ConcreteClass | undefined {
  if (!admitsConcrete(calc, approval.section("1.2"), concrete, "C20/25")) return undefined;
  if (concrete in PULL_OUT_FACTORS) return concrete;
  calc.record?.assume(
    t(
      "{0} counts as C50/60, the strongest class of the approval's tables.",
      "{0} wird als C50/60 angesetzt, die höchste Klasse in den Tabellen der Zulassung.",
      concrete,
    ),
  );
  return "C50/60";
}

export function cubeStrengthOf(calc: Calc, concrete: ConcreteClass): Quantity {
  return calc.lookup("f_ck,cube", MPa, approval.section("1.2"), cubeStrength(concrete), both(concrete));
}

const sizeName = (stud: StudSize): Text => t("Size {0}", "Größe {0}", stud.d);
export const shearTable = (method: Method): Text => approval.table(method === "annex" ? 13 : 7);
export const tensionTable = (method: Method): Text => approval.table(method === "annex" ? 10 : 5);

export function headHeight(calc: Calc, stud: StudSize): Quantity {
  return calc.lookup("k", mm, both("ISO 13918"), stud.k, t("Size {0}, head height", "Größe {0}, Kopfhöhe", stud.d));
}

export function headDiameter(calc: Calc, stud: StudSize): Quantity {
  const source = t("Size {0}, head diameter", "Größe {0}, Kopfdurchmesser", stud.d);
  return calc.lookup("d_2", mm, both("ISO 13918"), stud.d_2, source);
}

export function embedment(calc: Calc, method: Method, h_n: Quantity, k: Quantity, t: Quantity): Quantity {
  return calc.step("h_ef", mm, tensionTable(method))`${h_n} - ${k} + ${t}`;
}

/** Table 4, apart from the member's thickness. */
export function keepsDistances(calc: Calc, stud: StudSize, h_ef: Quantity, layout: Layout): boolean {
  const clause = approval.table(4);
  const limit = (
    id: string,
    name: Text,
    advice: Text,
    symbol: string,
    printed: number,
    given: Quantity | undefined,
  ): boolean =>
    !given ||
    calc.rule({ id, name, clause, advice }, calc.lookup(symbol, mm, clause, printed, sizeName(stud)), "≤", given);
  const spacing = least([layout.spacing.x, layout.spacing.y].filter((s) => s !== undefined));
  const smaller = (key: string): Text =>
    t("Increase {0}, or use a smaller stud.", "{0} vergrößern oder einen kleineren Bolzen wählen.", key);
  const edge = least(layout.edges.map(({ c }) => c));
  return [
    limit(
      "embedment",
      t("Anchorage depth", "Verankerungstiefe"),
      t("Use a longer stud.", "Längeren Bolzen wählen."),
      "h_ef,min",
      stud.h_ef_min,
      h_ef,
    ),
    limit("spacing", t("Stud spacing", "Achsabstand"), smaller(spacing?.symbol ?? ""), "s_min", stud.s_min, spacing),
    limit("edge_distance", t("Edge distance", "Randabstand"), smaller(edge?.symbol ?? ""), "c_min", stud.c_min, edge),
  ].every(Boolean);
}

export function keepsThickness(calc: Calc, h_ef: Quantity, k: Quantity, c_nom: Quantity, h: Quantity): boolean {
  const clause = approval.table(4);
  const advice = t("Use a shorter stud or a thicker member.", "Kürzeren Bolzen oder dickeres Bauteil wählen.");
  const h_min = calc.step("h_min", mm, clause)`${h_ef} + ${k} + ${c_nom}`;
  return calc.rule({ id: "thickness", name: t("Member thickness", "Bauteildicke"), clause, advice }, h_min, "≤", h);
}

export function isMade(calc: Calc, stud: StudSize, stainless: boolean): boolean {
  if (!stainless || stud.N_Rk_s[1] !== undefined) return true;
  const advice = t(
    "The size {0} is not approved in stainless steel.",
    "Die Größe {0} ist in nichtrostendem Stahl nicht zugelassen.",
    stud.d,
  );
  calc.fail({ id: "stainless", name: t("Stainless steel", "Nichtrostender Stahl"), clause: approval.table(5), advice });
  return false;
}

/** N_Rd,s or V_Rd,s of a stud that is made. */
export function steelResistance(
  calc: Calc,
  load: "tension" | "shear",
  method: Method,
  stud: StudSize,
  stainless: boolean,
): Quantity {
  const [letter, printed, clause] =
    load === "tension" ? ["N", stud.N_Rk_s, tensionTable(method)] : ["V", stud.V_Rk_s, shearTable(method)];
  const column = stainless ? 1 : 0;
  const source = both("{0}, {1}", sizeName(stud), stainless ? t("stainless", "nichtrostend") : t("steel", "Stahl"));
  const characteristic = calc.lookup(`${letter}_Rk,s`, kN, clause, printed[column] as number, source);
  return calc.step(`${letter}_Rd,s`, kN, clause)`${characteristic} / ${constant("γ_Ms", STEEL_FACTORS[load][column])}`;
}

export function bearingArea(calc: Calc, clause: Text, d: Quantity, d_2: Quantity): Quantity {
  return calc.step("A_h", mm2, clause)`pi / 4 * (${d_2} ^ 2 - ${d} ^ 2)`;
}

export function pullOutByHead(calc: Calc, k_2: Quantity, d: Quantity, d_2: Quantity, f_ck: Quantity): Quantity {
  const A_h = bearingArea(calc, en1992_4.eq("7.12"), d, d_2);
  return calc.step("N_Rk,p,h", kN, en1992_4.eq("7.11"))`${k_2} * ${A_h} * ${f_ck}`;
}

function tabledPullOut(calc: Calc, clause: Text, stud: StudSize, concrete: ConcreteClass): [Quantity, Quantity] {
  return [
    calc.lookup("N_Rk,p", kN, clause, stud.N_Rk_p, both("{0}, C20/25", sizeName(stud))),
    calc.lookup("ψ_c", ratio, clause, PULL_OUT_FACTORS[concrete] as number, both(concrete)),
  ];
}

/** The lower of the approval's value and that of EN 1992-4. The approval has no gain in uncracked concrete. */
export function pullOutStrength(calc: Calc, stud: StudSize, concrete: ConcreteClass): Quantity {
  const [N_Rk_p, psi] = tabledPullOut(calc, tensionTable("en-1992-4"), stud, concrete);
  const [d_2, f_ck] = [headDiameter(calc, stud), characteristicStrength(calc, concrete)];
  const byHead = pullOutByHead(calc, constant("k_2", 7.5), constant("d", stud.d, mm), d_2, f_ck);
  return calc.step("N_Rk,p,min", kN, en1992_4.section("7.2.1.5"))`min(${psi} * ${N_Rk_p}, ${byHead})`;
}

export function pullOutResistance(calc: Calc, method: Method, stud: StudSize, concrete: ConcreteClass): Quantity {
  const [clause, gamma_Mp] = [tensionTable(method), constant("γ_Mp", 1.5)];
  if (method === "en-1992-4")
    return calc.step("N_Rd,p", kN, clause)`${pullOutStrength(calc, stud, concrete)} / ${gamma_Mp}`;
  const [N_Rk_p, psi] = tabledPullOut(calc, clause, stud, concrete);
  return calc.step("N_Rd,p", kN, clause)`${psi} * ${N_Rk_p} / ${gamma_Mp}`;
}

/** The approval's annexes give no credit for uncracked concrete. */
export function anchorageOf(
  calc: Calc,
  {
    method,
    size,
    uncracked,
    wide_reinforcement,
  }: { method: Method; size: Quantity; uncracked: boolean; wide_reinforcement: boolean },
  layout: Layout,
  h_ef: Quantity,
  concrete: ConcreteClass,
): Anchorage {
  const stud = studSize(size.value);
  const f_c = (method === "en-1992-4" ? characteristicStrength : cubeStrengthOf)(calc, concrete);
  return {
    method,
    layout,
    stud,
    d: size,
    h_ef,
    f_c,
    isUncracked: uncracked && method !== "annex",
    wide_reinforcement,
    psi_M: undefined,
    fire: undefined,
  };
}
