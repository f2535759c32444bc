import { Calc } from "../../calc/calc";
import type { Check } from "../../calc/entries";
import type { InputQuantity, Value } from "../../input/fields";
import { allowedSizes } from "../../input/fields";
import type { Candidate } from "../../design/kind";
import type { Text } from "../../calc/text";
import { both } from "../../calc/text";
import type { Quantity } from "../../calc/units";
import { type ConcreteClass } from "../../eurocode/concrete";
import { barArea } from "../../eurocode/steel";
import { barsInLayers, layoutName } from "./layers";
import { LARGEST_STAINLESS, materials } from "./materials";
import { nodeStirrupProposer, type LoadedNode, type Member } from "./node";
import { CATALOGUE_SIZES } from "./product-range";
import { anchorOf } from "./tables";

interface Sizing {
  readonly d_HSC?: Quantity;
  readonly n_HSC?: Quantity;
  readonly layers: InputQuantity;
  readonly s_layers?: Quantity;
  readonly d_1?: Quantity;
  readonly heads: "vertical" | "horizontal";
  readonly prefer: "steel" | "bars";
  readonly sizes?: readonly number[];
  readonly stainless: boolean;
  readonly c_nom: Quantity;
}

type Cases = readonly [Sizing, ...Sizing[]];

interface Layout {
  readonly d: number;
  readonly n: number;
  readonly layers: number;
  /** Absent for the least distance. */
  readonly s_layers: number | undefined;
  /** A layout with a distance of its own belongs to none. */
  readonly series: Candidate["series"];
}

const MOST_LAYERS = 3;
const MOST_ANCHORS = 200;
/** The share of steel that fewer anchors may take over the lightest layout. */
const MOST_STEEL_FOR_FEWER = 1.25;
const ROUNDING = 1e-9;
const LAYER_STEP = 5;
/** Eq. (13) lets a head's area grow to three times its size, so layers further apart gain nothing. */
const WIDEST_LAYERS_IN_HEADS = 3;

/** One more anchor in every layer cannot mend these. */
// prettier-ignore
const FINAL_CHECKS: readonly string[] = [
  "concrete", "stainless", "slenderness", "least_cover", "layer_spacing", "fit", "head_depth", "tension_zone", "key_offset",
  "eccentricity", "column_ratio", "node_slenderness", "node_slenderness_min", "column_force", "column_width", "column_depth",
  "column_bars", "corner_bars", "column_anchorage", "sway", "strut", "strut_column", "bending", "overhang", "anchorage_length",
  "head_stirrups", "length_S", "length_A", "length_SD", "length_HD", "bend", "lap_layers", "lap_depth",
];
/** Nor bearing, while the layers are equal. In unequal ones the centroid sinks, which helps it. */
const FINAL_IN_EQUAL_LAYERS = [...FINAL_CHECKS, "bearing"];
/** Where d_1 holds the centroid in place, unequal layers rise instead, which helps the rules on the inner one. */
const FINAL_IN_RISING_LAYERS = FINAL_CHECKS.filter((id) => !["head_depth", "tension_zone", "lap_depth"].includes(id));

/** Never fewer than fit, so that no layout is missed. The check itself decides. */
function mostInLayer(d: number, width: number, c_nom: number): number {
  return Math.floor((width - 2 * c_nom - d) / Math.max(anchorOf(d).f, d + 20)) + 1;
}

const steelOf = ({ d, n }: Pick<Layout, "d" | "n">): number => n * d * d;

/** Layouts whose layers are equal, and those with one bar over, and so on. */
function seriesOf(d: number, layers: number, { d_1 }: Sizing): Candidate["series"][] {
  const inUnequal = d_1 ? FINAL_IN_RISING_LAYERS : FINAL_CHECKS;
  const series: Candidate["series"][] = [];
  for (let odd = 0; odd < layers; odd++)
    series.push({ id: `${d}/${layers}/${odd}`, finalChecks: odd === 0 ? FINAL_IN_EQUAL_LAYERS : inUnequal });
  return series;
}

/** One layer before several, then the least steel; at least two bars. */
function* layouts(cases: Cases, width: number): Generator<Layout> {
  const given = (key: "d_HSC" | "n_HSC"): number | undefined => cases.find((input) => input[key])?.[key]?.value;
  const [givenSize, givenCount] = [given("d_HSC"), given("n_HSC")];
  const givenLayers = cases.find((input) => input.layers.origin === "given")?.layers.value ?? (givenCount && 1);
  const largest = cases.some((input) => input.stainless) ? LARGEST_STAINLESS : Infinity;
  const offered = CATALOGUE_SIZES.filter((size) => size <= largest);
  const sizes = givenSize ? [givenSize] : allowedSizes(cases, offered);
  for (let layers = givenLayers ?? 1; layers <= (givenLayers ?? MOST_LAYERS); layers++) {
    const least = givenCount ?? Math.max(2, 2 * layers - 1);
    const mostOf = (d: number): number =>
      givenCount ?? Math.min(MOST_ANCHORS, Math.max(least, layers * mostInLayer(d, width, cases[0].c_nom.value)));
    // Most searches end early, so the sizes are merged as they are asked for.
    const counters = sizes.map((d) => ({ d, n: least, most: mostOf(d), series: seriesOf(d, layers, cases[0]) }));
    for (;;) {
      let next: (typeof counters)[number] | undefined;
      for (const one of counters)
        if (one.n <= one.most && (!next || (steelOf(one) - steelOf(next) || one.n - next.n) < 0)) next = one;
      if (!next) break;
      yield { d: next.d, n: next.n, layers, s_layers: undefined, series: next.series[next.n++ % layers] };
    }
  }
}

