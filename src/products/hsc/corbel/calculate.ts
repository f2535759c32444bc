import type { Calc } from "../../../calc/calc";
import type { Criterion } from "../../../calc/entries";
import { assumed, geometry } from "../../../calc/document";
import { t } from "../../../calc/text";
import { constant, kN, mm, ratio, type Quantity } from "../../../calc/units";
import { checkCover } from "../../../eurocode/concrete";
import { detailAnchors } from "../anchor-rules";
import { approval, catalogue } from "../documents";
import { fitAcross, fitWidth, type Row } from "../fit";
import { checkJoint, detailJoint, JOINT_HEADING, jointResistance, jointWidth } from "../joint";
import { effectiveDepth, placeLayers, type Layers } from "../layers";
import { checkSteelGrade, materials, type Materials } from "../materials";
import { checkStrut, checkTie, strutResistance, tieArea } from "../strut";
import { checkAnchorage, checkOverhang } from "./anchorage";
import { checkBearing } from "./bearing";
import { checkColumn, columnSection, type ColumnSteel } from "./column";
import type { Corbel } from "./fields";
import { orderBars, type CorbelBars } from "./order";
import { checkOutline } from "./outline";
import { checkCorbelFatigue, checkCrackWidth } from "./service";
import { checkHeadStirrups } from "./stirrup-room";
import { splittingStirrups, type Forces, type SplittingStirrups } from "./stirrups";
import { compressionZone, horizontalLoad, leverArm, tieForce } from "./tie";

/** What the cage and the drawing need. The optional members are absent after a failed precondition. */
export interface CorbelOutcome {
  readonly layers: Layers;
  readonly row: Row;
  readonly H_Ed: Quantity;
  readonly splitting?: SplittingStirrups;
  readonly column?: ColumnSteel;
  readonly bars?: CorbelBars;
}

const SLENDERNESS_RULE: Criterion = {
  id: "slenderness",
  name: t("Corbel slenderness a_c / h_c", "Konsolschlankheit a_c / h_c"),
  clause: catalogue.page(7),
  advice: t(
    "From a_c / h_c = 1.0 on this is a cantilever. Increase h_c or reduce a_c.",
    "Ab a_c / h_c = 1,0 liegt ein Kragarm vor. h_c vergrößern oder a_c verkleinern.",
  ),
};

function isCorbel(calc: Calc, { a_c, h_c }: Corbel): boolean {
  const clause = catalogue.page(7);
  const slenderness = calc.step("λ_c", ratio, clause)`${a_c} / ${h_c}`;
  return calc.rule(SLENDERNESS_RULE, slenderness, "<", constant("", 1));
}

/** A corbel wider than its column can bear on the column's width only. Returns the resistance that counts. */
function strutAtColumn(calc: Calc, { b_c, b_col, F_Ed }: Corbel, V_Rd_max: Quantity): Quantity {
  if (b_c.value <= b_col.value) return V_Rd_max;
  const V_Rd_col = calc.step("V_Rd,col", kN, assumed)`${V_Rd_max} * ${b_col} / ${b_c}`;
  const name = t("Concrete strut at the column's width", "Betondruckstrebe in Stützenbreite");
  calc.check(
    { id: "strut_column", name, clause: assumed, advice: t("Widen the column.", "Stütze verbreitern.") },
    F_Ed,
    V_Rd_col,
  );
  calc.record?.assume(
    t(
      "Strut, lever arm and joint count the column's width only.",
      "Druckstrebe, Hebelarm und Fuge sind nur mit der Stützenbreite angesetzt.",
    ),
  );
  calc.open(
    t(
      "The corbel is wider than the column. Verify the transfer of the load across its width.",
      "Die Konsole ist breiter als die Stütze. Die Lastabtragung in Querrichtung nachweisen.",
    ),
    "b_c",
  );
  return V_Rd_col;
}

