import type { Calc } from "../../../calc/calc";
import { assumed, geometry } from "../../../calc/document";
import { t } from "../../../calc/text";
import { constant, count, mm, mm2, type Quantity } from "../../../calc/units";
import { eurocode } from "../../../eurocode/standard";
import type { Row } from "../fit";
import { CLEAR_GAP, type Layers } from "../layers";
import type { HalfJoint } from "./fields";
import { MODEL } from "./truss";

export const TOP_BAR = constant("Ø_o", 12, mm);
const FIVE = constant("", 5, mm);
const WIDEST_SPACING = constant("", 200, mm);

/** `l_C` is the group's length. All longitudinal bars lie `c_i` or more from the faces, inside every stirrup. */
export type Hangers = Record<"x_v" | "l_C" | "c_i" | "d_2", Quantity>;

/** Stirrups like the hangers, between two distances from the step face. */
export interface SecondTie {
  readonly from: number;
  readonly to: number;
  readonly spacing: number;
}

export function hangerCentroid(
  calc: Calc,
  { c_nom, d_v, n_v, s_v }: Record<"c_nom" | "d_v" | "n_v" | "s_v", Quantity>,
): Quantity {
  return calc.step("x_v", mm, geometry)`${c_nom} + ${d_v} / 2 + (${n_v} - 1) * ${s_v} / 2`;
}

export function hangerArea(calc: Calc, V_Ed: Quantity, f_yd: Quantity): Quantity {
  return calc.step("A_sv,req", mm2, MODEL)`${V_Ed} / ${f_yd}`;
}

function topBarDepth(calc: Calc, { d_2 }: HalfJoint, c_i: Quantity): Quantity {
  const least = calc.step(d_2 ? "d_2,min" : "d_2", mm, geometry)`${c_i} + ${TOP_BAR} / 2`;
  if (!d_2) return least;
  calc.publish("d_2", d_2);
  const name = t("Top bars inside the stirrups", "Obere Stäbe innerhalb der Bügel");
  const advice = t("Increase d_2, or leave it blank.", "d_2 vergrößern oder leer lassen.");
  calc.rule({ id: "top_cover", name, clause: geometry, advice }, least, "≤", d_2);
  return d_2;
}

export function placeHangers(calc: Calc, input: HalfJoint, { d_sw }: Layers): Hangers {
  const { c_nom, d_v, n_v, s_v } = input;
  if (n_v.value > 1) {
    const clause = eurocode.section("8.2");
    const name = t("Spacing of the hangers", "Abstand der Aufhängebügel");
    const advice = t("Increase s_v.", "s_v vergrößern.");
    calc.rule(
      { id: "hanger_spacing", name, clause, advice },
      calc.step("s_v,min", mm, clause)`${d_v} + ${CLEAR_GAP}`,
      "≤",
      s_v,
    );
  }
  const x_v = hangerCentroid(calc, input);
  const l_C = calc.step("l_C", mm, geometry)`(${n_v} - 1) * ${s_v} + ${d_v}`;
  const c_i = calc.step("c_i", mm, geometry)`${c_nom} + max(${d_v}, ${d_sw})`;
  return { x_v, l_C, c_i, d_2: topBarDepth(calc, input, c_i) };
}

/** The anchors, the top bars and the nib's U-bars all pass inside the hangers. */
export function fitInHangers(calc: Calc, { b, d_HSC }: HalfJoint, { c_i }: Hangers, row: Row): void {
  if (!row.fits) return;
  const name = t("Anchors inside the hangers", "Anker innerhalb der Aufhängebügel");
  const advice = t(
    "Widen the beam, or use fewer anchors in a layer or thinner hangers.",
    "Träger verbreitern oder weniger Anker je Lage oder dünnere Aufhängebügel wählen.",
  );
  calc.rule(
    { id: "hanger_width", name, clause: geometry, advice },
    calc.step("e_v", mm, geometry)`${c_i} + ${d_HSC} / 2`,
    "≤",
    row.edge,
  );
  const inner = t("Width for top bars and the nib's U-bars", "Breite für obere Stäbe und Steckbügel");
  const needed = calc.step("b_o", mm, geometry)`2 * ${c_i} + 6 * ${TOP_BAR}`;
  calc.rule(
    { id: "inner_width", name: inner, clause: geometry, advice: t("Widen the beam.", "Träger verbreitern.") },
    needed,
    "≤",
    b,
  );
}

