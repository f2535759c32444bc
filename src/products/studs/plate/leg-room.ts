import { Calc } from "../../../calc/calc";
import { assumed, geometry } from "../../../calc/document";
import { t } from "../../../calc/text";
import { constant, count, mm, type Quantity } from "../../../calc/units";
import { eurocode } from "../../../eurocode/standard";
import { headDiameter, type Anchorage } from "../anchorage";
import { across, edgesOn, least, lines, type Axis } from "../layout";
import { CLEAR, LARGEST_BUNDLE } from "./bundles";
import type { Plate } from "./fields";
import { keepsReach, pairsOf, unlappedEnds, widthAtStud, type Hangers } from "./hangers";
import type { Depth } from "./scope";

export type LegForm = "straight" | "hairpin" | "stirrup";

/** The tension hangers at each stud. Pairs of legs stand on either side of the shank and straddle the head. */
export interface Legs {
  readonly hangers: Hangers;
  readonly form: LegForm;
  /** The direction from one leg of a pair to the other, and their outer width. */
  readonly axis: Axis;
  readonly width: number;
  /** The outer width across all pairs. */
  readonly breadth: number;
  /** Depths below the surface. */
  readonly top: number;
  readonly bottom: number;
  /** How far the legs run along the far face, if they are bent there. */
  readonly foot: number;
  /** Their anchorage beyond the cone. */
  readonly length: number;
}

export function legForm({ method, hooked }: Plate): LegForm {
  if (method === "annex") return "hairpin";
  return hooked ? "stirrup" : "straight";
}

/** The outer widths of one stud's hangers: of a pair, bent around 4 Ø, and across all pairs. */
export function legWidths(calc: Calc, input: Plate, { stud, d }: Anchorage, hangers: Hangers): [Quantity, Quantity] {
  const { diameter } = hangers;
  const d_2 = headDiameter(calc, stud);
  const pair = calc.step("b_N,1", mm, geometry);
  const b_1 =
    legForm(input) === "straight"
      ? pair`max(${d_2}, ${CLEAR}) + 2 * ${diameter}`
      : pair`max(${d_2} + 2 * ${diameter}, 6 * ${diameter})`;
  const all = calc.step("b_N,2", mm, geometry);
  if (pairsOf(hangers) === 1) return [b_1, all`${d} + 2 * ${diameter}`];
  return [
    b_1,
    pairsOf(hangers) > 2
      ? all`max(${d}, ${CLEAR}) + 4 * ${diameter} + 2 * ${CLEAR}`
      : all`max(${d}, ${CLEAR}) + 2 * ${diameter}`,
  ];
}

/** From the stud's axis to the furthest leg. */
export function legDistance(calc: Calc, { diameter }: Hangers, b_1: Quantity, b_2: Quantity): Quantity {
  return calc.step("a_N", mm, geometry)`sqrt((${b_1} - ${diameter}) ^ 2 + (${b_2} - ${diameter}) ^ 2) / 2`;
}

const nearestOn = ({ layout }: Anchorage, axis: Axis): Quantity | undefined =>
  least(edgesOn(layout, axis).map(({ c }) => c));

/** Turns the pairs so that they fit between the studs and the edges, if they can. */
function placeInPlan(calc: Calc, input: Plate, anchorage: Anchorage, b_1: Quantity, b_2: Quantity): Axis | undefined {
  const { layout } = anchorage;
  const holds = (axis: Axis, b: Quantity): boolean =>
    b.value <= (widthAtStud(Calc.scratch(), input, layout, axis, CLEAR)?.value ?? Infinity);
  const clear = (axis: Axis): number => nearestOn(anchorage, axis)?.value ?? Infinity;
  // Bent ends run across the pairs, and need the direction with more room.
  const first = legForm(input) === "hairpin" && clear("x") > clear("y") ? "y" : "x";
  const axis = holds(first, b_1) && holds(across(first), b_2) ? first : across(first);
  const kept = [b_1, b_2].map((b, index) => {
    const direction = index === 0 ? axis : across(axis);
    const room = widthAtStud(calc, input, layout, direction, CLEAR);
    const rule = {
      id: `hanger_tension_width_${direction}`,
      name: t("Room for the tension hangers along {0}", "Platz für die Zug-Rückhängung in {0}", direction),
      clause: geometry,
      advice: t(
        "Use fewer or thinner bars, or larger spacings and edge distances.",
        "Weniger oder dünnere Stäbe oder größere Achs- und Randabstände wählen.",
      ),
    };
    return !room || calc.rule(rule, b, "≤", room);
  });
  return kept.every(Boolean) ? axis : undefined;
}

export interface LegLengths {
  /** The depth at which the bars begin. */
  readonly z_N: Quantity;
  /** What they need inside the cone, and beyond it. */
  readonly l_1: Quantity;
  readonly l_bd: Quantity;
  /** What takes the place of l_bd where so many bent ends lie together. */
  readonly inBundle?: (m: Quantity) => Quantity;
}

const ANCHORED = {
  id: "hanger_tension_anchorage",
  name: t("Room to anchor the tension hangers", "Platz zur Verankerung der Zug-Rückhängung"),
  clause: geometry,
  advice: t(
    "Beyond the cone the legs need more depth. Use a thicker member, shorter studs, or more and thinner legs.",
    "Hinter dem Ausbruchkörper fehlt den Schenkeln Tiefe. Dickeres Bauteil, kürzere Bolzen oder mehr und dünnere Schenkel wählen.",
  ),
};

