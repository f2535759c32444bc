import type { Calc } from "../../../calc/calc";
import { assumed } from "../../../calc/document";
import { t } from "../../../calc/text";
import { kN, mm2, type Quantity } from "../../../calc/units";
import { checkCover } from "../../../eurocode/concrete";
import { areaOfBars } from "../../../eurocode/steel";
import { detailAnchors } from "../anchor-rules";
import { checkHeadDepth } from "../anchorage";
import {
  checkColumnAnchorage,
  checkColumnBars,
  checkColumnSection,
  COLUMN_HEADING,
  columnOf,
  HEADS_IN_COLUMN,
  STRAIGHT_COLUMN_BARS,
} from "../column";
import { placeColumnStirrups, type ColumnStirrups } from "../column-stirrups";
import { approval } from "../documents";
import { fitAcross, fitWidth, type Row } from "../fit";
import { fitLaps, withLapDistance, type LapRoom } from "../laps";
import { effectiveDepth, placeLayers, type Layers } from "../layers";
import { checkSteelGrade, materials, type Materials } from "../materials";
import { checkNode, NODE_STIRRUP, type Member } from "../node";
import { checkBeam, checkBeamFatigue, checkBeamJoint, checkScope } from "./beam";
import type { FrameNode } from "./fields";
import { barLengths, type Layout, type NodeBars } from "./lengths";

export interface FrameNodeOutcome extends Layout {
  readonly stirrups?: ColumnStirrups;
  readonly bars?: NodeBars;
}

export function asMember({ b_beam, h_beam }: Pick<FrameNode, "b_beam" | "h_beam">): Member {
  return { b: b_beam, h: h_beam, mayBeLow: false };
}

/** The approval asks for h_col, and the catalogue for h_beam in the beam. The longer zone meets both. */
export function beamZone({ h_col, h_beam }: FrameNode): number {
  return Math.max(h_col.value, h_beam.value);
}

/** Annex 3, section 2: a third more column steel than bending needs. */
function checkSway(calc: Calc, { T_col, C_col, bars_col, d_col }: FrameNode, f_yd: Quantity): void {
  const clause = approval.annex(3, 2);
  calc.record?.detail(
    t(
      "Sway frame: at the node, the column has a third more steel than bending needs, anchored outside the node ({0}).",
      "Verschieblicher Rahmen: Am Knoten erhält die Stütze ein Drittel mehr Bewehrung als aus Biegung nötig, außerhalb des Knotens verankert ({0}).",
      clause,
    ),
  );
  if (!T_col) {
    return calc.open(
      t(
        "Sway frame: give T_col to verify the column's additional third of steel.",
        "Verschieblicher Rahmen: T_col angeben, um das zusätzliche Drittel der Stützenbewehrung nachzuweisen.",
      ),
      "T_col",
    );
  }
  calc.record?.assume(
    t(
      "Sway frame: the column steel that bending needs is the larger bar force over f_yd.",
      "Verschieblicher Rahmen: Die Biegebewehrung der Stütze ist die größere Stabkraft geteilt durch f_yd.",
    ),
  );
  const force = calc.step("F_s,col", kN, clause)`max(abs(${T_col}), abs(${C_col ?? 0}))`;
  const required = calc.step("A_s,col,req", mm2, clause)`4 / 3 * ${force} / ${f_yd}`;
  const name = t("Column steel in a sway frame", "Stützenbewehrung im verschieblichen Rahmen");
  const advice = t(
    "Use more or thicker column bars (bars_col, d_col).",
    "Mehr oder dickere Stützenstäbe wählen (bars_col, d_col).",
  );
  calc.check({ id: "sway", name, clause, advice }, required, areaOfBars(calc, "A_s,col", bars_col, d_col));
}

function checkColumn(calc: Calc, input: FrameNode, { anchor }: Layers, strengths: Materials): void {
  calc.record?.heading(COLUMN_HEADING);
  checkColumnSection(calc, input, anchor, strengths);
  checkColumnBars(calc, input, anchor, approval.annex(3, 3));
  checkColumnAnchorage(calc, input, input.h_beam, strengths);
  if (input.sway) checkSway(calc, input, strengths.f_yd);
  calc.record?.detail(STRAIGHT_COLUMN_BARS);
  calc.record?.detail(HEADS_IN_COLUMN);
}

