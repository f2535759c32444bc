import { Calc } from "../../calc/calc";
import type { Criterion } from "../../calc/entries";
import { once } from "../../calc/once";
import { t } from "../../calc/text";
import { constant, kN, mm, mm2, percent, ratio, withValue, type Quantity } from "../../calc/units";
import { gamma_c } from "../../eurocode/standard";
import { barArea, stirrupSize, type Stirrups } from "../../eurocode/steel";
import { approval } from "./documents";
import type { Materials } from "./materials";
import { countStirrups, setSymbols } from "./stirrup-sets";

export interface NodeInput {
  readonly b_col: Quantity;
  readonly h_col: Quantity;
  readonly bars_col: Quantity;
  readonly d_col: Quantity;
  readonly N_col?: Quantity;
}

/** The beam or corbel that enters the node. */
export interface Member {
  readonly b: Quantity;
  readonly h: Quantity;
  /** A corbel lower than the column is deep counts as equally high. A frame's beam is outside the approval. */
  readonly mayBeLow: boolean;
  /** Annex 4 asks no least ratio of a corbel's column. Below it, the node is an open item. */
  readonly mayBeLight?: boolean;
}

interface NodeConcrete {
  readonly lambda: Quantity;
  readonly b_eff: Quantity;
  readonly V_j_cd: Quantity;
}

export const NODE_SET = setSymbols("sj");

/** The thinnest node stirrup, as in the catalogue's example. */
export const NODE_STIRRUP = 8;

const COLUMN_RATIO_RULE: Criterion = {
  id: "column_ratio",
  name: t("Column reinforcement ratio", "Bewehrungsgrad der Stütze"),
  clause: approval.eq(1),
  advice: t(
    "Use more or thicker column bars (bars_col, d_col).",
    "Mehr oder dickere Stützenstäbe wählen (bars_col, d_col).",
  ),
};

function columnRatio(calc: Calc, { b_col, h_col, bars_col, d_col }: NodeInput, member: Member): Quantity | undefined {
  const clause = approval.eq(1);
  const rho = calc.step("ρ_col", percent, clause)`100 * ${bars_col} * pi * ${d_col} ^ 2 / 4 / (${b_col} * ${h_col})`;
  if (member.mayBeLight && rho.value < 0.5) {
    calc.open(
      t(
        "Node: equations (3) to (7) hold from ρ_col = 0.5 % on, and the column has {0}. Verify the node's shear otherwise.",
        "Knoten: Die Gleichungen (3) bis (7) gelten ab ρ_col = 0,5 %, die Stütze hat {0}. Die Knotenquerkraft anders nachweisen.",
        rho,
      ),
      "d_col",
    );
    return undefined;
  }
  return calc.rule(COLUMN_RATIO_RULE, constant("", 0.5, percent), "≤", rho) ? rho : undefined;
}

const slendernessRules = once((h: string): Record<"least" | "most", Criterion> => {
  const clause = approval.eq(5);
  const advice = t("{0} / h_col must lie between 1.0 and 2.0.", "{0} / h_col muss zwischen 1,0 und 2,0 liegen.", h);
  const least = t("Least slenderness of the node", "Kleinste Schubschlankheit des Knotens");
  const most = t("Slenderness of the node", "Schubschlankheit des Knotens");
  return {
    least: { id: "node_slenderness_min", name: least, clause, advice },
    most: { id: "node_slenderness", name: most, clause, advice },
  };
});

function slenderness(calc: Calc, { h, mayBeLow }: Member, h_col: Quantity): Quantity | undefined {
  const clause = approval.eq(5);
  const step = calc.step("λ_j", ratio, clause);
  const lambda = mayBeLow ? step`max(1, ${h} / ${h_col})` : step`${h} / ${h_col}`;
  if (mayBeLow && h.value < h_col.value) {
    calc.record?.assume(
      t("In the node, h_c / h_col below 1.0 counts as 1.0.", "Im Knoten wird h_c / h_col unter 1,0 mit 1,0 angesetzt."),
    );
  }
  const { least, most } = slendernessRules(h.symbol);
  const isHigh = mayBeLow || calc.rule(least, constant("", 1), "≤", lambda);
  const isLow = calc.rule(most, lambda, "≤", constant("", 2));
  return isHigh && isLow ? lambda : undefined;
}

