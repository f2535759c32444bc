// Stirrups side by side. Where single ones would lie too close, two or three are tied together for more legs.
import type { Piece, Steel } from "../../cage/cage";
import { barWeight, type Part } from "../../cage/part";
import { distance, legsOf } from "../../cage/space";
import type { Calc } from "../../calc/calc";
import { assumed } from "../../calc/document";
import { both, t, type Text } from "../../calc/text";
import { constant, count, mm, type Quantity } from "../../calc/units";
import type { Stirrups } from "../../eurocode/steel";
import { CLEAR_GAP } from "./layers";

export interface StirrupSet extends Stirrups {
  /** How many touch one another. */
  readonly bundle: number;
}

/** EN 1992-1-1, 8.9.1. */
export const LARGEST_BUNDLE = 3;
/** No design that passes has more in one set, and absurd input must not fill the memory. */
export const MOST_PLACED = 100;

export function lengthOfSet({ count, diameter, bundle }: StirrupSet): number {
  return count * diameter + Math.max(0, Math.ceil(count / bundle) - 1) * CLEAR_GAP.value;
}

/** The smallest bundles that fit, or else the largest. */
export function bundled({ count, diameter }: Stirrups, zone: number): StirrupSet {
  let bundle = 1;
  while (bundle < Math.min(LARGEST_BUNDLE, count) && lengthOfSet({ count, diameter, bundle }) > zone) bundle++;
  return { count, diameter, bundle };
}

/** The symbols of one set's diameter, number and length. */
export type SetSymbols = Readonly<Record<"size" | "n" | "length", string>>;

export function setSymbols(index: string): SetSymbols {
  return { size: `Ø_${index}`, n: `n_${index}`, length: `l_${index},req` };
}

const CHOSEN = t("Stirrup chosen", "Gewählter Bügel");

/** Prints the diameter chosen, and how many closed stirrups of it give an area. */
export function countStirrups(
  calc: Calc,
  symbols: SetSymbols,
  clause: Text,
  area: Quantity,
  diameter: number,
): { n: Quantity; size: Quantity } {
  const size = calc.lookup(symbols.size, mm, assumed, diameter, CHOSEN);
  return { size, n: calc.step(symbols.n, count, clause)`ceil(${area} / (2 * pi * ${size} ^ 2 / 4))` };
}

/** `lengthOfSet`, printed. */
export function neededLength(calc: Calc, symbols: SetSymbols, n: Quantity, size: Quantity, bundle: number): Quantity {
  const step = calc.step(symbols.length, mm, assumed);
  return bundle === 1
    ? step`${n} * ${size} + (${n} - 1) * ${CLEAR_GAP}`
    : step`${n} * ${size} + (ceil(${n} / ${constant("", bundle, count)}) - 1) * ${CLEAR_GAP}`;
}

/** Follows a rule for the detailer. */
export function bundleNote({ bundle }: StirrupSet): Text {
  return bundle === 1
    ? both("")
    : t(" Tie {0} together, for {1} legs.", " Je {0} zusammenbinden, also {1}-schnittig.", bundle, 2 * bundle);
}

/** The clear distance between bundles that fill a length. */
export function gapIn(length: number, { count, diameter, bundle }: StirrupSet): number {
  return Math.max(CLEAR_GAP.value, (length - count * diameter) / Math.max(1, Math.ceil(count / bundle) - 1));
}

/** The stirrups' axes. The first one's face lies at `from`. */
export function stations({ count, diameter, bundle }: StirrupSet, from: number, gap: number): number[] {
  return Array.from(
    { length: Math.min(count, MOST_PLACED) },
    (_, index) => from + (index + 0.5) * diameter + Math.floor(index / bundle) * gap,
  );
}

/** Stirrups of one diameter as steel. Their length is that of the axis, without hooks. */
export function stirrupSteel(place: Text, pieces: readonly Piece[], key?: string): Steel[] {
  const shared = new Map<number, Part>();
  return pieces.flatMap((piece) => {
    if (!("path" in piece)) return [];
    const length = Math.round(legsOf(piece).reduce((sum, [from, to]) => sum + distance(from, to), 0));
    const part = shared.get(length) ?? {
      name: t("Stirrup Ø{0}, {1}", "Bügel Ø{0}, {1}", piece.d, place),
      quantity: 1,
      diameter: piece.d,
      length,
      weight: barWeight(piece.d, length),
    };
    shared.set(length, part);
    return [{ name: part.name, pieces: [piece] as const, parts: [part], key }];
  });
}