/** Gives the sizing fields that follow from the anchors' area. */
type Following = (A_s: number) => Record<string, Value>;

interface Options {
  /** The number of anchors is given, which settles the layers too. */
  readonly isCounted: boolean;
  /** The heads' direction, where the distance between layers is the search's to choose. */
  readonly spreads?: Sizing["heads"];
  readonly following?: Following;
}

/** A search passes over most layouts with their series, so each works out only what it is asked for. */
class LayoutCandidate implements Candidate {
  constructor(
    readonly layout: Layout,
    private readonly options: Options,
  ) {}

  get label(): Text {
    const { d, n, layers } = this.layout;
    return both(layoutName(d, barsInLayers(n, layers)));
  }

  get family(): string {
    return `${this.layout.d}/${this.layout.layers}`;
  }

  get series(): Candidate["series"] {
    return this.layout.series;
  }

  get values(): Candidate["values"] {
    const { d, n, layers, s_layers } = this.layout;
    const values = this.options.following?.(n * barArea(d)) ?? {};
    values.d_HSC = d;
    values.n_HSC = n;
    if (!this.options.isCounted) values.layers = layers;
    if (s_layers) values.s_layers = s_layers;
    return values;
  }

  /** With more anchors their centroid can only sink, so the area that the tie needs does not fall. */
  leastUtilisation({ layout }: LayoutCandidate, { id, utilisation = 0 }: Check): number {
    const { n } = this.layout;
    return id === "tie" && n > layout.n ? (utilisation * layout.n) / n - ROUNDING : 0;
  }

  /** Layers further apart give each head more concrete. They leave the node's shear as it is. */
  mended(check: string, failed: readonly string[] = []): Candidate | undefined {
    const { d, n, layers, s_layers } = this.layout;
    const { spreads } = this.options;
    if (!spreads || layers === 1 || !(check === "anchorage" || (s_layers && check === "layer_spacing")))
      return undefined;
    if (failed.includes("node") || failed.includes("node_max")) return undefined;
    const upright = anchorOf(d)[spreads === "vertical" ? "g" : "f"];
    const wider = (Math.floor((s_layers ?? upright) / LAYER_STEP) + 1) * LAYER_STEP;
    if (wider >= WIDEST_LAYERS_IN_HEADS * upright + LAYER_STEP) return undefined;
    return new LayoutCandidate({ d, n, layers, s_layers: wider, series: undefined }, this.options);
  }
}

export function* anchorCandidates(cases: Cases, width: number, following?: Following): Generator<Candidate> {
  const isCounted = cases.every((input) => input.n_HSC);
  const isSearch = !isCounted || cases.some((input) => !input.d_HSC);
  const options = { isCounted, following, spreads: isSearch && !cases[0].s_layers ? cases[0].heads : undefined };
  for (const layout of layouts(cases, width)) yield new LayoutCandidate(layout, options);
}

export function anchorSizing(input: { d_HSC: Quantity; n_HSC: Quantity; layers?: Quantity }): Text {
  const n = input.n_HSC.value;
  return both(layoutName(input.d_HSC.value, barsInLayers(n, Math.min(n, input.layers?.value ?? 1))));
}

/** With `prefer` = `bars`: the layouts in as many layers that have fewer anchors and little more steel. */
export function fewerAnchors(lightest: Candidate, all: () => Iterable<Candidate>, cases: Cases): Candidate[] {
  if (!cases.some(({ prefer }) => prefer === "bars")) return [];
  const { layout: first } = lightest as LayoutCandidate;
  const fewer: LayoutCandidate[] = [];
  for (const candidate of all() as Iterable<LayoutCandidate>) {
    const { layout } = candidate;
    if (layout.layers < first.layers) continue;
    if (layout.layers > first.layers || steelOf(layout) > MOST_STEEL_FOR_FEWER * steelOf(first)) break;
    if (layout.n < first.n) fewer.push(candidate);
  }
  return fewer.sort((a, b) => a.layout.n - b.layout.n);
}

/** The node stirrups that serve every load case. */
export function nodeStirrupsFor<Case extends LoadedNode & { readonly concrete: ConcreteClass }>(
  cases: readonly Case[],
  memberOf: (input: Case) => Member,
): Following {
  const proposers = cases.map((input) => {
    const strengths = materials(Calc.scratch(), input.concrete);
    return strengths && nodeStirrupProposer(input, memberOf(input), strengths);
  });
  return (A_s) => ({ A_sj_eff: proposers.reduce((most, propose) => Math.max(most, propose?.(A_s) ?? 0), 0) });
}
