// The levels of the column's stirrups over the node's height, as depths below the member's tension face.
import type { Calc } from "../../calc/calc";
import type { Criterion } from "../../calc/entries";
import { assumed, geometry } from "../../calc/document";
import { t } from "../../calc/text";
import { constant, count, mm, type Quantity } from "../../calc/units";
import type { Stirrups } from "../../eurocode/steel";
import { layerDepths } from "./anchor-steel";
import { CLEAR_GAP, type Layers } from "./layers";
import { NODE_SET, NODE_STIRRUP } from "./node";
import type { Passage } from "./passage";
import {
  bundled,
  bundleNote,
  gapIn,
  LARGEST_BUNDLE,
  lengthOfSet,
  MOST_PLACED,
  neededLength,
  stations,
  type StirrupSet,
} from "./stirrup-sets";

const WIDEST_SPACING = 100;

export interface StirrupLevels {
  /** Those that the node's shear calls for, and their diameter. */
  readonly node: readonly number[];
  readonly d_node: number;
  /** Those that keep the spacing to 100 mm. They are NODE_STIRRUP thick. */
  readonly least: readonly number[];
}

export interface ColumnStirrups {
  /** From the column's rear face to the heads. Order the bars with it. */
  readonly c_head: Quantity;
  /** Few checks need them, so they are worked out when asked for. */
  levels(): StirrupLevels;
}

export interface Joining {
  readonly c_nom: Quantity;
  /** The member's height. */
  readonly h: Quantity;
  /** Whether the anchors end in the column with heads. */
  readonly isHeaded: boolean;
  /** The depth of the compression zone, where it is known. */
  readonly x_c?: Quantity;
}

type Band = Readonly<Record<"top" | "bottom", number>>;

/** Where no stirrup can lie. Layers with no room for one between them make one band. */
function bandsOf(layers: Layers, height: number, d_sj: number): Band[] {
  if (layers.s_layers && layers.s_layers.value - height >= d_sj)
    return layerDepths(layers).map((depth) => ({ top: depth - height / 2, bottom: depth + height / 2 }));
  return [{ top: layers.d_outer.value - height / 2, bottom: layers.d_inner.value + height / 2 }];
}

/** Levels between two others, evenly and at most 100 mm apart, that keep out of the bands. */
function between(from: number, to: number, bands: readonly Band[]): number[] {
  const levels: number[] = [];
  const r = NODE_STIRRUP / 2;
  for (let last = from; to - last > WIDEST_SPACING + 1e-6 && levels.length < MOST_PLACED; levels.push(last)) {
    const even = last + (to - last) / Math.ceil((to - last) / WIDEST_SPACING - 1e-9);
    const met = bands.find(({ top, bottom }) => even > top - r && even < bottom + r);
    last = !met ? even : met.bottom + r <= last + WIDEST_SPACING || met.top - r <= last ? met.bottom + r : met.top - r;
  }
  return levels;
}

/** How many of the node's stirrups lie above the anchors, and between their layers: up to `most` in each place. */
function countsAtAnchors(bands: readonly Band[], d: number, most: number): number[] {
  return bands.map(({ top }, index) => Math.max(1, Math.min(most, Math.floor((top - bottomAbove(bands, index)) / d))));
}

const bottomAbove = (bands: readonly Band[], index: number): number =>
  index > 0 ? (bands[index - 1] as Band).bottom : 0;

function levelsAtAnchors(bands: readonly Band[], diameter: number, counts: readonly number[]): number[] {
  return counts.flatMap((count, index) => {
    const from = index > 0 ? bottomAbove(bands, index) : (bands[0] as Band).top - count * diameter;
    return stations({ count, diameter, bundle: count }, from, 0);
  });
}

/** Whether the node's stirrups overrun its upper half, with only one in each place at the anchors. */
function isCrowded({ count, diameter }: Stirrups, bands: readonly Band[], h: Quantity): boolean {
  const rest = { count: count - bands.length, diameter, bundle: LARGEST_BUNDLE };
  return rest.count > 0 && lengthOfSet(rest) > h.value / 2 - (bands.at(-1) as Band).bottom;
}

const NODE_STIRRUPS_RULE: Criterion = {
  id: "node_stirrups",
  name: t("Room for the node's stirrups", "Platz für die Knotenbügel"),
  clause: assumed,
  advice: t(
    "Make the member higher or the column larger, or use less anchor steel or fewer layers.",
    "Bauteil erhöhen, Stütze vergrößern oder weniger Ankerstahl oder Lagen wählen.",
  ),
};

