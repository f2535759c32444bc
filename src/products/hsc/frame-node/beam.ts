import type { Calc } from "../../../calc/calc";
import { assumed } from "../../../calc/document";
import { t } from "../../../calc/text";
import { constant, kN, mm, MPa, permille, type Quantity } from "../../../calc/units";
import { designForBending, type Bending, type BentSection } from "../../../eurocode/bending";
import { eurocode } from "../../../eurocode/standard";
import { E_s } from "../../../eurocode/steel";
import { approval } from "../documents";
import { checkFatigue, FATIGUE } from "../fatigue";
import { checkJoint, detailJoint, JOINT_HEADING, jointResistance, jointWidth } from "../joint";
import type { Layers } from "../layers";
import type { Materials } from "../materials";
import { checkTie, tieArea } from "../strut";
import type { FrameNode } from "./fields";

export interface Tie extends Bending {
  readonly A_s_req: Quantity;
}

const clause = approval.annex(3, 3);

export function tieFromMoment(calc: Calc, section: BentSection, f_yd: Quantity): Tie | undefined {
  const bending = designForBending(calc, section);
  if (!bending) return undefined;
  const Z_Ed = calc.step("Z_Ed", kN, clause)`${section.M_Ed} / ${bending.z}`;
  return { z: bending.z, x_c: bending.x_c, A_s_req: tieArea(calc, clause, Z_Ed, f_yd) };
}

/** Annex 3, section 3. The design section lies inside the column, so a wider beam counts with the column's width. */
export function checkBeam(
  calc: Calc,
  { M_Ed, b_beam, b_col, h_beam }: FrameNode,
  { A_s, d_inner, rows }: Layers,
  d: Quantity,
  { f_ck, f_cd, f_yd }: Materials,
): Tie | undefined {
  if (!M_Ed) {
    calc.open(
      t(
        "Beam's tie: give M_Ed to verify the anchor area.",
        "Zuggurt des Riegels: M_Ed angeben, um den Ankerquerschnitt nachzuweisen.",
      ),
      "M_Ed",
    );
    return undefined;
  }
  calc.record?.heading(t("Tie from the beam's moment", "Zuggurt aus dem Riegelmoment"));

  const tie = tieFromMoment(calc, { M_Ed, b: jointWidth(b_beam, b_col), d, f_ck, f_cd }, f_yd);
  if (!tie) return undefined;
  checkTie(calc, clause, tie.A_s_req, A_s);
  if (rows.length > 1) {
    const place = eurocode.section("6.1");
    const epsilon_cu = calc.step(
      "ε_cu",
      permille,
      eurocode.table("3.1"),
    )`min(0.0035, 0.0026 + 0.035 * ((${constant("", 90, MPa)} - ${f_ck}) / 100) ^ 4)`;
    const x_yd = calc.step(
      "x_yd",
      mm,
      place,
    )`(${h_beam} - ${d_inner}) * ${epsilon_cu} / (${epsilon_cu} + ${f_yd} / ${E_s})`;
    const advice = t(
      "Increase the beam's height, or set the layers closer.",
      "Riegelhöhe vergrößern oder die Lagen enger anordnen.",
    );
    calc.rule(
      { id: "inner_layer", name: t("The inner layer yields", "Die innere Lage fließt"), clause: place, advice },
      tie.x_c,
      "≤",
      x_yd,
    );
  }
  return tie;
}

/** Section 3.1.3, and what the approval leaves to the design of the beam. */
export function checkScope(calc: Calc, { e_V, V_Ed, b_beam, b_col }: FrameNode): void {
  if (V_Ed)
    calc.open(
      t(
        "The beam's own shear design: verify it by EN 1992-1-1.",
        "Querkraftbemessung des Riegels: nach EN 1992-1-1 nachweisen.",
      ),
    );
  if (e_V.value !== 0)
    calc.open(
      t(
        "Torsion from e_V in beam, joint and column: verify it.",
        "Torsion aus e_V in Riegel, Fuge und Stütze: bitte nachweisen.",
      ),
      "e_V",
    );
  if (b_beam.value > b_col.value) {
    calc.record?.assume(
      t(
        "Compression zone and joint count the column's width only.",
        "Druckzone und Fuge sind nur mit der Stützenbreite angesetzt.",
      ),
    );
    calc.open(
      t(
        "The beam is wider than the column. Verify the transfer of the load across its width.",
        "Der Riegel ist breiter als die Stütze. Die Lastabtragung in Querrichtung nachweisen.",
      ),
      "b_beam",
    );
  }
  const place = approval.section("3.1.3");
  const size = e_V.value < 0 ? calc.step("|e_V|", mm, place)`abs(${e_V})` : e_V;
  const advice = t(
    "The approval ends at the beam's width. Reduce e_V or widen the beam.",
    "Die Zulassung endet bei der Riegelbreite. e_V verkleinern oder Riegel verbreitern.",
  );
  calc.rule(
    { id: "eccentricity", name: t("Eccentricity of the shear", "Ausmitte der Querkraft"), clause: place, advice },
    size,
    "≤",
    b_beam,
  );
}

/** Annex 3, section 6. */
export function checkBeamJoint(
  calc: Calc,
  input: FrameNode,
  { A_s }: Layers,
  tie: Tie | undefined,
  strengths: Materials,
): void {
  const { joint, b_beam, b_col, h_beam, u, V_Ed } = input;
  if (joint === "monolithic") return;
  calc.record?.heading(JOINT_HEADING);
  if (joint === "key") {
    calc.record?.assume(
      t(
        "A shear key counts the compression zone of the bending design only, and none without it.",
        "Beim Schubzahn zählt nur die Druckzone der Biegebemessung, ohne diese keine.",
      ),
    );
  }
  const x_c = tie?.x_c ?? constant("x_c", 0, mm);
  const V_Rdj = jointResistance(calc, { joint, b_j: jointWidth(b_beam, b_col), h: h_beam, u }, strengths, A_s, x_c);
  if (!V_Ed) calc.open(t("Shear joint: give V_Ed.", "Schubfuge: V_Ed angeben."), "V_Ed");
  else if (V_Rdj) checkJoint(calc, V_Ed, V_Rdj);
  detailJoint(calc, joint, u);
}

export function checkBeamFatigue(
  calc: Calc,
  { M_max, M_min, cycles, b_beam, b_col }: FrameNode,
  layers: Layers,
  d: Quantity,
  { z }: Tie,
): void {
  if (!M_max) return;
  calc.record?.heading(FATIGUE);
  calc.record?.assume(
    t("Fatigue: the lever arm is that of the bending design.", "Ermüdung: Der Hebelarm ist der der Biegebemessung."),
  );
  const dsigma_s = calc.step("Δσ_s", MPa, assumed)`(${M_max} - ${M_min ?? 0}) / (${z} * ${layers.A_s})`;
  checkFatigue(calc, dsigma_s, { layers, b: jointWidth(b_beam, b_col), d }, cycles);
  if (M_min && M_min.value < 0) {
    calc.open(
      t(
        "M_min pulls the beam's underside. Design those bars and their anchorage separately.",
        "M_min erzeugt Zug an der Riegelunterseite. Diese Stäbe und ihre Verankerung gesondert bemessen.",
      ),
      "M_min",
    );
  }
}