function detailZones(calc: Calc, input: FrameNode, d: Quantity, { anchor }: Layers): void {
  const clause = approval.annex(3, 4);
  calc.record?.detail(
    t(
      "Stirrups at no more than 100 mm: at least Ø{3} in the column over {0} above and below the node, and at least Ø{4} in the beam over {1} mm from the column's face ({2}).",
      "Bügel im Abstand von höchstens 100 mm: mindestens Ø{3} in der Stütze über {0} ober- und unterhalb des Knotens, mindestens Ø{4} im Riegel über {1} mm ab Stützenkante ({2}).",
      input.h_col,
      beamZone(input),
      clause,
      NODE_STIRRUP,
      anchor.d_sw,
    ),
  );
  calc.record?.detail(
    t(
      "In the node: closed stirrups, or U-bars anchored {0} into the beam, around the outer column bars; at least Ø{1}, at no more than 100 mm, shaped to EN 1992-1-1/NA, figure 8.5DE.",
      "Im Knoten: geschlossene Bügel oder {0} im Riegel verankerte Steckbügel um die äußeren Stützenstäbe; mindestens Ø{1} im Abstand von höchstens 100 mm, Form nach EN 1992-1-1/NA, Bild 8.5DE.",
      d,
      NODE_STIRRUP,
    ),
  );
  calc.record?.detail(
    t(
      "The beam's lower bars run straight into the node and end unbent in front of the column's rear bars. They do not count as compression steel ({0}).",
      "Die unteren Riegelstäbe laufen gerade in den Knoten und enden ungebogen vor den hinteren Stützenstäben. Sie zählen nicht als Druckbewehrung ({0}).",
      approval.annex(3, 3),
    ),
  );
  calc.record?.assume(
    t(
      "The beam is designed separately for shear and for service loads, and has no axial tension.",
      "Der Riegel wird für Querkraft und Gebrauchslasten gesondert bemessen und hat keinen Längszug.",
    ),
  );
}

function fitRow(calc: Calc, input: FrameNode, layers: Layers): Row {
  return fitAcross(
    calc,
    input,
    layers,
    input.b_beam,
    undefined,
    columnOf(input, asMember(input), approval.annex(3, 3)),
  );
}

function layOut(calc: Calc, input: FrameNode): LapRoom {
  const layers = placeLayers(calc, input, input.joint !== "monolithic", assumed);
  return { layers, row: fitRow(calc, input, layers) };
}

/** Annex 3. */
export function calculate(calc: Calc, input: FrameNode): FrameNodeOutcome {
  const { c_nom, h_beam } = input;
  const strengths = materials(calc, input.concrete);
  checkSteelGrade(calc, input.d_HSC, input.stainless);
  calc.record?.heading(t("Scope", "Geltungsbereich"));
  checkCover(calc, c_nom);
  checkScope(calc, input);

  const layers = placeLayers(calc, withLapDistance(calc, input, layOut), input.joint !== "monolithic", assumed);
  const d = effectiveDepth(calc, h_beam, layers);
  checkHeadDepth(calc, layers, c_nom, h_beam);
  const row = fitRow(calc, input, layers);
  const layout = { layers, row, side: fitLaps(calc, input, { layers, row }, h_beam) };
  detailAnchors(calc, input, layers, row);
  if (!strengths || !row.passage) return layout;

  const tie = checkBeam(calc, input, layers, d, strengths);
  const node = checkNode(calc, input, asMember(input), layers.A_s, strengths);
  const stirrups = placeColumnStirrups(calc, layers, row.passage, node, {
    c_nom,
    h: h_beam,
    isHeaded: true,
    x_c: tie?.x_c,
  });
  checkColumn(calc, input, layers, strengths);
  checkBeamJoint(calc, input, layers, tie, strengths);
  if (tie) checkBeamFatigue(calc, input, layers, d, tie);
  detailZones(calc, input, d, layers);
  return {
    layers,
    row,
    side: layout.side,
    stirrups,
    bars: barLengths(calc, input, layout, tie, stirrups.c_head, strengths),
  };
}

/** The checks that place no steel. Laps may set the layers further apart, which helps none of them. */
export function screen(calc: Calc, input: FrameNode): void {
  const strengths = materials(calc, input.concrete);
  const layers = placeLayers(calc, input, input.joint !== "monolithic", assumed);
  const d = effectiveDepth(calc, input.h_beam, layers);
  checkHeadDepth(calc, layers, input.c_nom, input.h_beam);
  fitWidth(calc, input, layers, input.b_beam, undefined);
  if (strengths) checkBeam(calc, input, layers, d, strengths);
}
