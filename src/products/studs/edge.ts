import type { Calc } from "../../calc/calc";
import { assumed, geometry } from "../../calc/document";
import { t, type Text } from "../../calc/text";
import { constant, degree, kN, mm, mm2, ratio, type Quantity } from "../../calc/units";
import { concreteFactor, fireFactor, gamma_Mc, type Anchorage } from "./anchorage";
import { etag } from "./documents";
import type { EdgeLoad } from "./edge-load";
import { across, distanceTo, edgesOn, largest, least, projectedLength, type Edge, type Stud } from "./layout";
import { sectionOn } from "./methods";

export interface Member {
  readonly h: Quantity;
  readonly c_nom: Quantity;
  readonly edge_reinforcement: "none" | "bar" | "stirrups";
}

export interface EdgeResistance {
  readonly V_Rd_c: Quantity;
  readonly A_c_V: Quantity;
  /** 1.5 c_1, by which the body reaches beyond the row and into the member. */
  readonly reach: number;
}

export function edgeClause({ method }: Anchorage): Text {
  return method === "annex" ? etag.section("5.2.3.4") : sectionOn("edge", method);
}

/** The edges that shear can break: those nearer than max(10 h_ef, 60 d). */
export function nearEdges({ layout, h_ef, d }: Anchorage): Edge[] {
  return layout.edges.filter(({ c }) => c.value < Math.max(10 * h_ef.value, 60 * d.value));
}

/** In a narrow, thin member the edge counts as nearer. */
function countedDistance(
  calc: Calc,
  anchorage: Anchorage,
  c_1: Quantity,
  corners: readonly Quantity[],
  n: number,
  spacing: Quantity | undefined,
  h: Quantity,
): Quantity {
  const c_2 = largest(corners);
  if (corners.length < 2 || !c_2 || Math.max(c_2.value, h.value) >= 1.5 * c_1.value) return c_1;
  calc.record?.remark(t("The member is narrow and thin.", "Das Bauteil ist schmal und dünn."));
  const isOuter = anchorage.method === "en-1992-4" && spacing && n > 2;
  if (isOuter)
    calc.record?.assume(
      t(
        "Narrow, thin member: s_2,max runs between the outer studs.",
        "Schmales, dünnes Bauteil: s_2,max reicht über die äußeren Bolzen.",
      ),
    );
  const s = isOuter ? calc.step("s_2,max", mm, assumed)`${n - 1} * ${spacing}` : spacing;
  const step = calc.step("c'_1", mm, edgeClause(anchorage));
  return s ? step`min(${c_1}, max(${c_2} / 1.5, ${h} / 1.5, ${s} / 3))` : step`max(${c_2}, ${h}) / 1.5`;
}

function reinforcementFactor(
  calc: Calc,
  clause: Text,
  { method, isUncracked, h_ef }: Anchorage,
  { edge_reinforcement, c_nom }: Member,
): Quantity {
  const factor = (value: number, source: Text): Quantity => calc.lookup("ψ_re,V", ratio, clause, value, source);
  const isEn = method === "en-1992-4";
  if (isUncracked) return factor(isEn ? 1 : 1.4, t("uncracked", "ungerissen"));
  if (edge_reinforcement === "none") return factor(1, t("no edge reinforcement", "keine Randbewehrung"));
  if (h_ef.value < 2.5 * c_nom.value)
    return factor(
      1,
      t("h_ef is below 2.5 times the edge bar's cover", "h_ef liegt unter der 2,5-fachen Deckung des Randstabs"),
    );
  return edge_reinforcement === "bar"
    ? factor(isEn ? 1 : 1.2, t("edge bar without stirrups", "Randstab ohne Bügel"))
    : factor(1.4, t("edge bar and stirrups", "Randstab und Bügel"));
}

interface Body {
  readonly c_1: Quantity;
  readonly h: Quantity;
  readonly alpha: Quantity;
  /** The product of the factors that every edition shares. */
  readonly shared: Quantity;
}

function bearingLength(calc: Calc, clause: Text, { method, d, h_ef }: Anchorage): Quantity {
  if (method === "annex") return h_ef;
  const step = calc.step("l_f", mm, clause);
  if (method === "cen-ts") return step`min(${h_ef}, 8 * ${d})`;
  return d.value <= 24 ? step`min(${h_ef}, 12 * ${d})` : step`min(${h_ef}, max(8 * ${d}, ${constant("", 300, mm)}))`;
}

/** EN 1992-4, 7.2.2.5(8): two studs whose shears oppose under torsion weaken the concrete between them. */
function torsionFactor(calc: Calc, { method, h_ef }: Anchorage, edge: Edge, opposedAt: number): Quantity | undefined {
  if (method !== "en-1992-4" || opposedAt > 1.5 * (h_ef.value + edge.c.value)) return undefined;
  calc.record?.assume(
    t(
      "Concrete edge: the factor 0.8 holds for every pair of studs within 1.5 (h_ef + c_1) whose shears oppose under torsion.",
      "Betonkantenbruch: Der Faktor 0,8 gilt für jedes Bolzenpaar innerhalb 1,5 (h_ef + c_1), dessen Querkräfte unter Torsion gegenläufig sind.",
    ),
  );
  return calc.lookup("k_T", ratio, sectionOn("edge", method), 0.8, t("opposing shears", "gegenläufige Querkräfte"));
}