/** Eq. (5), or nothing for a node outside its range. */
export function nodeConcrete(calc: Calc, input: NodeInput, member: Member, f_ck: Quantity): NodeConcrete | undefined {
  const { b_col, h_col } = input;
  const rho = columnRatio(calc, input, member);
  const lambda = slenderness(calc, member, h_col);
  if (!rho || !lambda) return undefined;
  const clause = approval.eq(5);
  const b_eff = calc.step("b_eff", mm, clause)`min((${member.b} + ${b_col}) / 2, ${b_col})`;
  calc.record?.remark(t("Eq. (5) holds in N and mm.", "Gl. (5) gilt in N und mm."));
  const k_rho = calc.step(
    "k_ρ",
    ratio,
    clause,
  )`1 + (min(${rho}, ${constant("", 2, percent)}) - ${constant("", 0.5, percent)}) / ${constant("", 7.5, percent)}`;
  const V_j_cd = calc.step(
    "V_j,cd",
    kN,
    clause,
  )`1.55 * (1.2 - 0.3 * ${lambda}) * ${k_rho} * ${b_eff} * ${h_col} * (${f_ck} / ${gamma_c}) ^ (1 / 4)`;
  return { lambda, b_eff, V_j_cd };
}

/** Eq. (7), or nothing where the column's force leaves the node no resistance. */
export function nodeLimit(
  calc: Calc,
  input: NodeInput,
  { lambda, b_eff, V_j_cd }: NodeConcrete,
  f_ck: Quantity,
): Quantity | undefined {
  const { b_col, h_col, N_col } = input;
  const clause = approval.eq(7);
  if (!N_col || N_col.value >= 0) {
    calc.open(
      t(
        "Column force: give N_col, with compression negative. Without compression, γ_N1 cannot lower the node's upper limit.",
        "Stützennormalkraft: N_col angeben, Druck negativ. Ohne Druck kann γ_N1 den Höchstwert der Knotentragfähigkeit nicht abmindern.",
      ),
      "N_col",
    );
  }
  const gamma_N1 = N_col
    ? calc.step("γ_N1", ratio, clause)`min(1, 1.5 * (1 + 0.8 * ${N_col} / (${b_col} * ${h_col} * ${f_ck})))`
    : calc.lookup("γ_N1", ratio, clause, 1, t("N_col not given", "N_col nicht angegeben"));
  if (gamma_N1.value <= 0) {
    const advice = t(
      "N_col leaves the node no resistance. Enlarge the column.",
      "N_col lässt dem Knoten keine Tragfähigkeit. Stütze vergrößern.",
    );
    calc.fail({ id: "column_force", name: t("Column force", "Stützennormalkraft"), clause, advice });
    return undefined;
  }
  const gamma_N2 = calc.step("γ_N2", ratio, clause)`min(1, 1.9 - 0.6 * ${lambda})`;
  return calc.step(
    "V_j,Rd,max",
    kN,
    clause,
  )`min(${gamma_N1} * ${gamma_N2} * 0.3 * ${f_ck} / ${gamma_c} * ${b_eff} * ${h_col}, 2 * ${V_j_cd})`;
}

export function nodeShear(calc: Calc, A_s: Quantity, f_yd: Quantity, V_col: Quantity): Quantity {
  if (V_col.value > A_s.value * f_yd.value) {
    calc.open(
      t(
        "V_col exceeds the tie force and reverses the node's shear, which eq. (3) does not cover. Its size is checked.",
        "V_col übersteigt die Zuggurtkraft und kehrt die Knotenquerkraft um; das erfasst Gl. (3) nicht. Geprüft ist ihr Betrag.",
      ),
      "V_col",
    );
    return calc.step("V_jh", kN, approval.eq(3))`abs(${A_s} * ${f_yd} - ${V_col})`;
  }
  return calc.step("V_jh", kN, approval.eq(3))`${A_s} * ${f_yd} - ${V_col}`;
}

export function nodeStirrupArea(calc: Calc, V_jh: Quantity, V_j_cd: Quantity, f_yd: Quantity): Quantity {
  return calc.step("A_sj,req", mm2, approval.eq(6))`max(0, ${V_jh} - ${V_j_cd}) / (0.475 * ${f_yd})`;
}

export function nodeResistance(
  calc: Calc,
  V_j_cd: Quantity,
  A_sj_eff: Quantity,
  f_yd: Quantity,
  V_j_Rd_max: Quantity,
): Quantity {
  return calc.step("V_j,Rd", kN, approval.eq(6))`min(${V_j_cd} + 0.475 * ${A_sj_eff} * ${f_yd}, ${V_j_Rd_max})`;
}

const ENLARGE = t(
  "Enlarge the column, choose a stronger concrete, or use less anchor steel.",
  "Stütze vergrößern, eine höhere Betonfestigkeitsklasse oder weniger Ankerstahl wählen.",
);