/** What finds no place at the anchors follows beneath them. `h_a` is the height that a layer bars. */
function nodeLevels(
  calc: Calc,
  node: Stirrups,
  layers: Layers,
  { h, x_c }: Joining,
  h_a: Quantity,
  bands: readonly Band[],
  most: number,
): () => number[] {
  const counts = countsAtAnchors(bands, node.diameter, most);
  const atAnchors = counts.reduce((sum, one) => sum + one);
  const rest = node.count - atAnchors;
  if (rest <= 0) return () => levelsAtAnchors(bands, node.diameter, counts).slice(0, node.count);
  const top = layers.d_inner.value + h_a.value / 2;
  // The upper half is preferred whatever the load, so that all load cases agree.
  const set: StirrupSet = bundled({ count: rest, diameter: node.diameter }, h.value / 2 - top);
  const n = calc.step(
    "n_sj,u",
    count,
    geometry,
  )`${constant("n_sj", node.count, count)} - ${constant("", atAnchors, count)}`;
  const needed = neededLength(calc, NODE_SET, n, constant("Ø_sj", node.diameter, mm), set.bundle);
  const step = calc.step("l_sj", mm, assumed);
  const zone = x_c
    ? step`max(0, max(${h} / 2, ${h} - ${x_c}) - ${layers.d_inner} - ${h_a} / 2)`
    : step`max(0, ${h} / 2 - ${layers.d_inner} - ${h_a} / 2)`;
  calc.rule(NODE_STIRRUPS_RULE, needed, "≤", zone);
  calc.record?.detail(
    t(
      "Node: {0} of its stirrups lie beneath the anchors, the others above and between them.{1}",
      "Knoten: {0} seiner Bügel liegen unter den Ankern, die übrigen darüber und dazwischen.{1}",
      rest,
      bundleNote(set),
    ),
  );
  return () => [...levelsAtAnchors(bands, node.diameter, counts), ...stations(set, top, gapIn(h.value / 2 - top, set))];
}

/** The stirrups that keep the spacing to 100 mm, among those of the node. */
function leastLevels(ofNode: readonly number[], bands: readonly Band[], h: number): number[] {
  const first = ofNode[0] ?? (bands[0] as Band).top - NODE_STIRRUP / 2;
  const lowest = ofNode.at(-1) ?? first;
  const last = Math.max(h, (bands.at(-1) as Band).bottom + NODE_STIRRUP / 2);
  const ends = [
    ...(first > WIDEST_SPACING / 2 ? [0] : []),
    ...(ofNode.length > 0 ? [] : [first]),
    ...(last - lowest > WIDEST_SPACING / 2 ? [last] : []),
  ];
  const fixed = [...ends, ...ofNode].sort((a, b) => a - b);
  const filling = fixed.slice(1).flatMap((to, index) => between(fixed[index] as number, to, bands));
  return [...ends, ...filling].sort((a, b) => a - b);
}

/**
 * Heads lie at the column's cover, in the plane of the stirrups, which pass above and below them. Where layers of heads
 * leave no way through within 100 mm, or the node needs their room, the heads end inside the stirrups instead.
 */
export function placeColumnStirrups(
  calc: Calc,
  layers: Layers,
  { d_sj, d_a }: Passage,
  node: Stirrups | undefined,
  at: Joining,
): ColumnStirrups {
  const { c_nom, h, isHeaded } = at;
  // The stirrups above and beneath a thin shaft still let concrete through.
  const atShaft = d_a.value < CLEAR_GAP.value ? CLEAR_GAP : d_a;
  const atCover = bandsOf(layers, (isHeaded ? layers.upright : atShaft).value, d_sj.value);
  const isTight = node !== undefined && isCrowded(node, atCover, h);
  const isBarred = isTight || atCover.some(({ top, bottom }) => bottom - top + d_sj.value > WIDEST_SPACING);
  const c_head = isHeaded && isBarred ? calc.step("c_K", mm, geometry)`${c_nom} + ${d_sj}` : c_nom;
  if (c_head !== c_nom) {
    calc.record?.detail(
      t(
        "Column: the heads end {0} from the rear face, so that stirrups can pass behind them.",
        "Stütze: Die Köpfe enden {0} vor der Rückseite, damit Bügel hinter ihnen Platz finden.",
        c_head,
      ),
    );
  } else if (isHeaded) {
    calc.record?.assume(
      t(
        "Heads within the column's stirrups: they end at the cover, flush with the stirrups' outer face, as the catalogue's bar lengths imply. The stirrups pass above and below them.",
        "Köpfe innerhalb der Stützenbügel: Sie enden an der Betondeckung, bündig mit der Außenkante der Bügel, wie es den Stablängen des Katalogs entspricht. Die Bügel liegen darüber und darunter.",
      ),
    );
  }
  const h_a = isHeaded && !isBarred ? layers.upright : atShaft;
  const bands = isHeaded && isBarred ? bandsOf(layers, h_a.value, d_sj.value) : atCover;
  const placeNode = node && nodeLevels(calc, node, layers, at, h_a, bands, isTight ? LARGEST_BUNDLE : 1);
  function place(): StirrupLevels {
    const ofNode = placeNode?.() ?? [];
    return { node: ofNode, d_node: node?.diameter ?? NODE_STIRRUP, least: leastLevels(ofNode, bands, h.value) };
  }
  let placed: StirrupLevels | undefined;
  return { c_head, levels: () => (placed ??= place()) };
}
