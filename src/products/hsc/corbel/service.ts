import type { Calc } from "../../../calc/calc";
import { assumed } from "../../../calc/document";
import { t } from "../../../calc/text";
import { MPa, type Quantity } from "../../../calc/units";
import { germanCrackWidth } from "../../../eurocode/cracking";
import { eurocode } from "../../../eurocode/standard";
import { checkFatigue, FATIGUE, stressRange } from "../fatigue";
import type { Layers } from "../layers";
import type { Materials } from "../materials";
import type { Corbel } from "./fields";
import type { Forces } from "./stirrups";

const CRACK_WIDTH = t("Crack width", "Rissbreite");

export function checkCorbelFatigue(calc: Calc, input: Corbel, layers: Layers, { Z_Ed, d }: Forces): void {
  const { V_max, V_min, F_Ed, b_c, cycles, bent } = input;
  if (!V_max) return;
  calc.record?.heading(FATIGUE);
  checkFatigue(calc, stressRange(calc, Z_Ed, F_Ed, V_max, V_min, layers.A_s), { layers, b: b_c, d }, cycles);
  if (bent)
    calc.open(
      t(
        "Fatigue of the bend and the lap: verify it by EN 1992-1-1, 6.8.",
        "Ermüdung von Abbiegung und Stoß: nach EN 1992-1-1, 6.8 nachweisen.",
      ),
    );
}

export function checkCrackWidth(
  calc: Calc,
  input: Corbel,
  { A_s, d_1 }: Layers,
  Z_Ed: Quantity,
  { f_ck, f_ctm }: Materials,
): void {
  const { F_qp, F_Ed, w_max, d_HSC, b_c, h_c } = input;
  if (!F_qp) return calc.open(t("Crack width: give F_qp.", "Rissbreite: F_qp angeben."), "F_qp");
  calc.record?.heading(CRACK_WIDTH);
  calc.record?.assume(
    t(
      "Crack width: the tie force follows the vertical load in proportion.",
      "Rissbreite: Die Zuggurtkraft folgt der Vertikallast proportional.",
    ),
  );
  const sigma_s = calc.step("σ_s", MPa, assumed)`${Z_Ed} * ${F_qp} / ${F_Ed} / ${A_s}`;
  const w_k = germanCrackWidth(calc, { sigma_s, A_s, diameter: d_HSC, b: b_c, h: h_c, d_1, f_ck, f_ctm });
  const advice = t("Use more and thinner anchors.", "Mehr und dünnere Anker wählen.");
  calc.check({ id: "crack_width", name: CRACK_WIDTH, clause: eurocode.section("7.3.4"), advice }, w_k, w_max);
}
