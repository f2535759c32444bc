import type { Calc } from "../../calc/calc";
import type { Criterion } from "../../calc/entries";
import { assumed, geometry } from "../../calc/document";
import { numberField } from "../../input/fields";
import { once } from "../../calc/once";
import { both, t, type Text } from "../../calc/text";
import { kN, mm, mm2, ratio, type Quantity } from "../../calc/units";
import { bondStress } from "../../eurocode/bond";
import { partialAreaResistance, spreadFactor } from "../../eurocode/partial-area";
import { eurocode } from "../../eurocode/standard";
import { approval } from "./documents";
import type { Row } from "./fit";
import type { Layers } from "./layers";
import type { Materials } from "./materials";
import { memberMinimum } from "./tables";

export const spreadAreaField = numberField(t("Distribution area of all heads", "Verteilungsfläche aller Köpfe"), mm2, {
  max: 1e8,
  advanced: true,
  help: t(
    "For eq. (13), by figure 7. Blank takes a safe estimate.",
    "Für Gl. (13), nach Bild 7. Leer: Abschätzung auf der sicheren Seite.",
  ),
});

export interface HeadInput {
  readonly d_HSC: Quantity;
  readonly n_HSC: Quantity;
  readonly good_bond: boolean;
  readonly A_c1?: Quantity;
}

/** The end of a member with the heads in it. `depth` is its depth at the heads. */
export interface HeadZone {
  readonly layers: Layers;
  readonly row: Row;
  readonly b: Quantity;
  readonly depth: Quantity;
}

const clause = approval.eq(13);

const HEAD_DEPTH_RULE: Criterion = {
  id: "head_depth",
  name: t("Room for the heads in the depth", "Platz für die Köpfe in der Höhe"),
  clause: geometry,
  advice: t(
    "Make the member higher at the heads, or lay them horizontally.",
    "Bauteil an den Köpfen erhöhen oder diese liegend anordnen.",
  ),
};

/** `cover` is the depth that the cover below the heads takes. */
export function checkHeadDepth(calc: Calc, { d_inner, upright }: Layers, cover: Quantity, depth: Quantity): void {
  const needed = calc.step("h_req", mm, geometry)`${d_inner} + ${upright} / 2 + ${cover}`;
  calc.rule(HEAD_DEPTH_RULE, needed, "≤", depth);
}

const leastSymbol = once((symbol: string) => `${symbol}${symbol.includes("_") ? "," : "_"}min`);

/** Tables 3 and 6. Falling short of them is no failure: it calls for eq. (13), as several layers do. */
export function needsProof(
  calc: Calc,
  table: Text,
  sizes: readonly [Quantity, Quantity],
  { anchor, rows }: Layers,
  { concrete, f_ck }: Materials,
): boolean {
  const source = both("HSC {0} in {1}", anchor.d, concrete);
  const minima = memberMinimum(anchor.d, f_ck.value);
  const short = sizes.filter(
    (size, index) =>
      size.value < calc.lookup(leastSymbol(size.symbol), mm, table, minima[index] as number, source).value,
  );
  if (short[0])
    calc.record?.remark(
      t(
        "{0} = {1} is below its minimum, so eq. (13) is due.",
        "{0} = {1} liegt unter dem Mindestmaß; der Nachweis nach Gl. (13) ist zu führen.",
        short[0].symbol,
        short[0],
      ),
    );
  else if (rows.length > 1)
    calc.record?.remark(
      t("With several layers, eq. (13) is due.", "Bei mehreren Lagen ist der Nachweis nach Gl. (13) zu führen."),
    );
  else
    calc.record?.remark(
      t(
        "One layer within the minimum dimensions: the detailing rules verify the anchorage.",
        "Eine Lage, Mindestmaße eingehalten: Die Konstruktionsregeln weisen die Verankerung nach.",
      ),
    );
  return short.length > 0 || rows.length > 1;
}

/** √(A_c1 / A_c0), where the engineer gives no A_c1. */
function headGrowth(calc: Calc, { layers, row, depth }: HeadZone): Quantity {
  const { across, upright, d_outer, d_inner, s_layers } = layers;
  calc.record?.assume(
    t(
      "Eq. (13), figure 7: each head's area grows about its axis until it meets a face or a neighbour's area, at most threefold. k_A is √(A_c1 / A_c0).",
      "Gl. (13), Bild 7: Jede Kopffläche wächst um ihre Achse bis zum Rand oder zur Nachbarfläche, höchstens auf das Dreifache. k_A ist √(A_c1 / A_c0).",
    ),
  );
  const [wide, high] = [calc.step("k_b", ratio, assumed), calc.step("k_h", ratio, assumed)];
  const k_b = row.spacing ? wide`min(2 * ${row.edge}, ${row.spacing}) / ${across}` : wide`2 * ${row.edge} / ${across}`;
  const k_h = s_layers
    ? high`min(2 * ${d_outer}, ${s_layers}, 2 * (${depth} - ${d_inner})) / ${upright}`
    : high`2 * min(${d_outer}, ${depth} - ${d_outer}) / ${upright}`;
  return calc.step("k_A", ratio, assumed)`min(3, ${k_b}, ${k_h})`;
}

