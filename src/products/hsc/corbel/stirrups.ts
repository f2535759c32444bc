import type { Calc } from "../../../calc/calc";
import type { Criterion } from "../../../calc/entries";
import { assumed, geometry } from "../../../calc/document";
import { t, type Text } from "../../../calc/text";
import { kN, mm, mm2, MPa, type Quantity } from "../../../calc/units";
import { concreteShearStress } from "../../../eurocode/shear";
import { eurocode, GERMAN, germanAnnex } from "../../../eurocode/standard";
import { BAR_SIZES, barArea, stirrupSize } from "../../../eurocode/steel";
import type { ColumnStirrups } from "../column-stirrups";
import { approval } from "../documents";
import type { Row } from "../fit";
import { CLEAR_GAP, type Layers } from "../layers";
import type { Materials } from "../materials";
import {
  bundleNote,
  countStirrups,
  LARGEST_BUNDLE,
  lengthOfSet,
  neededLength,
  type StirrupSet,
  setSymbols,
} from "../stirrup-sets";
import type { Corbel } from "./fields";
import { packedHeight, type LevelSpread, type Spread } from "./interleave";
import {
  checkContinuousWidth,
  horizontalRoom,
  isShort,
  THICKEST,
  thickestVertical,
  verticalRoom,
} from "./stirrup-room";

export interface Forces {
  readonly d: Quantity;
  readonly H_Ed: Quantity;
  readonly V_Rd_max: Quantity;
  readonly z_0: Quantity;
  readonly Z_Ed: Quantity;
  readonly A_s_req: Quantity;
}

export interface SplittingStirrups {
  readonly horizontal?: LevelSpread;
  readonly vertical?: Spread;
}

/** The steel that the stirrups must keep clear of. */
export interface Surroundings {
  readonly layers: Layers;
  readonly row: Row;
  /** From the column to the stirrups at the heads. */
  readonly x_sw: Quantity;
  readonly column: ColumnStirrups;
}

const VERTICAL = setSymbols("sw,v");
const HORIZONTAL = setSymbols("sw,h");
const clause = approval.annex(4, 9);

function shortCorbelArea(calc: Calc, F_Ed: Quantity, { V_Rd_max, A_s_req }: Forces): Quantity | undefined {
  const limit = calc.step("V_lim", kN, clause)`0.3 * ${V_Rd_max}`;
  const isDue = F_Ed.value > limit.value;
  calc.record?.remark(
    t(
      "Short corbel (a_c ≤ 0.5 h_c) with F_Ed = {0} {1} V_lim.",
      "Gedrungene Konsole (a_c ≤ 0,5 h_c) mit F_Ed = {0} {1} V_lim.",
      F_Ed,
      isDue ? ">" : "≤",
    ),
  );
  if (!isDue) return undefined;
  calc.record?.assume(
    t(
      "Splitting stirrups take half the required anchor area, as in the catalogue's example.",
      "Die Spaltzugbügel erhalten die Hälfte des erforderlichen Ankerquerschnitts, wie im Katalogbeispiel.",
    ),
  );
  return calc.step("A_sw,req", mm2, clause)`0.5 * ${A_s_req}`;
}

function longCorbelArea(
  calc: Calc,
  { F_Ed, b_c, h_c }: Corbel,
  { d, H_Ed }: Forces,
  A_sl: Quantity,
  { f_ck, f_cd, f_yd }: Materials,
): Quantity | undefined {
  const sigma_cp = calc.step("σ_cp", MPa, eurocode.section("6.2.2 (1)"))`-${H_Ed} / (${b_c} * ${h_c})`;
  const stress = concreteShearStress(calc, { b_w: b_c, d, A_sl, f_ck, f_cd, sigma_cp }, GERMAN);
  const V_Rd_c = calc.step("V_Rd,c", kN, germanAnnex.eq("6.2"))`${stress} * ${b_c} * ${d}`;
  const isDue = F_Ed.value > V_Rd_c.value;
  calc.record?.remark(
    t(
      "Long corbel (a_c > 0.5 h_c) with F_Ed = {0} {1} V_Rd,c.",
      "Schlanke Konsole (a_c > 0,5 h_c) mit F_Ed = {0} {1} V_Rd,c.",
      F_Ed,
      isDue ? ">" : "≤",
    ),
  );
  return isDue ? calc.step("A_sw,req", mm2, clause)`0.7 * ${F_Ed} / ${f_yd}` : undefined;
}