/** Equations (8) and (10) to (12). */
function strutAndTie(
  calc: Calc,
  input: Corbel,
  layers: Layers,
  d: Quantity,
  H_Ed: Quantity,
  { f_ck, f_yd }: Materials,
): Forces | undefined {
  const { F_Ed, b_c, a_c, d_L } = input;
  calc.record?.heading(t("Strut and tie", "Druckstrebe und Zuggurt"));
  const ownResistance = strutResistance(calc, b_c, d, f_ck);
  checkStrut(calc, F_Ed, ownResistance);
  const V_Rd_max = strutAtColumn(calc, input, ownResistance);
  if (F_Ed.value > V_Rd_max.value) {
    calc.record?.remark(
      t(
        "Above V_Rd,max there is no lever arm. Nothing that depends on the tie force can be checked.",
        "Über V_Rd,max gibt es keinen Hebelarm. Was von der Zuggurtkraft abhängt, ist nicht nachweisbar.",
      ),
    );
    return undefined;
  }
  const z_0 = leverArm(calc, d, F_Ed, V_Rd_max);
  const a_H = calc.step("a_H", mm, geometry)`${layers.d_1} + ${d_L}`;
  const Z_Ed = tieForce(calc, F_Ed, H_Ed, a_c, a_H, z_0);
  const A_s_req = tieArea(calc, approval.eq(12), Z_Ed, f_yd);
  checkTie(calc, approval.eq(12), A_s_req, layers.A_s);
  return { d, H_Ed, V_Rd_max, z_0, Z_Ed, A_s_req };
}

/** Returns the compression zone, if the joint needs it. */
function checkShearJoint(
  calc: Calc,
  input: Corbel,
  { A_s }: Layers,
  { d, z_0, H_Ed }: Forces,
  strengths: Materials,
): Quantity | undefined {
  const { joint, b_c, b_col, h_c, u, F_Ed } = input;
  if (joint === "monolithic") return undefined;
  calc.record?.heading(JOINT_HEADING);
  const x_c = joint === "key" && H_Ed.value > 0 ? compressionZone(calc, d, z_0) : undefined;
  const V_Rdj = jointResistance(calc, { joint, b_j: jointWidth(b_c, b_col), h: h_c, u }, strengths, A_s, x_c);
  if (V_Rdj) checkJoint(calc, F_Ed, V_Rdj);
  detailJoint(calc, joint, u);
  return x_c;
}

/** Annex 4. */
export function calculate(calc: Calc, input: Corbel): CorbelOutcome {
  const strengths = materials(calc, input.concrete);
  checkSteelGrade(calc, input.d_HSC, input.stainless);
  calc.record?.heading(t("Scope and loads", "Geltungsbereich und Lasten"));
  const isInScope = isCorbel(calc, input);
  checkCover(calc, input.c_nom);
  const H_Ed = horizontalLoad(calc, input);

  const layers = placeLayers(calc, input, input.joint !== "monolithic");
  const d = effectiveDepth(calc, input.h_c, layers);
  const row = fitAcross(calc, input, layers, input.b_c, approval.table(4), columnSection(input, layers));
  detailAnchors(calc, input, layers, row);
  if (!strengths || !isInScope) return { layers, row, H_Ed };

  checkBearing(calc, input, layers.d_1, strengths.f_cd);
  const forces = strutAndTie(calc, input, layers, d, H_Ed, strengths);
  calc.record?.heading(t("Anchorage in the corbel", "Verankerung in der Konsole"));
  const depth = checkOutline(calc, input, layers);
  const spare = checkAnchorage(calc, input, { layers, row, b: input.b_c, depth }, forces?.Z_Ed, strengths);
  const x_sw = checkHeadStirrups(calc, input, layers);
  const x_c = forces && checkShearJoint(calc, input, layers, forces, strengths);
  const column = checkColumn(calc, input, layers, row, forces, x_c, strengths);
  const around = { layers, row, x_sw, column: column.stirrups };
  const splitting = forces && splittingStirrups(calc, input, around, forces, strengths);
  if (forces) {
    checkCorbelFatigue(calc, input, layers, forces);
    checkCrackWidth(calc, input, layers, forces.Z_Ed, strengths);
  }
  return { layers, row, H_Ed, splitting, column, bars: orderBars(calc, input, row.plate, column, spare) };
}

/** The checks that place no steel. */
export function screen(calc: Calc, input: Corbel): void {
  const strengths = materials(calc, input.concrete);
  const isInScope = isCorbel(calc, input);
  const layers = placeLayers(calc, input, input.joint !== "monolithic");
  const d = effectiveDepth(calc, input.h_c, layers);
  fitWidth(calc, input, layers, input.b_c, approval.table(4));
  if (!strengths || !isInScope) return;
  checkBearing(calc, input, layers.d_1, strengths.f_cd);
  const forces = strutAndTie(calc, input, layers, d, horizontalLoad(calc, input), strengths);
  checkOverhang(calc, input, layers);
  if (forces) checkShearJoint(calc, input, layers, forces, strengths);
}