/** By EN 1992-1-1, 6.7, A_c1 is centred on the force, so it ends as far beyond the heads as the face is before them. */
function limitSpreadArea(calc: Calc, A_c1: Quantity, { layers, b, depth }: HeadZone): void {
  const place = eurocode.section("6.7");
  const largest = calc.step("A_c1,max", mm2, place)`2 * ${b} * min(${layers.d_1}, ${depth} - ${layers.d_1})`;
  const name = t("Distribution area centred on the heads", "Verteilungsfläche mittig zu den Köpfen");
  calc.rule(
    { id: "spread_area", name, clause: place, advice: t("Reduce A_c1.", "A_c1 verkleinern.") },
    A_c1,
    "≤",
    largest,
  );
  calc.record?.assume(
    t("A_c1 is the engineer's, found by figure 7.", "A_c1 ist vom Aufsteller nach Bild 7 ermittelt."),
  );
}

export function headArea(calc: Calc, n_HSC: Quantity, { d, A_Kn }: Layers["anchor"]): Quantity {
  const A_head = calc.lookup(
    "A_K,n",
    mm2,
    approval.table(1),
    A_Kn,
    t("HSC {0}, area under the head", "HSC {0}, Fläche unter dem Kopf", d),
  );
  return calc.step("A_c0", mm2, clause)`${n_HSC} * ${A_head}`;
}

/** Eq. (13): bond along l_b, and pressure under the heads. */
export function anchorageResistance(
  calc: Calc,
  input: HeadInput,
  l_b: Quantity,
  A_c0: Quantity,
  k_A: Quantity,
  { f_cd, f_ctk }: Materials,
): Quantity {
  const { n_HSC, d_HSC, good_bond } = input;
  const f_bd = bondStress(calc, f_ctk, good_bond ? "good" : "poor", d_HSC);
  const heads = partialAreaResistance(calc, "Z_head", A_c0, f_cd, k_A);
  return calc.step("Z_Rd", kN, clause)`${n_HSC} * pi * ${d_HSC} * ${l_b} * ${f_bd} + ${heads}`;
}

const ANCHORAGE_CHECK: Criterion = {
  id: "anchorage",
  name: t("Anchorage of the heads", "Verankerung der Köpfe"),
  clause,
  advice: t(
    "Use more anchors or set the layers further apart (s_layers), lengthen the support, or give A_c1.",
    "Mehr Anker wählen oder die Lagen weiter auseinanderlegen (s_layers), das Auflager verlängern oder A_c1 angeben.",
  ),
};

/** Checks eq. (13), unless the heads do not lie in the concrete: a rule has then failed already. */
export function proveAnchorage(
  calc: Calc,
  input: HeadInput,
  zone: HeadZone,
  Z_Ed: Quantity,
  l_b: Quantity,
  strengths: Materials,
): void {
  const { layers, row, depth } = zone;
  if (!row.fits || layers.d_outer.value <= 0 || layers.d_inner.value >= depth.value) return;
  calc.record?.assume(
    t(
      "Eq. (13): l_b runs from the support's front edge to the heads' undersides. Neither the 10 % increase of f_cd nor transverse pressure is credited.",
      "Gl. (13): l_b reicht von der Auflagervorderkante bis zur Kopfunterseite. Weder die Erhöhung von f_cd um 10 % noch Querdruck sind angesetzt.",
    ),
  );
  const A_c0 = headArea(calc, input.n_HSC, layers.anchor);
  const k_A = input.A_c1 ? spreadFactor(calc, "k_A", input.A_c1, A_c0) : headGrowth(calc, zone);
  if (input.A_c1) limitSpreadArea(calc, input.A_c1, zone);
  calc.check(ANCHORAGE_CHECK, Z_Ed, anchorageResistance(calc, input, l_b, A_c0, k_A, strengths));
}

/** Table 4 and eq. (19), for an even pressure over a_L. */
export function requiredOverhang(
  calc: Calc,
  place: Text,
  { a_HSC, c_nom, a_L }: Record<"a_HSC" | "c_nom" | "a_L", Quantity>,
  d_1: Quantity,
  h_HSC: Quantity,
): Quantity {
  return calc.step(
    "ü_req",
    mm,
    place,
  )`max(${a_HSC}, (${c_nom} + ${a_HSC}) / 2, (${d_1} + ${a_HSC} - ${a_L}) / 2) + ${h_HSC}`;
}
