import type { Calc } from "../../../calc/calc";
import { assumed, geometry } from "../../../calc/document";
import { t } from "../../../calc/text";
import { constant, mm, mm2, type Quantity } from "../../../calc/units";
import { bondStress } from "../../../eurocode/bond";
import { eurocode } from "../../../eurocode/standard";
import { stirrupSize } from "../../../eurocode/steel";
import { supportStirrupArea } from "../beam-end/shear";
import { approval } from "../documents";
import { CLEAR_GAP, type Layers } from "../layers";
import type { Materials } from "../materials";
import { bundled, bundleNote, countStirrups, neededLength, type StirrupSet, setSymbols } from "../stirrup-sets";
import type { HalfJoint } from "./fields";
import { TOP_BAR, type Hangers } from "./hangers";

const VERTICAL = setSymbols("sw");
const HORIZONTAL = setSymbols("sh");

const TEN = constant("", 10, mm);
const spacing = eurocode.section("8.2");

/** A set within `zone`. It starts `from` the nib's end if it is vertical, and from its soffit if it is horizontal. */
export interface NibSet extends StirrupSet {
  readonly from: number;
  readonly zone: number;
}

export interface NibUBars extends NibSet {
  /** From the closed end's outer face to the legs' ends. */
  readonly reach: number;
}

/** Eq. (20), between the stirrups at the heads and the step face. */
export function verticalStirrups(
  calc: Calc,
  input: HalfJoint,
  layers: Layers,
  { c_i }: Hangers,
  f_yd: Quantity,
): NibSet {
  const { V_Ed, l_n, c_nom, d_HSC } = input;
  const { h_HSC, d_sw, d_outer, rows } = layers;
  const A_sw = supportStirrupArea(calc, V_Ed, f_yd);
  const from = calc.step("x_sw", mm, geometry)`${c_nom} + ${h_HSC} + ${input.layers} * (${d_sw} + ${CLEAR_GAP})`;
  const zone = calc.step("l_sw", mm, geometry)`${l_n} - ${from} - max(0, ${CLEAR_GAP} - ${c_nom})`;
  // They pass under the anchors and around the top bars.
  const thickest = Math.min(c_i.value, d_outer.value - d_HSC.value / 2) - c_nom.value;
  const diameter = stirrupSize(A_sw.value, zone.value, d_sw.value, thickest + 1e-9);
  const { n, size } = countStirrups(calc, VERTICAL, approval.eq(20), A_sw, diameter);
  const set = bundled({ count: n.value, diameter }, zone.value);
  const name = t("Room for the nib's stirrups", "Platz für die Bügel der Konsole");
  const advice = t("Lengthen the nib.", "Konsole verlängern.");
  calc.rule(
    { id: "stirrup_room", name, clause: spacing, advice },
    neededLength(calc, VERTICAL, n, size, set.bundle),
    "≤",
    zone,
  );
  calc.record?.detail(
    t(
      "Nib: {0} × Ø{1} closed right at the heads, and {2} closed stirrups Ø{3} from there to the step face.{4}",
      "Konsole: {0} × Ø{1} geschlossen direkt an den Köpfen, dazu {2} geschlossene Bügel Ø{3} von dort bis zur Ausklinkung.{4}",
      rows.length,
      d_sw.value,
      n.value,
      diameter,
      bundleNote(set),
    ),
  );
  return { from: from.value, zone: zone.value, ...set };
}

/** Annex 4, section 9, for every nib. They lie between the heads and the top bars. */
export function horizontalUBars(
  calc: Calc,
  input: HalfJoint,
  layers: Layers,
  { d_2 }: Hangers,
  d: Quantity,
  A_s_req: Quantity,
  { f_ctk, f_yd }: Materials,
): NibUBars {
  const { h_n, l_n, c_nom, d_HSC } = input;
  const { d_1, d_inner, upright } = layers;
  const clause = approval.annex(4, 9);
  const A_sh = calc.step("A_sh,req", mm2, clause)`0.5 * ${A_s_req}`;
  const from = calc.step("z_sh", mm, geometry)`${d_inner} + max(${upright} / 2, ${d_HSC} / 2 + ${CLEAR_GAP})`;
  const zone = calc.step(
    "l_sh",
    mm,
    assumed,
  )`min(${d_1} + 2 * ${d} / 3, ${h_n} - ${d_2} - ${TOP_BAR} / 2 - ${CLEAR_GAP}) - ${from}`;
  const diameter = stirrupSize(A_sh.value, zone.value, 8, TOP_BAR.value);
  const { n, size } = countStirrups(calc, HORIZONTAL, clause, A_sh, diameter);
  const set = bundled({ count: n.value, diameter }, zone.value);
  const name = t("Room for the nib's U-bars", "Platz für die Steckbügel der Konsole");
  const advice = t(
    "Make the nib higher, or lay the heads horizontally.",
    "Konsole erhöhen oder die Köpfe liegend anordnen.",
  );
  calc.rule(
    { id: "u_bar_room", name, clause: spacing, advice },
    neededLength(calc, HORIZONTAL, n, size, set.bundle),
    "≤",
    zone,
  );
  const f_bd = bondStress(calc, f_ctk, "poor", size, "f_bd,sh");
  // A bundle is anchored with its equivalent diameter (8.9.1).
  const bars = set.bundle > 1 ? calc.step("Ø_n", mm, eurocode.eq("8.14"))`${size} * sqrt(${set.bundle})` : size;
  const reach = calc.step(
    "L_sh",
    mm,
    assumed,
  )`ceil((${l_n} - ${c_nom} + 1.5 * ${bars} / 4 * ${f_yd} / ${f_bd}) / ${TEN}) * ${TEN}`;
  calc.record?.detail(
    t(
      "Nib: {0} horizontal U-bars Ø{1} above the anchors, closed at the nib's end and {2} long.{3}",
      "Konsole: {0} waagerechte Steckbügel Ø{1} über den Ankern, am Konsolende geschlossen und {2} lang.{3}",
      n.value,
      diameter,
      reach,
      bundleNote(set),
    ),
  );
  return { from: from.value, zone: zone.value, reach: reach.value, ...set };
}