const NODE_CHECK: Criterion = {
  id: "node",
  name: t("Node shear", "Knotenquerkraft"),
  clause: approval.eq(6),
  advice: t("Increase A_sj_eff, or leave it blank.", "A_sj_eff vergrößern oder leer lassen."),
};

const NODE_MAX_CHECK: Criterion = {
  id: "node_max",
  name: t("Node shear, upper limit", "Knotenquerkraft, Höchstwert"),
  clause: approval.eq(7),
  advice: ENLARGE,
};

export function checkNodeLimit(calc: Calc, V_jh: Quantity, V_j_Rd_max: Quantity): boolean {
  return calc.check(NODE_MAX_CHECK, V_jh, V_j_Rd_max);
}

/** The upper half of the node always lies above the compression zone. */
const stirrupZone = (member: Member): number => member.h.value / 2;

export function nodeStirrupSize(area: number, member: Member): number {
  return stirrupSize(area, stirrupZone(member), NODE_STIRRUP);
}

export type LoadedNode = NodeInput & { readonly V_col: Quantity };

/** Equations (1) and (3) to (7). Returns the stirrups that the node's shear calls for. */
export function checkNode(
  calc: Calc,
  input: LoadedNode & { readonly A_sj_eff: Quantity },
  member: Member,
  A_s: Quantity,
  { f_ck, f_yd }: Materials,
): Stirrups | undefined {
  calc.record?.heading(t("Node", "Knoten"));
  const concrete = nodeConcrete(calc, input, member, f_ck);
  const V_j_Rd_max = concrete && nodeLimit(calc, input, concrete, f_ck);
  if (!concrete || !V_j_Rd_max) return undefined;
  const { A_sj_eff } = input;
  const V_jh = nodeShear(calc, A_s, f_yd, input.V_col);
  nodeStirrupArea(calc, V_jh, concrete.V_j_cd, f_yd);
  const V_j_Rd = nodeResistance(calc, concrete.V_j_cd, A_sj_eff, f_yd, V_j_Rd_max);

  calc.check(V_jh.value > V_j_Rd_max.value ? { ...NODE_CHECK, advice: ENLARGE } : NODE_CHECK, V_jh, V_j_Rd);
  checkNodeLimit(calc, V_jh, V_j_Rd_max);
  if (A_sj_eff.value === 0) return undefined;

  const { n, size } = countStirrups(calc, NODE_SET, approval.eq(6), A_sj_eff, nodeStirrupSize(A_sj_eff.value, member));
  const stirrups = { count: n.value, diameter: size.value };
  calc.record?.detail(
    t(
      "Node: horizontal stirrups of {0} in all, above the compression zone: {1} Ø{2}, closed or as U-bars anchored over d, around the outer column bars.",
      "Knoten: waagerechte Bügel mit zusammen {0} oberhalb der Druckzone: {1} Ø{2}, geschlossen oder als Steckbügel mit der Verankerungslänge d, um die äußeren Stützenstäbe.",
      A_sj_eff,
      stirrups.count,
      stirrups.diameter,
    ),
  );
  return stirrups;
}

type ProposedNode = LoadedNode & Readonly<Partial<Record<"d_HSC" | "n_HSC" | "utilisation_max", Quantity>>>;

/** For a proposal: from the anchors' area to A_sj,eff, the whole mm² of the stirrups that carry the node's shear. */
export function nodeStirrupProposer(
  input: ProposedNode,
  member: Member,
  { f_ck, f_yd }: Materials,
): (A_s: number) => number {
  const concrete = Calc.scratch().run((calc) => nodeConcrete(calc, input, member, f_ck));
  if (!concrete) return () => 0;
  // Given anchors are held to no reserve, and nor are the stirrups that follow from them.
  const limit = input.d_HSC && input.n_HSC ? 1 : (input.utilisation_max?.value ?? 1);
  const most = limit < 1 ? (Calc.scratch().run((calc) => nodeLimit(calc, input, concrete, f_ck))?.value ?? 0) : 0;
  const calc = Calc.scratch();
  return (A_s) => {
    const V_jh = nodeShear(calc, constant("A_s", A_s, mm2), f_yd, input.V_col);
    // Stirrups give no reserve beyond eq. (7).
    const wanted = withValue(V_jh, Math.max(V_jh.value, Math.min(V_jh.value / limit, most)));
    const area = Math.ceil(nodeStirrupArea(calc, wanted, concrete.V_j_cd, f_yd).value);
    const perStirrup = 2 * barArea(nodeStirrupSize(area, member));
    return Math.floor(Math.ceil(area / perStirrup) * perStirrup);
  };
}
