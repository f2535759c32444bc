import { Calc } from "../../../calc/calc";
import { assumed, geometry } from "../../../calc/document";
import type { Criterion } from "../../../calc/entries";
import { both, t, type Text } from "../../../calc/text";
import { count, mm, type Quantity } from "../../../calc/units";
import type { Anchorage } from "../anchorage";
import { nearEdges } from "../edge";
import { across, edgesOn, lines, type Edge } from "../layout";
import { bundled, bundleDiameter, CLEAR, clearBeside, LARGEST_BUNDLE, type Bundled } from "./bundles";
import type { Plate } from "./fields";
import { hangersOf, keepsReach, pairsOf, widthAtStud, type Hangers } from "./hangers";
import { legWidths } from "./leg-room";
import type { Depth } from "./scope";

export type LoopForm = "loop" | "surface-loop" | "surface-straight";

/** How the shear hangers against one edge share the room under the plate, whatever the load. */
export interface Stack extends Bundled {
  readonly edge: Edge;
  readonly form: LoopForm;
  /** How many rows' loops lie within one another in one layer: all, or 1 where they lie below one another. */
  readonly nested: number;
  /** With the empty ones between bundles. */
  readonly layers: number;
  /** The layers that are kept for nearer edges, which another load case may need. */
  readonly above: number;
  /** The outer width of the widest loop. */
  readonly width: number;
}

export interface Loops extends Stack {
  readonly hangers: Hangers;
  /** The depth at which the first layer of all begins. */
  readonly top: number;
  /** Of the legs: behind the last row for loops, and behind the first for surface bars. */
  readonly length: number;
  /** Whether the legs turn down at the opposite face. */
  readonly isBent: boolean;
}

function loopForm({ hanger_V, hooked }: Plate): LoopForm {
  if (hanger_V !== "surface") return "loop";
  return hooked ? "surface-loop" : "surface-straight";
}

function loopWidth(calc: Calc, form: LoopForm, d: Quantity, { diameter }: Hangers, nested: number): Quantity {
  const step = calc.step("b_V", mm, geometry);
  return form === "surface-straight"
    ? step`max(${d}, ${CLEAR}) + ${2 * nested} * ${diameter}`
    : step`max(${d}, 4 * ${diameter}) + ${2 * nested} * ${diameter}`;
}

/** One stack for each edge that some load could break, the nearest edge's on top. */
export function stacksOf(input: Plate, anchorage: Anchorage): Stack[] {
  const hangers = hangersOf(input, "V");
  if (!hangers) return [];
  const [{ layout, d }, form, scratch] = [anchorage, loopForm(input), Calc.scratch()];
  const stacks: Stack[] = [];
  for (const edge of nearEdges(anchorage).sort((a, b) => a.c.value - b.c.value)) {
    const rows = lines(layout.studs, edge.axis).length;
    const stackOf = (nested: number): Stack => {
      const { bundle, levels } = bundled(hangers.diameter.value, nested, (pairsOf(hangers) * rows) / nested);
      const width = loopWidth(scratch, form, d, hangers, nested).value;
      return { edge, form, nested, bundle, levels, layers: Math.max(...levels) + 1, above: layersIn(stacks), width };
    };
    const fits = ({ bundle, width }: Stack): boolean => {
      const clear = clearBeside(bundleDiameter(scratch, hangers.diameter, bundle));
      return width <= (widthAtStud(scratch, input, layout, across(edge.axis), clear)?.value ?? Infinity);
    };
    const within = rows <= LARGEST_BUNDLE ? stackOf(rows) : undefined;
    stacks.push(within && fits(within) ? within : stackOf(1));
  }
  return stacks;
}

function layersIn(stacks: readonly Stack[]): number {
  return stacks.reduce((sum, { layers }) => sum + layers, 0);
}