const FEET = {
  id: "hanger_tension_feet",
  name: t("Room for the bent ends of the tension hangers", "Platz für die abgebogenen Enden der Zug-Rückhängung"),
  clause: geometry,
  advice: t(
    "Use thinner bars, a thicker member or larger edge distances.",
    "Dünnere Stäbe, ein dickeres Bauteil oder größere Randabstände wählen.",
  ),
};

const BUNDLE = {
  id: "hanger_tension_bundle",
  name: t("Bent ends that lie together", "Aneinanderliegende abgebogene Enden"),
  clause: eurocode.section("8.9.1"),
  advice: t("Use fewer legs, or a thicker member.", "Weniger Schenkel oder ein dickeres Bauteil wählen."),
};

interface Exit extends LegLengths {
  /** The depth at which the legs leave the cone. */
  readonly z_c: Quantity;
  readonly b_2: Quantity;
}

type Ends = Pick<Legs, "bottom" | "foot" | "length">;

function straightEnds(
  calc: Calc,
  input: Plate,
  { reached, k }: Depth,
  { diameter }: Hangers,
  { z_c, l_bd }: Exit,
): Ends | undefined {
  const { h, c_nom } = input;
  const step = calc.step("h_N", mm, geometry);
  const anchored =
    legForm(input) === "stirrup"
      ? step`max(${z_c} + ${l_bd}, ${reached} + ${k} + ${diameter}) + ${c_nom}`
      : step`${z_c} + ${l_bd} + ${c_nom}`;
  const ends = unlappedEnds(input);
  const h_N = ends ? calc.step("h'_N", mm, geometry)`max(${anchored}, ${ends} + ${c_nom})` : anchored;
  if (!calc.rule(ANCHORED, h_N, "≤", h)) return undefined;
  const rounded = Math.ceil(h_N.value);
  return { bottom: (rounded <= h.value ? rounded : h_N.value) - c_nom.value, foot: 0, length: l_bd.value };
}

/** The legs in a line along `axis` turn outwards at the far face, the inner ones beneath the outer ones. */
function bentEnds(
  calc: Calc,
  input: Plate,
  anchorage: Anchorage,
  { reached, k }: Depth,
  hangers: Hangers,
  axis: Axis,
  { z_N, z_c, l_bd, inBundle, b_2 }: Exit,
): Ends | undefined {
  const [{ h, c_nom, t: plate }, { diameter }] = [input, hangers];
  const inLine = lines(anchorage.layout.studs, axis).length * pairsOf(hangers);
  const m = calc.solved(
    "m_h",
    count,
    geometry,
    Math.ceil(inLine / 2),
    t("Layers of bent ends", "Lagen abgebogener Enden"),
  );
  const isBundle = m.value > 1;
  if (isBundle && !calc.rule(BUNDLE, m, "≤", constant("", LARGEST_BUNDLE, count))) return undefined;
  const length = isBundle && inBundle ? inBundle(m) : l_bd;
  const h_N = calc.step(
    "h_N",
    mm,
    assumed,
  )`max(${z_c} + 10 * ${diameter}, ${reached} + ${k}) + ${m} * ${diameter} + ${c_nom}`;
  if (!calc.rule(ANCHORED, h_N, "≤", h)) return undefined;
  const l_h = calc.step(
    "l_h",
    mm,
    geometry,
  )`max(${length} - (${h} - ${c_nom} - ${m} * ${diameter} - ${z_c}), 8 * ${diameter})`;
  const ends = { bottom: h.value - c_nom.value, foot: l_h.value, length: length.value };
  const c = nearestOn(anchorage, axis);
  if (!c) return ends;
  // Shear hangers that turn down at that face are as thick there as they are under the plate.
  const c_N = calc.step("c_N", mm, geometry)`${b_2} / 2 + ${l_h} + ${c_nom} + ${z_N} - max(${plate}, ${c_nom})`;
  return calc.rule(FEET, c_N, "≤", c) ? ends : undefined;
}

/** Where the tension hangers lie, or nothing if they have no room. */
export function placeLegs(
  calc: Calc,
  input: Plate,
  anchorage: Anchorage,
  depth: Depth,
  hangers: Hangers,
  [b_1, b_2]: readonly [Quantity, Quantity],
  lengths: LegLengths,
): Legs | undefined {
  const [{ h, c_nom }, { z_N, l_1, l_bd }] = [input, lengths];
  const [{ h_ef, d }, { diameter }, form] = [anchorage, hangers, legForm(input)];
  const axis = placeInPlan(calc, input, anchorage, b_1, b_2);
  const a = legDistance(calc, hangers, b_1, b_2);
  const isWithin = keepsReach(calc, "hanger_tension", a, h_ef, z_N, l_1);
  if (!axis) return undefined;
  // The innermost legs leave the cone last.
  const inner =
    pairsOf(hangers) > 2
      ? calc.step("a_N,1", mm, geometry)`sqrt((${b_1} - ${diameter}) ^ 2 + (max(${d}, ${CLEAR}) + ${diameter}) ^ 2) / 2`
      : a;
  const exit = { ...lengths, b_2, z_c: calc.step("z_c", mm, assumed)`${h_ef} - ${inner} / 1.5` };
  const ends =
    form === "hairpin" && exit.z_c.value + l_bd.value + c_nom.value > h.value
      ? bentEnds(calc, input, anchorage, depth, hangers, across(axis), exit)
      : straightEnds(calc, input, depth, hangers, exit);
  return ends && isWithin
    ? { hangers, form, axis, width: b_1.value, breadth: b_2.value, top: z_N.value, ...ends }
    : undefined;
}
