import type { Calc } from "../../calc/calc";
import { assumed, geometry } from "../../calc/document";
import { once } from "../../calc/once";
import { t } from "../../calc/text";
import { constant, mm, ratio, type Quantity } from "../../calc/units";
import { areaOfBars } from "../../eurocode/steel";
import { approval, catalogue } from "./documents";
import { plateDiameter } from "./plates";
import { platesFor, type PlateType } from "./product-range";
import { anchorOf, type Anchor } from "./tables";

export interface AnchorInput {
  readonly c_nom: Quantity;
  readonly d_HSC: Quantity;
  readonly n_HSC: Quantity;
  readonly layers: Quantity;
  readonly heads: "vertical" | "horizontal";
  readonly d_1?: Quantity;
  readonly s_layers?: Quantity;
  readonly plates?: PlateType;
}

/** Where the anchors lie in the depth of the member, measured from its tension face. */
export interface Layers {
  readonly anchor: Anchor;
  /** Bars in each layer, the outermost and fullest first. */
  readonly rows: readonly [number, ...number[]];
  /** The head's size across the member and in its depth. */
  readonly across: Quantity;
  readonly upright: Quantity;
  readonly h_HSC: Quantity;
  readonly d_sw: Quantity;
  /** Present where bars are screwed into sockets. */
  readonly e_HSC: Quantity | undefined;
  readonly d_outer: Quantity;
  readonly d_inner: Quantity;
  readonly s_layers: Quantity | undefined;
  readonly d_1: Quantity;
  readonly A_s: Quantity;
}

/** EN 1992-1-1, 8.2: bars keep their own diameter clear, and at least this. */
export const CLEAR_GAP = constant("", 20, mm);

export function barsInLayers(n: number, layers: number): [number, ...number[]] {
  const rows: [number, ...number[]] = [Math.ceil(n / layers)];
  for (let layer = 1; layer < layers; layer++) rows.push(Math.ceil((n - layer) / layers));
  return rows;
}

function layerSpacing(calc: Calc, input: AnchorInput, upright: Quantity, e_HSC: Quantity | undefined): Quantity {
  const { d_HSC, s_layers } = input;
  const step = calc.step(s_layers ? "s_layers,min" : "s_layers", mm, assumed);
  // Plates that were asked for get their room. Otherwise they are chosen to suit the layers.
  const plate = e_HSC && !s_layers ? platesFor(d_HSC.value).find(({ type }) => type === input.plates) : undefined;
  const least = !e_HSC
    ? step`max(${upright}, ${d_HSC} + max(${d_HSC}, ${CLEAR_GAP}))`
    : plate && plate.D > upright.value + e_HSC.value
      ? step`${plateDiameter(calc, plate)}`
      : step`max(${upright} + ${e_HSC}, ${d_HSC} + max(${d_HSC}, ${CLEAR_GAP}))`;
  if (!s_layers) return least;
  calc.publish("s_layers", s_layers);
  const name = t("Distance between layers", "Achsabstand der Lagen");
  const advice = t("Increase s_layers, or leave it blank.", "s_layers vergrößern oder leer lassen.");
  calc.rule({ id: "layer_spacing", name, clause: assumed, advice }, least, "≤", s_layers);
  return s_layers;
}

/** The depths of the outer layer and of the centroid. A given d_1 must leave the outer layer its cover. */
function depths(
  calc: Calc,
  input: AnchorInput,
  upright: Quantity,
  d_sw: Quantity,
  offset?: Quantity,
): [Quantity, Quantity] {
  const { c_nom, d_HSC, d_1 } = input;
  const symbol = d_1 ? "d_1,min" : offset ? "d_1,o" : "d_1";
  const covered = calc.step(symbol, mm, geometry)`${c_nom} + max(${upright} / 2, ${d_sw} + ${d_HSC} / 2)`;
  if (!d_1) return [covered, offset ? calc.step("d_1", mm, geometry)`${covered} + ${offset}` : covered];

  calc.publish("d_1", d_1);
  const outer = offset ? calc.step("d_1,o", mm, geometry)`${d_1} - ${offset}` : d_1;
  const name = t("Cover over heads and stirrups", "Betondeckung über Köpfen und Bügeln");
  const advice = t("Increase d_1, or leave it blank.", "d_1 vergrößern oder leer lassen.");
  calc.rule({ id: "cover", name, clause: geometry, advice }, covered, "≤", outer);
  return [outer, d_1];
}