/** The depth at which bars may begin: under the plate, with their cover, and below these stacks. */
export function depthBelow(calc: Calc, symbol: string, input: Plate, stacks: readonly Stack[]): Quantity {
  const { t: plate, c_nom, d_hanger_V } = input;
  if (stacks.length === 0 || !d_hanger_V) return calc.step(symbol, mm, geometry)`max(${plate}, ${c_nom})`;
  const source = t("Layers of shear hangers, for all edges", "Lagen der Querkraft-Rückhängung, für alle Ränder");
  const m = calc.solved("Σm", count, geometry, layersIn(stacks), source);
  return calc.step(symbol, mm, geometry)`max(${plate}, ${c_nom}) + ${m} * ${d_hanger_V}`;
}

/** From the plate's middle to that of one stud's loops, where they begin at z_0. */
export function leastLever(calc: Calc, { t: plate }: Plate, hangers: Hangers, z_0: Quantity): Quantity {
  return calc.step("e_s,min", mm, assumed)`${z_0} - ${plate} / 2 + ${pairsOf(hangers) / 2} * ${hangers.diameter}`;
}

/** By how many layers the first row's loops lie lower, on average, than if they lay together on top. */
function sunkBy(hangers: Hangers, { levels, above }: Stack): number {
  const front = levels.slice(0, pairsOf(hangers));
  return above + front.reduce((sum, level, layer) => sum + level - layer, 0) / front.length;
}

/** What is printed of a stack's layers. */
function layersSource({ layers, levels, above }: Stack): Text {
  const empty = layers - levels.length;
  return t(
    "Layers: {0} of bars{1}{2}",
    "Lagen: {0} mit Stäben{1}{2}",
    levels.length,
    empty > 0 ? t(", {0} empty between bundles", ", {0} leere zwischen Bündeln", empty) : "",
    above > 0 ? t(", {0} kept for nearer edges", ", {0} für nähere Ränder freigehalten", above) : "",
  );
}

function roomRule({ name, label }: Edge, id: string, subject: Text, advice: Text): Criterion {
  return { id: `hanger_shear_${name}_${id}`, name: both("{0}, {1}", subject, label), clause: geometry, advice };
}

const THINNER = t(
  "Use fewer or thinner bars, or larger spacings and edge distances.",
  "Weniger oder dünnere Stäbe oder größere Achs- und Randabstände wählen.",
);

export interface Fitted {
  /** The diameter of a leg, or of a bundle of legs. */
  readonly d_n: Quantity;
  readonly z_0: Quantity;
  /** The depth at which the stack ends. */
  readonly z_V: Quantity;
  /** The lever that counts, by CEN/TS. */
  readonly e_s: Quantity | undefined;
}