/** From the size that is easy to place, thicker stirrups are tried, and then larger bundles. */
function fittingSet(
  area: number,
  easy: number,
  thickest: number,
  fits: (set: StirrupSet) => boolean,
  leastBundle = 1,
): StirrupSet {
  const most = Math.max(easy, Math.min(thickest, THICKEST));
  let last!: StirrupSet;
  for (let bundle = leastBundle; bundle <= LARGEST_BUNDLE; bundle++) {
    for (const diameter of BAR_SIZES) {
      if (diameter < easy || diameter > most) continue;
      last = { count: Math.ceil(area / (2 * barArea(diameter))), diameter, bundle };
      if (fits(last)) return last;
    }
  }
  return { ...last, bundle: Math.max(leastBundle, Math.min(last.bundle, last.count)) };
}

const VERTICAL_STIRRUPS_RULE: Criterion = {
  id: "vertical_stirrups",
  name: t("Room for the vertical stirrups", "Platz für die lotrechten Bügel"),
  clause: assumed,
  advice: t(
    "Lengthen the corbel, or make room for thicker stirrups with thicker anchors or a larger d_1.",
    "Konsole verlängern oder mit dickeren Ankern oder größerem d_1 Platz für dickere Bügel schaffen.",
  ),
};

function verticalStirrups(calc: Calc, input: Corbel, { layers, row, x_sw }: Surroundings, area: Quantity): Spread {
  const { a_c, a_L, c_nom } = input;
  const room = verticalRoom(calc, input, x_sw);
  const zone = a_c.value + (isShort(input) ? a_L.value / 2 : 0);
  const thickest = thickestVertical(input, layers, row);
  const set = fittingSet(
    area.value,
    stirrupSize(area.value, zone, layers.anchor.d_sw, thickest),
    thickest,
    (tried) => lengthOfSet(tried) <= room.value,
  );
  const { n, size } = countStirrups(calc, VERTICAL, clause, area, set.diameter);
  calc.rule(VERTICAL_STIRRUPS_RULE, neededLength(calc, VERTICAL, n, size, set.bundle), "≤", room);
  const where = isShort(input)
    ? t("in the corbel", "in der Konsole")
    : t("between the column and the load", "zwischen Stütze und Last");
  calc.record?.detail(
    t(
      "Against splitting: {0} closed vertical stirrups Ø{1} {2}.{3}",
      "Gegen Spaltzug: {0} geschlossene lotrechte Bügel Ø{1} {2}.{3}",
      set.count,
      set.diameter,
      where,
      bundleNote(set),
    ),
  );
  const { count, diameter, bundle } = set;
  return { count, diameter, bundle, from: c_nom.value, length: Math.min(room.value, zone - c_nom.value) };
}

/** The size of horizontal stirrups that is easy to place. */
export function horizontalSize({ h_c }: Corbel, { anchor, d_inner }: Layers, area: number, thickest?: number): number {
  return stirrupSize(area, 0.75 * (h_c.value - d_inner.value), anchor.d_sw, thickest);
}

/** The height that continuous stirrups need with the column's own among them. */
function sharedHeight(calc: Calc, own: Quantity, packed: number): Quantity {
  const how = t("Taken by the column's stirrups among them", "Von den Stützenbügeln dazwischen belegt");
  const taken = calc.solved("Δl_sw,h", mm, geometry, Math.max(0, packed - own.value), how);
  return calc.step("Σl_sw,h", mm, assumed)`${own} + ${taken}`;
}