const sourcesOf = once((d: number) => ({
  f: t("HSC {0}, head width", "HSC {0}, Kopfbreite", d),
  g: t("HSC {0}, head length", "HSC {0}, Kopflänge", d),
  h_HSC: t("HSC {0}, head thickness", "HSC {0}, Kopfdicke", d),
  d_sw: t("HSC {0}, stirrup", "HSC {0}, Bügel", d),
  e_HSC: t("HSC {0}, gap between screwed heads", "HSC {0}, Kopfabstand zum Einschrauben", d),
}));

export function placeLayers(calc: Calc, input: AnchorInput, isScrewed: boolean, table = approval.table(4)): Layers {
  const { d_HSC, n_HSC, layers, heads } = input;
  const anchor = anchorOf(d_HSC.value);
  const sources = sourcesOf(anchor.d);
  calc.record?.heading(t("Anchors and effective depth", "Anker und Nutzhöhe"));
  const ofHeads = approval.table(1);
  const f = calc.lookup("f", mm, ofHeads, anchor.f, sources.f);
  const g = calc.lookup("g", mm, ofHeads, anchor.g, sources.g);
  const h_HSC = calc.lookup("h_HSC", mm, ofHeads, anchor.h_HSC, sources.h_HSC);
  const d_sw = calc.lookup("d_sw", mm, table, anchor.d_sw, sources.d_sw);
  const e_HSC = isScrewed ? calc.lookup("e_HSC", mm, catalogue.page(5), anchor.e_HSC, sources.e_HSC) : undefined;
  const across = heads === "vertical" ? f : g;
  const upright = heads === "vertical" ? g : f;
  const A_s = areaOfBars(calc, "A_s,prov", n_HSC, d_HSC);

  const rows = barsInLayers(n_HSC.value, layers.value);
  let s_layers: Quantity | undefined;
  let offset: Quantity | undefined;
  if (rows.length > 1) {
    s_layers = layerSpacing(calc, input, upright, e_HSC);
    const centroid = rows.reduce((sum, bars, layer) => sum + bars * layer, 0) / n_HSC.value;
    const source = t("Centroid of {0} bars, in layer distances", "Schwerpunkt von {0} Stäben, in Lagenabständen", () =>
      rows.join(" + "),
    );
    offset = calc.step("Δd_1", mm, geometry)`${calc.solved("ξ", ratio, geometry, centroid, source)} * ${s_layers}`;
  }
  const [d_outer, d_1] = depths(calc, input, upright, d_sw, offset);
  const d_inner = s_layers ? calc.step("d_1,i", mm, geometry)`${d_outer} + (${layers} - 1) * ${s_layers}` : d_outer;
  return { anchor, rows, across, upright, h_HSC, d_sw, e_HSC, d_outer, d_inner, s_layers, d_1, A_s };
}

/** d = h − d_1. Anchors below the member's other face are no design, but a proposal's trial may put them there. */
export function effectiveDepth(calc: Calc, h: Quantity & { key: string }, { d_1, d_inner, rows }: Layers): Quantity {
  if (d_1.value >= h.value) {
    calc.invalid(
      h.key,
      t(
        "{0} leaves no depth beyond the anchors at d_1 = {1}.",
        "{0} lässt hinter den Ankern bei d_1 = {1} keine Nutzhöhe.",
        h,
        d_1,
      ),
    );
  }
  if (rows.length > 1) {
    const name = t("All layers in the tension zone", "Alle Lagen in der Zugzone");
    const advice = t(
      "Increase the height, or use fewer or closer layers.",
      "Höhe vergrößern oder weniger oder engere Lagen wählen.",
    );
    calc.rule(
      { id: "tension_zone", name, clause: assumed, advice },
      d_inner,
      "≤",
      calc.step("h_t", mm, assumed)`${h} / 2`,
    );
  }
  return calc.step("d", mm, geometry)`${h} - ${d_1}`;
}

/** `3 × HSC 20`, or `4 + 3 × HSC 20` in layers. */
export function layoutName(d: number, rows: readonly number[]): string {
  return `${rows.join(" + ")} × HSC ${d}`;
}
