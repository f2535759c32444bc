import type { Calc } from "../../../calc/calc";
import type { Criterion } from "../../../calc/entries";
import { assumed, geometry } from "../../../calc/document";
import { t } from "../../../calc/text";
import { mm, type Quantity } from "../../../calc/units";
import { needsProof, proveAnchorage, requiredOverhang, type HeadZone } from "../anchorage";
import { approval } from "../documents";
import type { Layers } from "../layers";
import type { Materials } from "../materials";
import type { Corbel } from "./fields";

const OVERHANG_RULE: Criterion = {
  id: "overhang",
  name: t("Overhang of the heads", "Kopfüberstand"),
  clause: approval.table(4),
  advice: t(
    "Lengthen the corbel, or shorten the plate or move it towards the column.",
    "Konsole verlängern oder die Platte kürzen oder zur Stütze rücken.",
  ),
};

export function checkOverhang(
  calc: Calc,
  input: Corbel,
  { d_1, h_HSC }: Layers,
): { ue_req: Quantity; ue_prov: Quantity; overhangs: boolean } {
  const { l_c, c_nom, a_c, a_L } = input;
  const ue_req = requiredOverhang(calc, approval.table(4), input, d_1, h_HSC);
  const ue_prov = calc.step("ü_prov", mm, geometry)`${l_c} - ${c_nom} - ${a_c} - ${a_L} / 2`;
  const overhangs = calc.rule(OVERHANG_RULE, ue_req, "≤", ue_prov);
  return { ue_req, ue_prov, overhangs };
}

/** Annex 4, sections 1 and 8. Returns how much shorter the bars could be without harm. */
export function checkAnchorage(
  calc: Calc,
  input: Corbel,
  zone: HeadZone,
  Z_Ed: Quantity | undefined,
  strengths: Materials,
): number {
  const { b_c, l_c, a_L, a_HSC } = input;
  const { ue_req, ue_prov, overhangs } = checkOverhang(calc, input, zone.layers);
  if (!needsProof(calc, approval.table(3), [b_c, l_c], zone.layers, strengths)) return ue_prov.value - ue_req.value;

  if (Z_Ed && overhangs) {
    const l_b = calc.step("l_b", mm, assumed)`${a_L} + ${ue_prov} - ${zone.layers.h_HSC} - ${a_HSC} / 2`;
    proveAnchorage(calc, input, zone, Z_Ed, l_b, strengths);
  }
  // Eq. (13) counts on the whole length.
  return 0;
}
