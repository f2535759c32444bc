// Tie CF. Only the hangers' length l_C can anchor it, so flat U-bars do, which lap the beam's bottom bars.
import type { Calc } from "../../../calc/calc";
import { assumed, geometry } from "../../../calc/document";
import { t } from "../../../calc/text";
import { constant, count, kN, mm, MPa, ratio, type Quantity } from "../../../calc/units";
import { bondStress, germanLapLength, type Bond } from "../../../eurocode/bond";
import { eurocode, gamma_c, GERMAN } from "../../../eurocode/standard";
import { CLEAR_GAP, type Layers } from "../layers";
import type { Materials } from "../materials";
import type { HalfJoint } from "./fields";
import type { Hangers } from "./hangers";

/** The room left for one layer of the beam's own bars. */
export const BOTTOM_BAR = constant("Ø_u", 25, mm);
const TEN = constant("", 10, mm);
/** Eq. (8.1) counts no concrete above C55/67. */
const F_CK_IN_BENDS = constant("", 55, MPa);

/** The number of layers and their centres, the heights of the outer ones, and a U-bar's outer width. */
export type Loops = Record<"layers" | "pitch" | "lowest" | "highest" | "width", Quantity>;
/** The mandrel, and the length from the loop's outer face to the legs' ends. */
export type LoopShape = Record<"D" | "reach", Quantity>;

export interface BottomTie {
  readonly d_b: Quantity;
  readonly loops?: Loops;
  readonly isBelowAnchors: boolean;
}

function tieDepth(calc: Calc, given: Quantity | undefined, least: Quantity): Quantity {
  if (!given) return least;
  calc.publish("d_b", given);
  const name = t("Room under the bottom tie's centroid", "Platz unter dem Schwerpunkt des Untergurts");
  const advice = t("Increase d_b, or leave it blank.", "d_b vergrößern oder leer lassen.");
  calc.rule({ id: "bottom_cover", name, clause: geometry, advice }, least, "≤", given);
  return given;
}

function stackLoops(calc: Calc, input: HalfJoint, c_i: Quantity): { d_b: Quantity; loops: Loops } {
  const { b, d_loop, n_loop, m_loop } = input;
  const layers = calc.step("k_U", count, geometry)`ceil(${n_loop} / ${m_loop})`;
  const pitch = calc.step("s_U", mm, eurocode.section("8.2"))`${d_loop} + ${CLEAR_GAP}`;
  const offset = calc.step(
    "Δd_b",
    mm,
    geometry,
  )`(${layers} - 1) * (1 - ${m_loop} * ${layers} / (2 * ${n_loop})) * ${pitch}`;
  const least = calc.step(
    input.d_b ? "d_b,min" : "d_b",
    mm,
    geometry,
  )`${c_i} + ${BOTTOM_BAR} + ${d_loop} / 2 + ${offset}`;
  const d_b = tieDepth(calc, input.d_b, least);
  const lowest = calc.step("d_U,u", mm, geometry)`${d_b} - ${offset}`;
  const highest = calc.step("d_U,o", mm, geometry)`${lowest} + (${layers} - 1) * ${pitch}`;
  const width = calc.step("b_U", mm, geometry)`(${b} - 2 * ${c_i} - (${m_loop} - 1) * ${CLEAR_GAP}) / ${m_loop}`;
  return { d_b, loops: { layers, pitch, lowest, highest, width } };
}

export function placeBottomTie(calc: Calc, input: HalfJoint, { d_outer }: Layers, { c_i }: Hangers): BottomTie {
  const { h, h_n, d_HSC, d_loop } = input;
  const plain = (): Quantity => calc.step(input.d_b ? "d_b,min" : "d_b", mm, assumed)`${c_i} + ${BOTTOM_BAR} / 2`;
  const { d_b, loops } = input.bottom_anchored
    ? { d_b: tieDepth(calc, input.d_b, plain()), loops: undefined }
    : stackLoops(calc, input, c_i);
  const top = calc.step("h_U", mm, geometry)`${loops?.highest ?? d_b} + ${loops ? d_loop : BOTTOM_BAR} / 2`;
  const room = calc.step(
    "h_U,max",
    mm,
    geometry,
  )`${h} - ${h_n} + ${d_outer} - ${d_HSC} / 2 - max(${d_HSC}, ${CLEAR_GAP})`;
  const name = t("Bottom tie below the anchors", "Untergurt unterhalb der Anker");
  const advice = t(
    "Make the beam higher, or lay more U-bars side by side.",
    "Träger erhöhen oder mehr Schlaufen nebeneinanderlegen.",
  );
  return {
    d_b,
    loops,
    isBelowAnchors: calc.rule({ id: "bottom_room", name, clause: geometry, advice }, top, "≤", room),
  };
}

/** Figure 8.2. */
function bondAt(height: number, h: number): Bond {
  return height <= 250 || (h > 600 && h - height >= 300) ? "good" : "poor";
}

