import type { Calc } from "../../../calc/calc";
import { t } from "../../../calc/text";
import type { Quantity } from "../../../calc/units";
import { checkCover } from "../../../eurocode/concrete";
import { detailAnchors } from "../anchor-rules";
import { checkHeadDepth } from "../anchorage";
import { checkBearing } from "../corbel/bearing";
import { horizontalLoad } from "../corbel/tie";
import { approval } from "../documents";
import { checkFatigue, FATIGUE, stressRange } from "../fatigue";
import { fitAcross, type Row } from "../fit";
import { effectiveDepth, placeLayers, type Layers } from "../layers";
import { checkSteelGrade, materials } from "../materials";
import { checkStrut, checkTie, strutResistance, tieArea } from "../strut";
import { anchorLength, checkHeads } from "./anchorage";
import { checkLoops, placeBottomTie, type BottomTie, type LoopShape } from "./bottom-tie";
import type { HalfJoint } from "./fields";
import {
  checkHangerGroup,
  checkVerticalTies,
  fitInHangers,
  placeHangers,
  type Hangers,
  type SecondTie,
} from "./hangers";
import { horizontalUBars, verticalStirrups, type NibSet, type NibUBars } from "./nib-stirrups";
import { checkNodes } from "./nodes";
import { leaveBottomBarsOpen, stateReadings } from "./readings";
import { hasLever, isShortNib, solveTruss, type Truss } from "./truss";

/** What follows from the forces. */
export interface Needs {
  readonly truss: Truss;
  readonly L: Quantity;
  readonly second: SecondTie;
  readonly loopShape?: LoopShape;
  readonly vertical: NibSet;
  readonly horizontal: NibUBars;
}

export interface HalfJointOutcome {
  readonly layers: Layers;
  readonly row: Row;
  readonly H_Ed: Quantity;
  readonly hangers: Hangers;
  readonly bottom: BottomTie;
  /** Absent after a failed precondition. */
  readonly needs?: Needs;
}

export function calculate(calc: Calc, input: HalfJoint): HalfJointOutcome {
  const { b, h, h_n, l_n, a_0, a_L, b_L, d_L, c_nom, V_Ed, V_max } = input;
  stateReadings(calc, input);
  const strengths = materials(calc, input.concrete);
  checkSteelGrade(calc, input.d_HSC, input.stainless);
  calc.record?.heading(t("Scope and loads", "Geltungsbereich und Lasten"));
  checkCover(calc, c_nom);
  const H_Ed = horizontalLoad(calc, { F_Ed: V_Ed, H_Ed: input.H_Ed, friction_excluded: input.friction_excluded });

  const layers = placeLayers(calc, input, false, approval.table(7));
  const d = effectiveDepth(calc, h_n, layers);
  checkHeadDepth(calc, layers, c_nom, h_n);
  const row = fitAcross(calc, input, layers, b, approval.table(7));
  detailAnchors(calc, input, layers, row);

  calc.record?.heading(t("Places of the hangers and the bottom tie", "Lage von Aufhängung und Untergurt"));
  const hangers = placeHangers(calc, input, layers);
  const { x_v, l_C, d_2 } = hangers;
  fitInHangers(calc, input, hangers, row);
  const bottom = placeBottomTie(calc, input, layers, hangers);
  checkHangerGroup(calc, h, l_C, bottom.d_b);
  const scope = [isShortNib(calc, a_0, x_v, h_n), hasLever(calc, d_2, d), bottom.isBelowAnchors];
  const placed = { layers, row, H_Ed, hangers, bottom };
  if (!strengths || scope.includes(false)) return placed;

  const { f_ck, f_cd, f_yd } = strengths;
  checkBearing(calc, { a_L, b_L, a_c: a_0, l_c: l_n, b_c: b, c_nom, F_Ed: V_Ed }, layers.d_1, f_cd);
  calc.record?.heading(t("Strut-and-tie model", "Stabwerkmodell"));
  const V_Rd_max = strutResistance(calc, b, d, f_ck);
  const nib = { V_Ed, H_Ed, V_Rd_max, a_0, d_L, x_v, d, d_1: layers.d_1, d_2 };
  const truss = checkStrut(calc, V_Ed, V_Rd_max) && solveTruss(calc, nib, h, bottom.d_b);
  if (!truss) return placed;

  calc.record?.heading(t("Tie, hangers and second tie", "Zugband, Aufhängung und zweites Zugband"));
  const A_s_req = tieArea(calc, approval.eq(12), truss.T_h, f_yd);
  checkTie(calc, approval.eq(12), A_s_req, layers.A_s);
  const second = checkVerticalTies(calc, input, hangers, truss.x_E, f_yd);
  if (bottom.loops) calc.record?.heading(t("U-bars of the bottom tie", "Schlaufen des Untergurts"));
  const loopShape = bottom.loops && checkLoops(calc, input, bottom.loops, hangers, truss.T_b, strengths);
  leaveBottomBarsOpen(calc, input, truss.T_b, l_C);
  checkNodes(calc, input, nib, truss, bottom.d_b, strengths);

  calc.record?.heading(t("Anchorage at both ends", "Verankerung an beiden Enden"));
  checkHeads(calc, input, { layers, row, b, depth: h_n }, truss, strengths);
  const L = anchorLength(calc, input, layers, x_v, truss, strengths);
  calc.record?.heading(t("Stirrups in the nib", "Bügel in der Konsole"));
  const vertical = verticalStirrups(calc, input, layers, hangers, f_yd);
  const horizontal = horizontalUBars(calc, input, layers, hangers, d, A_s_req, strengths);
  if (V_max) {
    calc.record?.heading(FATIGUE);
    checkFatigue(
      calc,
      stressRange(calc, truss.T_h, V_Ed, V_max, input.V_min, layers.A_s),
      { layers, b, d },
      input.cycles,
    );
  }
  return { needs: { truss, L, second, loopShape, vertical, horizontal }, ...placed };
}
