import type { Calc } from "../../../calc/calc";
import { assumed, geometry } from "../../../calc/document";
import { t } from "../../../calc/text";
import { constant, mm, MPa, type Quantity } from "../../../calc/units";
import { bondStress } from "../../../eurocode/bond";
import { eurocode } from "../../../eurocode/standard";
import { needsProof, proveAnchorage, requiredOverhang, type HeadZone } from "../anchorage";
import { lengthOf } from "../bars";
import { anchorageLength } from "../beam-end/support";
import { approval } from "../documents";
import type { Layers } from "../layers";
import type { Materials } from "../materials";
import type { HalfJoint } from "./fields";
import type { Truss } from "./truss";

const NO_STAGGER = constant("a_HSC", 0, mm);

/** Annex 6Ä, section 2. H moves node A towards the heads, which shortens their overhang. */
export function checkHeads(
  calc: Calc,
  input: HalfJoint,
  zone: HeadZone,
  { T_h, a_H }: Truss,
  strengths: Materials,
): void {
  const { b, h_n, l_n, c_nom, a_0, a_L, b_L, d_HSC } = input;
  const { d_1, h_HSC } = zone.layers;
  if (b.value - 2 * zone.row.edge.value > b_L.value) {
    calc.open(
      t(
        "The outer anchors lie beside the plate. Verify the transfer of their force across the width.",
        "Die äußeren Anker liegen neben der Platte. Die Übertragung ihrer Kraft in Querrichtung nachweisen.",
      ),
      "b_L",
    );
  }
  const ue_req = requiredOverhang(calc, approval.eq(19), { a_HSC: NO_STAGGER, c_nom, a_L }, d_1, h_HSC);
  const ue_prov = calc.step("ü_prov", mm, assumed)`${l_n} - ${c_nom} - ${a_0} - ${a_L} / 2 - ${a_H}`;
  const required = anchorageLength(calc, a_L, ue_req, d_HSC);
  const provided = calc.step("l_bd,prov", mm, geometry)`max(0, ${a_L} + ${ue_prov})`;
  const name = t("Anchorage length at the heads", "Verankerungslänge an den Köpfen");
  const advice = t(
    "Lengthen the nib, move the plate towards the step face, or use thinner anchors.",
    "Konsole verlängern, die Platte zur Ausklinkung rücken oder dünnere Anker wählen.",
  );
  const isLong = calc.rule({ id: "anchorage_length", name, clause: approval.eq(15), advice }, required, "≤", provided);
  if (needsProof(calc, approval.table(6), [b, h_n], zone.layers, strengths) && isLong)
    proveAnchorage(calc, input, zone, T_h, calc.step("l_b", mm, assumed)`${provided} - ${h_HSC}`, strengths);
}

/** The straight inner end is anchored from node D on. Returns the bar's length. */
export function anchorLength(
  calc: Calc,
  input: HalfJoint,
  { A_s }: Layers,
  x_v: Quantity,
  { T_h, x_D }: Truss,
  { f_ctk, f_yd }: Materials,
): Quantity {
  const { d_HSC, good_bond, l_n, c_nom } = input;
  const clause = eurocode.section("8.4.4");
  const f_bd = bondStress(calc, f_ctk, good_bond ? "good" : "poor", d_HSC, "f_bd,D");
  const sigma_sd = calc.step("σ_sd", MPa, clause)`${T_h} / ${A_s}`;
  const l_bd = calc.step(
    "l_bd,D",
    mm,
    clause,
  )`max(${d_HSC} / 4 * max(${sigma_sd}, 0.3 * ${f_yd}) / ${f_bd}, 10 * ${d_HSC})`;
  calc.record?.detail(
    t(
      "Never shorten the anchors: with a shorter tie the hangers carry more than V_Ed.",
      "Die Anker nie kürzen: Bei kürzerem Zugband erhält die Aufhängung mehr als V_Ed.",
    ),
  );
  return lengthOf(calc, "HSC-H")`${l_n} - ${c_nom} + ${x_v} + ${x_D} + ${l_bd}`;
}
