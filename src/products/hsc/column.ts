import type { Calc } from "../../calc/calc";
import type { Criterion } from "../../calc/entries";
import type { Text } from "../../calc/text";
import { t } from "../../calc/text";
import { constant, count, kN, mm, type Quantity } from "../../calc/units";
import { bondStress } from "../../eurocode/bond";
import { approval } from "./documents";
import type { Column } from "./fit";
import type { Materials } from "./materials";
import type { NodeInput } from "./node";
import { nodeStirrupSize, type Member } from "./node";
import { columnMinimum, type Anchor } from "./tables";

export const COLUMN_HEADING = t("Column", "Stütze");

/** The column as the anchors must pass through it. */
export function columnOf(input: NodeInput & { readonly A_sj_eff: Quantity }, member: Member, clause: Text): Column {
  const { b_col, bars_col, d_col, A_sj_eff } = input;
  return { b_col, bars_col, d_col, d_sj: constant("d_sj", nodeStirrupSize(A_sj_eff.value, member), mm), clause };
}

const COLUMN_WIDTH_RULE: Criterion = {
  id: "column_width",
  name: t("Column width", "Stützenbreite"),
  clause: approval.table(2),
  advice: t("Enlarge the column, or use thinner anchors.", "Stütze vergrößern oder dünnere Anker wählen."),
};

const COLUMN_DEPTH_RULE: Criterion = {
  ...COLUMN_WIDTH_RULE,
  id: "column_depth",
  name: t("Column depth", "Stützentiefe"),
};

/** Table 2: the section that anchors the heads. */
export function checkColumnSection(
  calc: Calc,
  { b_col, h_col }: NodeInput,
  anchor: Anchor,
  { concrete, f_ck }: Materials,
): void {
  const clause = approval.table(2);
  const source = t("HSC {0} in {1}", "HSC {0} in {1}", anchor.d, concrete);
  const [width, depth] = columnMinimum(anchor.d, f_ck.value);
  const b_min = calc.lookup("b_col,min", mm, clause, width, source);
  const h_min = calc.lookup("h_col,min", mm, clause, depth, source);
  calc.rule(COLUMN_WIDTH_RULE, b_min, "≤", b_col);
  calc.rule(COLUMN_DEPTH_RULE, h_min, "≤", h_col);
}

const COLUMN_BARS_RULE: Criterion = {
  id: "column_bars",
  name: t("Column bar diameter", "Durchmesser der Stützenstäbe"),
  clause: approval.table(2),
  advice: t("Use thicker column bars or thinner anchors.", "Dickere Stützenstäbe oder dünnere Anker wählen."),
};

const CORNER_BARS = t("A column bar on either side of the anchors", "Ein Stützenstab beiderseits der Anker");
const TWO_BARS = t("Place at least two bars in the outer face.", "Mindestens zwei Stäbe an der Außenseite anordnen.");

/** Thick enough by table 2, and one on either side of the anchors by `cornerClause`. */
export function checkColumnBars(calc: Calc, { bars_col, d_col }: NodeInput, anchor: Anchor, cornerClause: Text): void {
  const clause = approval.table(2);
  const d_min = calc.lookup("d_col,min", mm, clause, anchor.d_col_min, t("HSC {0}", "HSC {0}", anchor.d));
  calc.rule(COLUMN_BARS_RULE, d_min, "≤", d_col);
  calc.rule(
    { id: "corner_bars", name: CORNER_BARS, clause: cornerClause, advice: TWO_BARS },
    constant("", 2, count),
    "≤",
    bars_col,
  );
  calc.record?.assume(
    t(
      "The column is designed separately, for this connection's forces too.",
      "Die Stütze wird gesondert bemessen, auch für die Kräfte dieses Anschlusses.",
    ),
  );
}

type ColumnForces = NodeInput & { readonly T_col?: Quantity; readonly C_col?: Quantity };

export function columnAnchorageLength(
  calc: Calc,
  { bars_col, d_col, T_col, C_col }: Omit<ColumnForces, "b_col" | "h_col">,
  f_ctk: Quantity,
): Quantity {
  const f_bd = bondStress(calc, f_ctk, "good", d_col, "f_bd,col");
  const [T, C] = [T_col ?? constant("T_col", 0, kN), C_col ?? constant("C_col", 0, kN)];
  return calc.step("l_b,col", mm, approval.eq(2))`(abs(${T}) + abs(${C})) / (${f_bd} * ${bars_col} * pi * ${d_col})`;
}

const COLUMN_ANCHORAGE = t("Anchorage of the column bars", "Verankerung der Stützenstäbe");
const NO_COLUMN_FORCES = t(
  "{0}, eq. (2): give T_col and C_col from the column's design.",
  "{0}, Gl. (2): T_col und C_col aus der Stützenbemessung angeben.",
  COLUMN_ANCHORAGE,
);

/** Eq. (2). One force alone is checked, since it may already fail, and the item stays open. */
export function checkColumnAnchorage(calc: Calc, input: ColumnForces, l_j: Quantity, { f_ctk }: Materials): void {
  const { T_col, C_col } = input;
  if (!T_col || !C_col) calc.open(NO_COLUMN_FORCES, T_col ? "C_col" : "T_col");
  if (!T_col && !C_col) return;
  const advice = t(
    "Use more and thinner column bars, or a higher node.",
    "Mehr und dünnere Stützenstäbe oder einen höheren Knoten wählen.",
  );
  calc.check(
    { id: "column_anchorage", name: COLUMN_ANCHORAGE, clause: approval.eq(2), advice },
    columnAnchorageLength(calc, input, f_ctk),
    l_j,
  );
  calc.record?.assume(t("The column's bars have good bond.", "Die Stützenstäbe liegen im guten Verbundbereich."));
}

export const HEADS_IN_COLUMN = t(
  "Column: the heads lie behind the outer bars and inside the stirrups, with their cover. At least one column bar lies between the anchors and each side face.",
  "Stütze: Die Köpfe liegen hinter den äußeren Stäben und innerhalb der Bügel, mit Betondeckung. Zwischen den Ankern und jeder Seitenfläche liegt mindestens ein Stützenstab.",
);

export const STRAIGHT_COLUMN_BARS = t(
  "Column: the bars run straight through the node, with at least 0.5 % of the section in each of the two faces ({0}).",
  "Stütze: Die Stäbe laufen gerade durch den Knoten, mit mindestens 0,5 % des Querschnitts an jeder der beiden Seiten ({0}).",
  approval.annex(3, 2),
);
