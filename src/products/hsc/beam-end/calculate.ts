import type { Calc } from "../../../calc/calc";
import { assumed, geometry } from "../../../calc/document";
import { t } from "../../../calc/text";
import { kN, mm, type Quantity } from "../../../calc/units";
import { bondStress, germanLapLength } from "../../../eurocode/bond";
import { checkCover } from "../../../eurocode/concrete";
import { germanAnnex } from "../../../eurocode/standard";
import { detailAnchors } from "../anchor-rules";
import { checkHeadDepth, needsProof, proveAnchorage, type HeadZone } from "../anchorage";
import { beginLengths, lappedBar, lengthOf } from "../bars";
import { approval } from "../documents";
import { checkFatigue, FATIGUE, stressRange } from "../fatigue";
import { fitAcross, fitWidth, type Row } from "../fit";
import { detailLaps, fitLaps, leaveLengthOpen, withLapDistance, type LapRoom, type LapSide } from "../laps";
import { effectiveDepth, placeLayers, type Layers } from "../layers";
import { checkSteelGrade, materials, type Materials } from "../materials";
import { checkTie, tieArea } from "../strut";
import type { BeamEnd } from "./fields";
import { checkShear, detailEnd } from "./shear";
import { checkSlabSpacing } from "./slab";
import { fitHeadStirrups, type SupportStirrups } from "./stirrups";
import { anchorageLength, overhangAtSupport, supportLength } from "./support";

export interface BeamEndOutcome {
  readonly layers: Layers;
  readonly row: Row;
  readonly side: LapSide;
  readonly a_L?: Quantity;
  readonly stirrups?: SupportStirrups;
  /** The length of an anchor whose head is not set back. Absent where the anchors run on. */
  readonly L?: Quantity;
}

/** Checks the anchors' area, and returns the force to anchor: the given one, or that of the fully stressed bars. */
function tieForce(calc: Calc, { Z_Ed, V_Ed }: BeamEnd, { A_s }: Layers, { f_yd }: Materials): Quantity {
  const clause = germanAnnex.section("9.2.1.4");
  calc.record?.heading(t("Tie at the support", "Zuggurt am Auflager"));
  const acting = Z_Ed
    ? calc.step("Z_Ed,eff", kN, clause)`max(${Z_Ed}, ${V_Ed} / 2)`
    : calc.step("Z_min", kN, clause)`${V_Ed} / 2`;
  checkTie(calc, clause, tieArea(calc, clause, acting, f_yd), A_s);
  const anchored = Z_Ed ? acting : calc.step("Z_Ed", kN, approval.annex("6Ä", 2))`${A_s} * ${f_yd}`;
  calc.publish("Z_Ed", anchored);
  return anchored;
}

/** Eq. (15). */
function checkAnchorageLength(
  calc: Calc,
  input: BeamEnd,
  { d_1, h_HSC }: Layers,
): { a_L: Quantity; provided: Quantity; isLong: boolean } {
  const { l_support, c_nom } = input;
  const a_L = supportLength(calc, input);
  const required = anchorageLength(calc, a_L, overhangAtSupport(calc, input, a_L, d_1, h_HSC), input.d_HSC);
  const provided = calc.step("l_bd,prov", mm, geometry)`max(0, ${l_support} - ${c_nom})`;
  const name = t("Anchorage length", "Verankerungslänge");
  const advice = t(
    "Lengthen or widen the support, or use thinner anchors.",
    "Auflager verlängern oder verbreitern oder dünnere Anker wählen.",
  );
  const isLong = calc.check({ id: "anchorage_length", name, clause: approval.eq(15), advice }, required, provided);
  return { a_L, provided, isLong };
}