/** EN 1992-4, CEN/TS and the ETAG of 2010, which differ in k, l_f and the weight of shear along the edge. */
function byExponents(calc: Calc, anchorage: Anchorage, { c_1, h, alpha, shared }: Body, symbol: string): Quantity {
  const { method, d, f_c, isUncracked } = anchorage;
  const clause = edgeClause(anchorage);
  const [k, along] =
    method === "en-1992-4" ? [constant("k_9", isUncracked ? 2.4 : 1.7), 0.5] : [method === "annex" ? 1.7 : 1.6, 0.4];
  const l_f = bearingLength(calc, clause, anchorage);
  const a = calc.step("α", ratio, clause)`0.1 * sqrt(${l_f} / ${c_1})`;
  const b = calc.step("β", ratio, clause)`0.1 * (${d} / ${c_1}) ^ 0.2`;
  const V_0 = calc.step("V⁰_Rk,c", kN, clause)`${k} * ${d} ^ ${a} * ${l_f} ^ ${b} * sqrt(${f_c}) * ${c_1} ^ 1.5`;
  const psi_h = calc.step("ψ_h,V", ratio, clause)`max(1, sqrt(1.5 * ${c_1} / ${h}))`;
  const psi_alpha = calc.step("ψ_α,V", ratio, clause)`1 / sqrt(cos(${alpha}) ^ 2 + (${along} * sin(${alpha})) ^ 2)`;
  return calc.step(symbol, kN, clause)`${V_0} * ${shared} * ${psi_h} * ${psi_alpha}`;
}

function byEarlierEtag(calc: Calc, { d, h_ef, f_c }: Anchorage, { c_1, h, alpha, shared }: Body): Quantity {
  const clause = t("{0}, earlier edition", "{0}, frühere Ausgabe", etag.name);
  const V_0 = calc.step(
    "V⁰_Rk,c",
    kN,
    clause,
  )`0.45 * sqrt(${d}) * (${h_ef} / ${d}) ^ 0.2 * sqrt(${f_c}) * ${c_1} ^ 1.5`;
  const psi_h = calc.step("ψ_h,V", ratio, clause)`max(1, (1.5 * ${c_1} / ${h}) ^ (1 / 3))`;
  const psi_alpha =
    alpha.value <= 55 * degree.factor
      ? calc.lookup("ψ_α,V", ratio, clause, 1, t("α_V up to 55°", "α_V bis 55°"))
      : calc.step("ψ_α,V", ratio, clause)`1 / (cos(${alpha}) + 0.5 * sin(${alpha}))`;
  return calc.step("V_Rk,c,old", kN, clause)`${V_0} * ${shared} * ${psi_h} * ${psi_alpha}`;
}

/** V_Rd,c of studs in the row at an edge. */
export function edgeResistance(
  calc: Calc,
  anchorage: Anchorage,
  member: Member,
  edge: Edge,
  row: readonly Stud[],
  { alpha, e_V, opposedAt = Infinity }: Omit<EdgeLoad, "V">,
): EdgeResistance {
  const { layout, method, fire } = anchorage;
  const { h } = member;
  const clause = edgeClause(anchorage);
  const s = row.length > 1 ? layout.spacing[across(edge.axis)] : undefined;
  const corners = edgesOn(layout, across(edge.axis)).map((side) => distanceTo(calc, layout, side, row));
  const c_1 = countedDistance(calc, anchorage, edge.c, corners, row.length, s, h);
  const reach = calc.step("c_cr,V", mm, clause)`1.5 * ${c_1}`;
  const length = projectedLength(calc, "l_V", geometry, corners, row.length, s, reach);
  const A_c_V = calc.step("A_c,V", mm2, clause)`${length} * min(${h}, ${reach})`;
  const c_2 = least(corners);
  const psi_s = c_2
    ? calc.step("ψ_s,V", ratio, clause)`min(1, 0.7 + 0.3 * ${c_2} / ${reach})`
    : calc.lookup("ψ_s,V", ratio, clause, 1, t("no corner", "keine Ecke"));
  const psi_ec = calc.step("ψ_ec,V", ratio, clause)`1 / (1 + 2 * ${e_V} / (3 * ${c_1}))`;
  const psi_re = reinforcementFactor(calc, clause, anchorage, member);
  const shared = calc.step("k_V", ratio, clause)`${A_c_V} / (4.5 * ${c_1} ^ 2) * ${psi_s} * ${psi_ec} * ${psi_re}`;
  const body = { c_1, h, alpha, shared };
  if (method !== "annex") {
    const V_Rk_c = byExponents(calc, anchorage, body, "V_Rk,c");
    const factors = [torsionFactor(calc, anchorage, edge, opposedAt), fire && fireFactor(calc, fire)].filter(
      (k) => k !== undefined,
    );
    const step = calc.step(fire ? "V_Rd,c,fi" : "V_Rd,c", kN, clause);
    const V_Rd_c = step(["", ...factors.map(() => "*"), "/", ""], ...factors, V_Rk_c, concreteFactor(anchorage));
    return { A_c_V, reach: reach.value, V_Rd_c };
  }
  calc.record?.assume(
    t(
      "Concrete edge: the approval names no edition of ETAG 001, so the lower of two counts. The earlier one's formulas are unconfirmed.",
      "Betonkantenbruch: Die Zulassung nennt keine Ausgabe der ETAG 001; es gilt der kleinere Wert aus zwei Ausgaben. Die Formeln der früheren sind unbestätigt.",
    ),
  );
  const [later, earlier] = [byExponents(calc, anchorage, body, "V_Rk,c,2010"), byEarlierEtag(calc, anchorage, body)];
  return {
    A_c_V,
    reach: reach.value,
    V_Rd_c: calc.step("V_Rd,c", kN, assumed)`min(${later}, ${earlier}) / ${gamma_Mc}`,
  };
}
