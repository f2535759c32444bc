import type { Calc } from "../../calc/calc";
import type { Part } from "../../cage/part";
import { both, t } from "../../calc/text";
import { constant, mm, type Quantity } from "../../calc/units";
import { catalogue } from "./documents";
import type { DowelType } from "./types";

/** The pad's height and width, and its hole: round, or a slot of i by j for a V type. */
type Pad = readonly [h: number, b: number, i: number, j?: number];

/** Catalogue p. 15, by size: the plain type's pad, then the V type's. */
// prettier-ignore
const PADS: Readonly<Record<number, readonly [Pad, Pad]>> = {
  122: [[120, 120, 23], [150, 150, 23, 46]],
  124: [[130, 130, 25], [160, 160, 25, 50]],
  128: [[140, 140, 29], [170, 170, 29, 58]],
  134: [[180, 160, 35], [190, 190, 35, 70]],
  140: [[220, 180, 41], [220, 210, 41, 82]],
  20: [[110, 110, 21], [110, 160, 21, 42]],
  22: [[110, 110, 23], [110, 160, 23, 50]],
  25: [[110, 110, 26], [110, 160, 26, 56]],
  30: [[110, 110, 31], [110, 160, 31, 62]],
};

const clause = catalogue.page(15);
const FIRE_PAD = t("Fire protection pad", "Brandschutzmanschette");

export function padOf({ size, transverse }: DowelType): Pad | undefined {
  return PADS[size]?.[transverse ? 1 : 0];
}

/** The rating with pads, or nothing for a type that has none. */
export function fireRating(calc: Calc, type: DowelType): string | undefined {
  if (padOf(type)) return type.transverse ? "F90" : "F120";
  const advice = t(
    "The catalogue lists no pad for the type {0}.",
    "Der Katalog führt für den Typ {0} keine Manschette.",
    type.name,
  );
  calc.fail({ id: "fire", name: FIRE_PAD, clause, advice });
  return undefined;
}

/** The pads of one dowel by name. One pad leaves at most 10 mm of the joint free, and so do two. */
export function padNames(calc: Calc, type: DowelType, f: Quantity): string[] | undefined {
  const advice = t("The pads end at this joint width.", "Die Manschetten enden bei dieser Fugenbreite.");
  const fits =
    f.value <= 60 || calc.rule({ id: "fire_width", name: FIRE_PAD, clause, advice }, f, "≤", constant("f_max", 60, mm));
  if (!fireRating(calc, type) || !fits) return undefined;
  const thicknesses = f.value <= 30 ? [20] : f.value <= 40 ? [30] : f.value <= 50 ? [20, 20] : [20, 30];
  const stem = `HSD-F${type.family === "cret" ? "-CRET" : ""} ${type.size}${type.transverse ? " V" : ""}`;
  return thicknesses.map((thickness) => `${stem}-${thickness}`);
}

/** Prints the pads as a rule, and returns those of one dowel. */
export function firePads(calc: Calc, type: DowelType, f: Quantity): Part[] {
  const names = padNames(calc, type, f);
  const rating = names && fireRating(calc, type);
  if (!names || !rating) return [];
  calc.record?.detail(
    t(
      "Fire: {0} on every dowel gives {1} to DIN 4102, in a joint with non-combustible filling ({2}).",
      "Brandschutz: {0} an jedem Dorn ergibt {1} nach DIN 4102, bei nichtbrennbarer Fugenfüllung ({2}).",
      names.join(" + "),
      rating,
      clause,
    ),
  );
  if (names.length > 1)
    calc.record?.assume(
      t(
        "Combined fire pads leave at most 10 mm of the joint free, as single ones do.",
        "Kombinierte Manschetten lassen wie einzelne höchstens 10 mm der Fuge frei.",
      ),
    );
  if (f.value < 20)
    calc.open(
      t(
        "Fire: the thinnest pad, 20 mm, is thicker than the joint. Widen the joint or recess the pad.",
        "Brandschutz: Die dünnste Manschette, 20 mm, ist dicker als die Fuge. Fuge verbreitern oder Manschette einlassen.",
      ),
      "f",
    );
  return [...new Set(names)].map((name) => ({
    name: both(name),
    type: "HSD-F",
    quantity: names.filter((other) => other === name).length,
    note: both(rating),
  }));
}