/** Annex 6Ä, section 2. Returns a_L and the length provided. */
function checkAnchorage(
  calc: Calc,
  input: BeamEnd,
  zone: HeadZone,
  Z_Ed: Quantity,
  strengths: Materials,
): [Quantity, Quantity] {
  const { sigma, a_HSC, b, h } = input;
  const { h_HSC } = zone.layers;
  calc.record?.heading(t("Anchorage at the support", "Verankerung am Auflager"));
  if (sigma.value > strengths.f_cd.value) {
    calc.open(
      t(
        "Support pressure: σ = {0} is above f_cd = {1} and shortens the anchorage. Verify that support and member can take it.",
        "Auflagerpressung: σ = {0} liegt über f_cd = {1} und verkürzt die Verankerung. Nachweisen, dass Auflager und Bauteil sie aufnehmen.",
        sigma,
        strengths.f_cd,
      ),
      "sigma",
    );
  }
  if (b.value - 2 * zone.row.edge.value > input.b_L.value) {
    calc.open(
      t(
        "The outer anchors lie beside the support. Verify the transfer of their force across the width.",
        "Die äußeren Anker liegen neben dem Auflager. Die Übertragung ihrer Kraft in Querrichtung nachweisen.",
      ),
      "b_L",
    );
  }
  const { a_L, provided, isLong } = checkAnchorageLength(calc, input, zone.layers);
  if (needsProof(calc, approval.table(6), [b, h], zone.layers, strengths) && isLong) {
    proveAnchorage(
      calc,
      input,
      zone,
      Z_Ed,
      calc.step("l_b", mm, assumed)`${provided} - ${h_HSC} - ${a_HSC} / 2`,
      strengths,
    );
  }
  return [a_L, provided];
}

function barLength(calc: Calc, input: BeamEnd, l_bd: Quantity, side: LapSide, { f_ctk, f_yd }: Materials): Quantity {
  const { d_HSC, good_bond } = input;
  beginLengths(calc);
  // The tie grows towards the span, so the lap is that of fully stressed bars.
  const l_0 = germanLapLength(
    calc,
    d_HSC,
    f_yd,
    f_yd,
    bondStress(calc, f_ctk, good_bond ? "good" : "poor", d_HSC, "f_bd,lap"),
  );
  const L = lengthOf(calc, "HSC-H")`${l_bd} + ${l_0}`;
  // A set-back anchor is cut to its own length, and may end a little sooner.
  const ends = [0, input.a_HSC.value].map((setBack) => setBack + lappedBar(L.value - setBack).length);
  detailLaps(calc, Math.min(...ends) - l_bd.value, t("the support's front edge", "Auflagervorderkante"), side, d_HSC);
  return L;
}

function layOut(calc: Calc, input: BeamEnd): LapRoom {
  const layers = placeLayers(calc, input, false, approval.table(7));
  return { layers, row: fitAcross(calc, input, layers, input.b, approval.table(7)) };
}

/** Annex 6Ä. */
export function calculate(calc: Calc, input: BeamEnd): BeamEndOutcome {
  const { b, h, c_nom, V_Ed, V_max, V_min, cycles } = input;
  const strengths = materials(calc, input.concrete);
  checkSteelGrade(calc, input.d_HSC, input.stainless);
  checkCover(calc, c_nom);
  const layers = placeLayers(calc, withLapDistance(calc, input, layOut), false, approval.table(7));
  const d = effectiveDepth(calc, h, layers);
  checkHeadDepth(calc, layers, c_nom, h);
  const row = fitAcross(calc, input, layers, b, approval.table(7));
  const room = { layers, row };
  const side = fitLaps(calc, input, room, h);
  if (row.fits && input.member === "slab") checkSlabSpacing(calc, h, row.spacing ?? b);
  detailAnchors(calc, input, layers, row);
  if (!strengths) return { layers, row, side };

  const Z_Ed = tieForce(calc, input, layers, strengths);
  const [a_L, l_bd] = checkAnchorage(calc, input, { layers, row, b, depth: h }, Z_Ed, strengths);
  fitHeadStirrups(calc, input, layers, a_L, l_bd);
  detailEnd(calc, input, layers);
  const stirrups = checkShear(calc, input, room, side, d, strengths);
  if (V_max) {
    calc.record?.heading(FATIGUE);
    checkFatigue(calc, stressRange(calc, Z_Ed, V_Ed, V_max, V_min, layers.A_s), { layers, b, d }, cycles);
  }
  if (input.no_lap) leaveLengthOpen(calc);
  const L = input.no_lap ? undefined : barLength(calc, input, l_bd, side, strengths);
  return { layers, row, side, a_L, stirrups, L };
}

/** The checks that place no steel. Laps may set the layers further apart, which helps none of them. */
export function screen(calc: Calc, input: BeamEnd): void {
  const strengths = materials(calc, input.concrete);
  const layers = placeLayers(calc, input, false, approval.table(7));
  effectiveDepth(calc, input.h, layers);
  checkHeadDepth(calc, layers, input.c_nom, input.h);
  fitWidth(calc, input, layers, input.b, approval.table(7));
  if (!strengths) return;
  tieForce(calc, input, layers, strengths);
  checkAnchorageLength(calc, input, layers);
}