/** The loops' room around the studs. Nothing, if they have none. */
export function fitLoops(
  calc: Calc,
  input: Plate,
  { layout, d, method }: Anchorage,
  { reached }: Depth,
  hangers: Hangers,
  stack: Stack,
): Fitted | undefined {
  const { edge, form, nested, bundle, layers, above } = stack;
  const [{ c_nom, l_1_V }, { diameter }] = [input, hangers];
  const kept: boolean[] = [];
  const keep = (id: string, subject: Text, advice: Text, lesser: Quantity, greater: Quantity): number =>
    kept.push(calc.rule(roomRule(edge, id, subject, advice), lesser, "≤", greater));

  const b_V = loopWidth(calc, form, d, hangers, nested);
  const d_n = bundleDiameter(calc, diameter, bundle);
  const room = widthAtStud(calc, input, layout, across(edge.axis), clearBeside(d_n));
  if (room) keep("width", t("Width of the shear hangers", "Breite der Querkraft-Rückhängung"), THINNER, b_V, room);
  const bows = calc.step("c_V", mm, geometry);
  const c_V =
    form === "surface-loop" && nested > 1
      ? bows`${d} / 2 + ${nested} * ${diameter} + ${c_nom}`
      : bows`${d} / 2 + ${diameter} + ${c_nom}`;
  keep("cover", t("Cover of the shear hangers", "Betondeckung der Querkraft-Rückhängung"), THINNER, c_V, edge.c);
  if (form !== "loop" && l_1_V) {
    const a = calc.step("a_V", mm, geometry)`(${b_V} - ${diameter}) / 2`;
    kept.push(keepsReach(calc, `hanger_shear_${edge.name}`, a, edge.c, c_nom, l_1_V));
  }

  const z_0 = depthBelow(calc, "z_0", input, []);
  const m = calc.solved("m", count, geometry, above + layers, layersSource(stack));
  const z_V = calc.step("z_V", mm, geometry)`${z_0} + ${m} * ${diameter}`;
  const longer = t(
    "Use longer studs, or fewer or thinner bars.",
    "Längere Bolzen oder weniger oder dünnere Stäbe wählen.",
  );
  keep("layers", t("Shear hangers above the heads", "Querkraft-Rückhängung über den Köpfen"), longer, z_V, reached);

  let e_s: Quantity | undefined = method === "annex" ? undefined : input.e_s;
  if (e_s) {
    const least = leastLever(calc, input, hangers, z_0);
    const advice = t(
      "The bars lie under the plate and need their cover. Increase e_s.",
      "Die Stäbe liegen unter der Platte und brauchen ihre Betondeckung. e_s vergrößern.",
    );
    keep("depth", t("Depth of the shear hangers", "Tiefenlage der Querkraft-Rückhängung"), advice, least, e_s);
    const sunk = sunkBy(hangers, stack);
    if (sunk > 0) e_s = calc.step("e'_s", mm, geometry)`max(${e_s}, ${least} + ${sunk} * ${diameter})`;
  }
  return kept.every(Boolean) ? { d_n, z_0, z_V, e_s } : undefined;
}

/** How far heads and hangers of any load case reach out from a stud's axis. */
function reachAroundStud(input: Plate, anchorage: Anchorage): number {
  const inTension = hangersOf(input, "N");
  const legs = inTension ? legWidths(Calc.scratch(), input, anchorage, inTension).map(({ value }) => value) : [];
  return Math.max(anchorage.stud.d_2, ...legs, ...stacksOf(input, anchorage).map(({ width }) => width)) / 2;
}

/** The legs run away from the edge. Loops turn down at an opposite face, where they pass the other steel there. */
export function anchorLoops(
  calc: Calc,
  input: Plate,
  anchorage: Anchorage,
  hangers: Hangers,
  stack: Stack,
  { z_0, z_V }: Fitted,
  l_bd: Quantity,
): Loops | undefined {
  const [{ h, c_nom }, { layout }, { diameter }, { edge, form, layers }] = [input, anchorage, hangers, stack];
  const placed = { ...stack, hangers, top: z_0.value, length: l_bd.value, isBent: false };
  const c = edgesOn(layout, edge.axis).find((other) => other !== edge)?.c;
  if (!c) return placed;
  const s = layout.spacing[edge.axis];
  const isBent =
    form === "loop" &&
    l_bd.value > c.value - c_nom.value &&
    c.value - c_nom.value - layers * diameter.value >= reachAroundStud(input, anchorage);
  const step = calc.step("l_b,max", mm, geometry);
  const straight = (): Quantity =>
    form !== "loop" && s
      ? step`${lines(layout.studs, edge.axis).length - 1} * ${s} + ${c} - ${c_nom}`
      : step`${c} - ${c_nom}`;
  const room = isBent ? step`${c} - ${layers} * ${diameter} + ${h} - ${z_V} - 2 * ${c_nom}` : straight();
  const rule = roomRule(
    edge,
    "anchorage",
    t("Room to anchor the shear hangers", "Platz zur Verankerung der Querkraft-Rückhängung"),
    t(
      "The member ends too close behind the studs. Use more and thinner legs, or a larger member.",
      "Das Bauteil endet zu dicht hinter den Bolzen. Mehr und dünnere Schenkel oder ein größeres Bauteil wählen.",
    ),
  );
  return calc.rule(rule, l_bd, "≤", room) ? { ...placed, isBent } : undefined;
}
