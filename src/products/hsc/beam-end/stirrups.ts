import type { Calc } from "../../../calc/calc";
import { geometry } from "../../../calc/document";
import { t } from "../../../calc/text";
import { count, mm, type Quantity } from "../../../calc/units";
import { eurocode } from "../../../eurocode/standard";
import { BAR_SIZES, barArea } from "../../../eurocode/steel";
import { approval } from "../documents";
import type { LapRoom, LapSide } from "../laps";
import { CLEAR_GAP, type Layers } from "../layers";
import type { BeamEnd } from "./fields";

/** A set is a stirrup around all anchors, and next to it `inner` narrow ones whose legs pass between the laps. */
export interface StirrupForm {
  readonly diameter: number;
  readonly inner: number;
}

export interface SupportStirrups extends StirrupForm {
  readonly sets: number;
  /** The length from the support's front edge in which they lie. */
  readonly zone: number;
}

const THICKEST = 16;
/** Centres at which stirrups are still easy to place and to concrete between. */
const PRACTICAL_SPACING = 50;

/** How many anchors an inner stirrup must span, to be bent around a mandrel of 4 Ø. */
export function leastSpan(diameter: number, spacing: number): number {
  return Math.ceil((5 * diameter) / spacing);
}

/** Stirrups pass around anchors and laps, so a thicker one would eat into the cover. */
function thickest({ h, c_nom }: BeamEnd, { layers, row }: LapRoom, side: LapSide): number {
  const { anchor, d_outer, d_inner } = layers;
  const beside = row.edge.value - (side === "one-side" ? anchor.d : 0);
  const above = h.value - d_inner.value - (side === "stacked" ? anchor.d : 0);
  return Math.min(THICKEST, Math.min(d_outer.value, beside, above) - c_nom.value - anchor.d / 2);
}

/** Fewer legs first, then thinner bars. In a slab the legs lie about its thickness apart, as far as the anchors allow. */
function forms(input: BeamEnd, room: LapRoom, side: LapSide): [StirrupForm, ...StirrupForm[]] {
  const { anchor, rows } = room.layers;
  const most = Math.max(anchor.d_sw, thickest(input, room, side));
  const wanted = input.member === "slab" ? ((input.b.value - 2 * input.c_nom.value) / input.h.value - 1) / 2 : 0;
  const found: StirrupForm[] = [];
  for (const diameter of BAR_SIZES.filter((size) => size >= anchor.d_sw && size <= most)) {
    const legs = room.row.spacing ? Math.floor((rows[0] - 2) / leastSpan(diameter, room.row.spacing.value)) + 1 : 0;
    const mostInner = Math.floor(legs / 2);
    const least = Math.min(mostInner, Math.max(0, Math.ceil(wanted)));
    for (let inner = least; inner <= mostInner; inner++) found.push({ diameter, inner });
  }
  const isSparse = ({ inner }: StirrupForm): number => Math.max(0, Math.ceil(wanted) - inner);
  return found.sort((a, b) => isSparse(a) - isSparse(b) || a.inner - b.inner) as [StirrupForm, ...StirrupForm[]];
}

export const thicknessOf = ({ diameter, inner }: StirrupForm): number => (inner > 0 ? 2 : 1) * diameter;

/** The first form that lies at practical centres, or else the one that takes the least length. */
function choose(among: [StirrupForm, ...StirrupForm[]], area: number, zone: number): StirrupForm {
  const sets = ({ diameter, inner }: StirrupForm): number => Math.ceil(area / (2 * (1 + inner) * barArea(diameter)));
  const length = (form: StirrupForm): number => sets(form) * (thicknessOf(form) + CLEAR_GAP.value) - CLEAR_GAP.value;
  return (
    among.find((form) => sets(form) <= zone / PRACTICAL_SPACING + 1 && length(form) <= zone) ??
    among.reduce((best, form) => (length(form) < length(best) ? form : best))
  );
}

/** The stirrups of eq. (20), within d of the support's front edge. */
export function sizeStirrups(
  calc: Calc,
  input: BeamEnd,
  room: LapRoom,
  side: LapSide,
  A_sw: Quantity,
  d: Quantity,
): SupportStirrups {
  const form = choose(forms(input, room, side), A_sw.value, d.value);
  const clause = approval.eq(20);
  const size = calc.lookup("Ø_sw", mm, clause, form.diameter, t("chosen to fit", "passend gewählt"));
  const legs = form.inner > 0 ? calc.lookup("m", count, clause, 2 * (1 + form.inner), t("legs", "Schenkel")) : 2;
  const n = calc.step("n_sw", count, clause)`ceil(${A_sw} / (${legs} * pi * ${size} ^ 2 / 4))`;
  const place = eurocode.section("8.2");
  const length = calc.step("l_sw,req", mm, place);
  const needed =
    form.inner > 0
      ? length`${n} * 2 * ${size} + max(0, ${n} - 1) * ${CLEAR_GAP}`
      : length`${n} * ${size} + max(0, ${n} - 1) * ${CLEAR_GAP}`;
  const name = t("Room for the stirrups at the support", "Platz für die Bügel am Auflager");
  const advice = t(
    "Make the member higher, or increase d_1 to leave room for thicker stirrups.",
    "Bauteil erhöhen oder d_1 vergrößern, damit dickere Bügel Platz finden.",
  );
  calc.rule({ id: "stirrup_room", name, clause: place, advice }, needed, "≤", d);
  calc.record?.detail(
    t(
      "Within {0} of the support's front edge: at least {1} of shear steel, such as {2} stirrups Ø{3} with {4} legs. The member's own shear design may call for closer stirrups or more legs.",
      "Innerhalb von {0} ab Auflagervorderkante: mindestens {1} Querkraftbewehrung, z. B. {2} Bügel Ø{3}, {4}-schnittig. Die Querkraftbemessung des Bauteils kann engere Bügel oder mehr Schenkel erfordern.",
      d,
      A_sw,
      n.value,
      form.diameter,
      2 * (1 + form.inner),
    ),
  );
  return { sets: n.value, zone: d.value, ...form };
}

/** The stirrups at the heads lie over the support. Eq. (15) sees to that, unless a_L is shorter than they are. */
export function fitHeadStirrups(calc: Calc, input: BeamEnd, layers: Layers, a_L: Quantity, l_bd: Quantity): void {
  const { h_HSC, d_sw, rows } = layers;
  if (rows.length * d_sw.value <= a_L.value) return;
  const needed = calc.step("l_K", mm, geometry)`${input.a_HSC} + ${h_HSC} + ${input.layers} * ${d_sw}`;
  const name = t("Room for the stirrups at the heads", "Platz für die Bügel an den Köpfen");
  const advice = t("Lengthen the support, or reduce a_HSC.", "Auflager verlängern oder a_HSC verkleinern.");
  calc.rule({ id: "head_stirrups", name, clause: geometry, advice }, needed, "≤", l_bd);
}