function groupNote({ bundle }: StirrupSet): Text {
  return t(
    " With the column's stirrups, at most {0} may touch; the others keep {1} clear.",
    " Zusammen mit den Stützenbügeln dürfen höchstens {0} aneinanderliegen; sonst {1} lichter Abstand.",
    bundle,
    CLEAR_GAP,
  );
}

const HORIZONTAL_STIRRUPS_RULE: Criterion = {
  id: "horizontal_stirrups",
  name: t("Room for the horizontal stirrups", "Platz für die waagerechten Bügel"),
  clause: assumed,
  advice: t(
    "Make the corbel higher under the load, or use fewer layers or separate stirrups.",
    "Konsole unter der Last erhöhen oder weniger Lagen oder getrennte Bügel wählen.",
  ),
};

function horizontalStirrups(
  calc: Calc,
  input: Corbel,
  { layers, row, column }: Surroundings,
  area: Quantity,
): LevelSpread {
  const { top, room } = horizontalRoom(calc, input, layers, row);
  const d_sj = input.stirrups === "continuous" ? row.passage?.d_sj : undefined;
  const levels = d_sj && column.levels();
  const heightOf = (set: StirrupSet): number => (levels ? packedHeight(levels, set, top) : lengthOfSet(set));
  const thickest = d_sj?.value ?? THICKEST;
  const easy = horizontalSize(input, layers, area.value, thickest);
  const set = fittingSet(area.value, easy, thickest, (tried) => heightOf(tried) <= room.value, d_sj ? 2 : 1);
  const { n, size } = countStirrups(calc, HORIZONTAL, clause, area, set.diameter);
  const own = neededLength(calc, HORIZONTAL, n, size, set.bundle);
  const needed = d_sj ? sharedHeight(calc, own, heightOf(set)) : own;
  calc.rule(HORIZONTAL_STIRRUPS_RULE, needed, "≤", room);
  if (d_sj) checkContinuousWidth(calc, input, row);
  const around =
    input.stirrups === "separate"
      ? t("in the corbel, apart from the column's", "in der Konsole, getrennt von denen der Stütze")
      : input.joint === "monolithic"
        ? t("around corbel and column", "um Konsole und Stütze")
        : t("around corbel and column, carried through the joint", "um Konsole und Stütze, durch die Fuge geführt");
  calc.record?.detail(
    t(
      "Against splitting: {0} closed horizontal stirrups Ø{1} {2}.{3}",
      "Gegen Spaltzug: {0} geschlossene waagerechte Bügel Ø{1} {2}.{3}",
      set.count,
      set.diameter,
      around,
      d_sj ? groupNote(set) : bundleNote(set),
    ),
  );
  // With room to spare they keep clear of the heads and of the soffit.
  const spare = Math.max(0, room.value - needed.value);
  const margin = Math.min(spare / 2, CLEAR_GAP.value);
  const { count, diameter, bundle } = set;
  return {
    count,
    diameter,
    bundle,
    top,
    bottom: top + room.value,
    from: top + margin,
    length: Math.min(needed.value + spare - margin, 0.85 * input.h_c.value - top - margin),
  };
}

/** Annex 4, section 9. */
export function splittingStirrups(
  calc: Calc,
  input: Corbel,
  around: Surroundings,
  forces: Forces,
  strengths: Materials,
): SplittingStirrups {
  calc.record?.heading(t("Stirrups against splitting", "Spaltzugbügel"));
  const area = isShort(input)
    ? shortCorbelArea(calc, input.F_Ed, forces)
    : longCorbelArea(calc, input, forces, around.layers.A_s, strengths);
  if (!area) {
    calc.lookup("A_sw,req", mm2, clause, 0, t("none required", "nicht erforderlich"));
    return {};
  }
  return {
    horizontal: isShort(input) ? horizontalStirrups(calc, input, around, area) : undefined,
    vertical:
      !isShort(input) || input.stirrups === "separate" ? verticalStirrups(calc, input, around, area) : undefined,
  };
}
