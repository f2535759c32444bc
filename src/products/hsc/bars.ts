// The lengths in which anchors are ordered, and their parts.
import { barWeight, type Part } from "../../cage/part";
import type { Calc } from "../../calc/calc";
import { once } from "../../calc/once";
import { both, joined, t, type Text } from "../../calc/text";
import { constant, mm, type Quantity } from "../../calc/units";
import { catalogue } from "./documents";
import { plateName } from "./plates";
import { articleOf, THREADS, type BarType, type Plate } from "./product-range";

/** The catalogue's sketches for the lengths are lost. These rules give its stock lengths. */
export const LENGTH_RULE = t("Length rule", "Längenregel");
/** A stock bar may be this much shorter than the rule's length. */
export const STOCK_TOLERANCE = 5;
const ON_REQUEST = t("on request", "auf Anfrage");

export interface Bar {
  readonly type: BarType | "HBS-05";
  readonly length: number;
  /** What a bar without a head is called. */
  readonly form?: Text;
  /** A screwed bar of a size that the catalogue does not list. Its length is only indicated. */
  readonly isUnlisted?: boolean;
}

export interface Grade {
  readonly stainless: boolean;
  readonly underFatigue: boolean;
}

export function beginLengths(calc: Calc): void {
  calc.record?.heading(t("Order lengths", "Bestelllängen"));
  calc.record?.assume(
    t(
      "Order lengths are proposals. Confirm them with the maker.",
      "Die Bestelllängen sind Vorschläge und mit dem Hersteller abzustimmen.",
    ),
  );
}

const lengthSymbol = once((type: BarType) => `L_${type.slice(4)}`);

export function lengthOf(calc: Calc, type: BarType): ReturnType<Calc["step"]> {
  return calc.step(lengthSymbol(type), mm, LENGTH_RULE);
}

export function roundedUp(length: number): number {
  return Math.ceil(length / 10) * 10;
}

/** A bar between fixed points. It may come out shorter by `spare` at most, and never longer. */
export function fittedBar(calc: Calc, type: BarType, d: number, nominal: number, spare: number): Bar {
  const article = articleOf(type, d);
  const shortest = nominal - Math.min(STOCK_TOLERANCE, Math.max(0, spare));
  const stock = article?.stock.find((length) => length <= nominal && length >= shortest);
  const length = stock ?? (Math.floor(nominal) >= shortest ? Math.floor(nominal) : Number(nominal.toFixed(1)));
  const L_min = article?.L_min ?? d;
  if (length < L_min) {
    const name = t("Shortest {0}-{1} made", "Kürzester lieferbarer {0}-{1}", type, d);
    const advice = t("Enlarge the member, or use thinner anchors.", "Bauteil vergrößern oder dünnere Anker wählen.");
    const rule = { id: `length_${type.slice(4)}`, name, clause: catalogue.name, advice };
    calc.rule(rule, constant("L_min", L_min, mm), "≤", constant("L", length, mm));
  }
  return { type, length: Math.max(length, L_min), isUnlisted: !article && type !== "HSC-HD" };
}

/** A bar with a lapped end, which may only come out longer. */
export function lappedBar(nominal: number): Bar {
  return { type: "HSC-H", length: roundedUp(nominal) };
}

/** A screw connection's bar without a head, which the HSC catalogue does not list. */
export function connectingBar(form: Text, nominal: number): Bar {
  return { type: "HBS-05", length: roundedUp(nominal), form };
}

/** The plate's thickness and the male bar's thread. A size without plates counts neither, and raises an open item. */
export function socketSizes(
  calc: Calc,
  d: number,
  plate: Plate | undefined,
  t_j: Quantity,
): { H: Quantity; L_3: Quantity } {
  if (!plate) {
    calc.open(
      t(
        "HSC {0}: the catalogue lists no screwed bars of this size. Ask the maker for them and their lengths.",
        "HSC {0}: Der Katalog führt keine Schraubstäbe dieser Größe. Stäbe und Längen beim Hersteller anfragen.",
        d,
      ),
      "d_HSC",
    );
  } else if (t_j.value === 0) {
    calc.record?.assume(
      t(
        "The lengths assume sockets flush with the column's face. Give t_j for a recess.",
        "Die Längen gelten für Muffen bündig mit der Stützenkante. Für eine Aussparung t_j angeben.",
      ),
    );
  }
  const thread = plate ? t("Thread of HSC-A-{0}", "Gewinde von HSC-A-{0}", d) : ON_REQUEST;
  return {
    H: calc.lookup("H", mm, LENGTH_RULE, plate?.H ?? 0, plate ? plateName(plate) : ON_REQUEST),
    L_3: calc.lookup("L_3", mm, LENGTH_RULE, THREADS[d] ?? 0, thread),
  };
}

export function barPart({ type, length, form, isUnlisted }: Bar, d: number, grade: Grade): Part {
  if (isUnlisted) return { name: both("{0}-{1}", type, d), type, quantity: 1, diameter: d, note: ON_REQUEST };
  const common = { type, quantity: 1, diameter: d, length, weight: barWeight(d, length) };
  if (type === "HBS-05") {
    const note = t("To Z-1.5-189; not in the HSC catalogue", "Nach Z-1.5-189; nicht im HSC-Katalog");
    return { ...common, name: both("HBS-05 {0} Ø{1}/{2}", form ?? "", d, length), note };
  }
  const article = grade.stainless ? undefined : articleOf(type, d);
  const stock = article?.stock.indexOf(length) ?? -1;
  const notes = [...(stock < 0 ? [t("special length", "Sonderlänge")] : []), ...(article ? [] : [ON_REQUEST])];
  return {
    ...common,
    name: both("{0}-{1}/{2}{3}", type, d, length, grade.stainless ? " B500 NR" : ""),
    article: article && `0060.${article.number}${stock < 0 ? "" : `-0000${stock + 1}`}`,
    condition: grade.underFatigue ? t("without butt welds", "ohne Stumpfschweißstoß") : undefined,
    note: notes.length > 0 ? joined(notes) : undefined,
  };
}

export function platePart(plate: Plate, d: number): Part {
  return { name: plateName(plate), type: plate.name.slice(0, 4), article: plate.article, quantity: 1, diameter: d };
}