export function legResistance(
  calc: Calc,
  d: Quantity,
  l_C: Quantity,
  f_bd: Quantity,
  isCovered: boolean,
  f_yd: Quantity,
): Quantity {
  const cover = t(
    "Cover across the loop's plane {0} 3 Ø",
    "Deckung quer zur Schlaufenebene {0} 3 Ø",
    isCovered ? ">" : "≤",
  );
  const alpha_1 = calc.lookup("α_1", ratio, eurocode.table("8.2"), isCovered ? 0.7 : 1, cover);
  return calc.step("F_U,Rd", kN, assumed)`min(pi * ${d} * ${l_C} * ${f_bd} / ${alpha_1}, pi * ${d} ^ 2 / 4 * ${f_yd})`;
}

/** Eq. (8.1), with a leg's whole force at the start of the bend. */
function checkMandrel(
  calc: Calc,
  { d_loop }: HalfJoint,
  loops: Loops,
  l_C: Quantity,
  F: Quantity,
  { f_ck, f_cd }: Materials,
): Quantity {
  const clause = eurocode.eq("8.1");
  const a_b =
    loops.layers.value > 1
      ? calc.step("a_b", mm, clause)`${loops.pitch} / 2`
      : calc.step("a_b", mm, clause)`max(${loops.lowest}, ${d_loop} / 2)`;
  const strength =
    f_ck.value > F_CK_IN_BENDS.value
      ? calc.step("f_cd,U", MPa, clause)`${GERMAN.alpha_cc} * ${F_CK_IN_BENDS} / ${gamma_c}`
      : f_cd;
  const D = calc.step(
    "D_U",
    mm,
    clause,
  )`ceil(max(4 * ${d_loop}, ${F} * (1 / ${a_b} + 1 / (2 * ${d_loop})) / ${strength}) / ${TEN}) * ${TEN}`;
  const name = t("Room for the U-bars' bends", "Platz für die Biegung der Schlaufen");
  const advice = t(
    "Use more U-bars or fewer side by side, or widen the beam.",
    "Mehr Schlaufen oder weniger nebeneinander wählen oder den Träger verbreitern.",
  );
  calc.rule(
    { id: "mandrel", name, clause, advice },
    D,
    "≤",
    calc.step("D_U,max", mm, geometry)`min(${loops.width}, 2 * ${l_C}) - 2 * ${d_loop}`,
  );
  return D;
}

export function checkLoops(
  calc: Calc,
  input: HalfJoint,
  loops: Loops,
  { l_C }: Hangers,
  T_b: Quantity,
  strengths: Materials,
): LoopShape {
  const { d_loop, n_loop, m_loop, h } = input;
  const { f_ctk, f_yd } = strengths;
  const advice = t(
    "Use thinner U-bars, or a longer group of hangers.",
    "Dünnere Schlaufen oder eine längere Gruppe von Aufhängebügeln wählen.",
  );
  const least = eurocode.eq("8.6");
  calc.rule(
    {
      id: "loop_length",
      name: t("Least anchorage of the U-bars", "Mindestverankerung der Schlaufen"),
      clause: least,
      advice,
    },
    calc.step("l_U,min", mm, least)`10 * ${d_loop}`,
    "≤",
    l_C,
  );
  const f_bd = bondStress(calc, f_ctk, bondAt(loops.highest.value, h.value), d_loop, "f_bd,U");
  const F = calc.step("F_U", kN, geometry)`${T_b} / (2 * ${n_loop})`;
  calc.check(
    {
      id: "bottom_tie",
      name: t("Anchorage of the bottom tie", "Verankerung des Untergurts"),
      clause: assumed,
      advice: t("Use more or thicker U-bars.", "Mehr oder dickere Schlaufen wählen."),
    },
    F,
    legResistance(calc, d_loop, l_C, f_bd, loops.lowest.value - d_loop.value / 2 > 3 * d_loop.value, f_yd),
  );
  const D = checkMandrel(calc, input, loops, l_C, F, strengths);
  // The chord's force grows towards the span, so the lap is that of fully stressed bars.
  const l_0 = germanLapLength(calc, d_loop, f_yd, f_yd, f_bd);
  const reach = calc.step(
    "l_U",
    mm,
    assumed,
  )`ceil((${l_C} + ${l_0} + ${loops.highest} - ${loops.lowest}) / ${TEN}) * ${TEN}`;
  calc.record?.detail(
    t(
      "Bottom tie: {0} flat U-bars Ø{1} inside the hangers, {2} in a layer, layers at {3} centres, the lowest axis {4} above the soffit. Mandrel {5}, length {6}, closed end with c_nom to the step face. The beam's bottom bars lie under them and run to the step face.",
      "Untergurt: {0} liegende Schlaufen Ø{1} innerhalb der Aufhängebügel, {2} je Lage, Lagenabstand {3}, unterste Achse {4} über der Unterkante. Biegerolle {5}, Länge {6}, geschlossenes Ende mit c_nom zur Ausklinkung. Die unteren Trägerstäbe liegen darunter und laufen bis zur Ausklinkung.",
      n_loop.value,
      d_loop.value,
      Math.min(m_loop.value, n_loop.value),
      loops.pitch,
      loops.lowest,
      D,
      reach,
    ),
  );
  return { D, reach };
}