export function checkHangerGroup(calc: Calc, h: Quantity, l_C: Quantity, d_b: Quantity): void {
  const name = t("Hangers close to the step face", "Aufhängebügel nahe der Ausklinkung");
  const advice = t(
    "Use fewer, thicker or closer hangers, or make the beam higher.",
    "Weniger, dickere oder engere Aufhängebügel wählen oder den Träger erhöhen.",
  );
  calc.rule(
    { id: "hanger_group", name, clause: assumed, advice },
    l_C,
    "≤",
    calc.step("l_C,max", mm, assumed)`(${h} - ${d_b}) / 4`,
  );
}

/** Ties BC and EF, which both carry V. */
export function checkVerticalTies(
  calc: Calc,
  input: HalfJoint,
  { x_v, l_C }: Hangers,
  x_E: Quantity,
  f_yd: Quantity,
): SecondTie {
  const { V_Ed, n_v, d_v, s_v, c_nom } = input;
  const A_sv = hangerArea(calc, V_Ed, f_yd);
  calc.check(
    {
      id: "hangers",
      name: t("Hangers", "Aufhängebewehrung"),
      clause: MODEL,
      advice: t("Use more or thicker hangers.", "Mehr oder dickere Aufhängebügel wählen."),
    },
    A_sv,
    calc.step("A_sv,prov", mm2, geometry)`2 * ${n_v} * pi * ${d_v} ^ 2 / 4`,
  );
  calc.record?.detail(
    t(
      "Hangers: {0} closed stirrups Ø{1} of full depth at {2} centres, the first with {3} of cover to the step face. Two top bars of at least Ø{4} lie in their corners and run to the nib's end.",
      "Aufhängung: {0} geschlossene Bügel Ø{1} über die volle Höhe im Abstand {2}, der erste mit {3} Deckung zur Ausklinkung. Zwei obere Stäbe von mindestens Ø{4} liegen in ihren Ecken und laufen bis zum Konsolende.",
      n_v.value,
      d_v.value,
      s_v,
      c_nom,
      TOP_BAR.value,
    ),
  );

  const from = calc.step("x_2,a", mm, assumed)`${x_v} + max(${x_E} / 2, ${l_C} / 2 + ${CLEAR_GAP} + ${d_v} / 2)`;
  const to = calc.step("x_2,e", mm, assumed)`${x_v} + 1.5 * ${x_E}`;
  const n = calc.step("n_2", count, MODEL)`max(1, ceil(${A_sv} / (2 * pi * ${d_v} ^ 2 / 4)))`;
  const spacing = calc.step(
    "s_2",
    mm,
    geometry,
  )`min(${WIDEST_SPACING}, floor(max(0, ${to} - ${from}) / ${n} / ${FIVE}) * ${FIVE})`;
  const clause = eurocode.section("8.2");
  const name = t("Room for the second tie", "Platz für das zweite Zugband");
  const advice = t(
    "Use thicker hangers, or make the beam higher.",
    "Dickere Aufhängebügel wählen oder den Träger erhöhen.",
  );
  calc.rule(
    { id: "second_tie", name, clause, advice },
    calc.step("s_2,min", mm, clause)`${d_v} + ${CLEAR_GAP}`,
    "≤",
    spacing,
  );
  calc.record?.detail(
    t(
      "Second tie: from {0} to {1} behind the step face, closed stirrups of at least {2}, such as Ø{3} at {4}. The beam's shear stirrups count, and the larger demand governs.",
      "Zweites Zugband: von {0} bis {1} hinter der Ausklinkung geschlossene Bügel mit mindestens {2}, z. B. Ø{3} im Abstand {4}. Die Querkraftbügel des Trägers zählen mit; der größere Bedarf ist maßgebend.",
      from,
      to,
      A_sv,
      d_v.value,
      spacing,
    ),
  );
  return { from: from.value, to: to.value, spacing: spacing.value };
}
