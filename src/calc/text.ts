import { formatNumber, formatQuantity, type Lang } from "./display";
import type { Quantity } from "./units";

export type { Lang };

/** How a text is spoken to people. Without one, fields go by the keys that programs and cell formulas use. */
export interface Voice {
  /** The label of a key's field. */
  readonly field?: (key: string, lang: Lang) => string | undefined;
  /** The same within a sentence, where a symbol reads better. */
  readonly mention?: (key: string, lang: Lang) => string | undefined;
  /** Rewrites our own words, and never an insert. */
  readonly words?: (words: string, lang: Lang) => string;
  /** Gets what the user typed. */
  readonly quote?: (typed: string) => string;
}

/** A function is called only when the text is shown. */
export type Insert = string | number | Quantity | Text | ((lang: Lang, voice?: Voice) => string);

/** Words in both languages. `{0}`, `{1}`… are filled in on demand, so unread text costs next to nothing. */
export interface Text {
  readonly en: string;
  readonly de: string;
  readonly inserts: readonly Insert[];
}

export function t(en: string, de: string, ...inserts: Insert[]): Text {
  return { en, de, inserts };
}

/** Text that is the same in both languages, apart from its numbers. */
export function both(words: string, ...inserts: Insert[]): Text {
  return { en: words, de: words, inserts };
}

export function joined(items: readonly Insert[], separator = ", "): Text {
  return both("{0}", (lang, voice) => items.map((item) => say(item, lang, voice)).join(separator));
}

/** A field: its key for programs, and its label for people. An unknown key is the user's text. */
export function fieldName(key: string): Insert {
  return (lang, voice) => voice?.field?.(key, lang) ?? voice?.quote?.(key) ?? key;
}

/** A field within a sentence. Our own words need it only for a key that could be taken for a word, such as `layers`. */
export function mention(key: string): Insert {
  return (lang, voice) => voice?.mention?.(key, lang) ?? key;
}

/** Where programs and people need different words. */
export function byReader(programs: Insert, people: Insert): Text {
  return both("{0}", (lang, voice) => say(voice?.field ? people : programs, lang, voice));
}

/** The user's own text, which is never typeset. An insert in quotation marks needs no such call. */
export function verbatim(typed: string): Insert {
  return (_, voice) => voice?.quote?.(typed) ?? typed;
}

const QUOTATION_MARKS = ['"', "„"];
const ZERO = "0".charCodeAt(0);

export function say(text: Insert, lang: Lang, voice?: Voice): string {
  if (typeof text === "string") return text;
  const pieces: string[] = [];
  collect(pieces, text, lang, voice);
  // Joined, the pieces become one plain string, which a schedule keeps at a fraction of the cost.
  return pieces.length === 1 ? (pieces[0] as string) : pieces.join("");
}

function collect(pieces: string[], text: Insert, lang: Lang, voice: Voice | undefined): void {
  if (typeof text === "string") pieces.push(text);
  else if (typeof text === "number") pieces.push(formatNumber(text, lang));
  else if (typeof text === "function") pieces.push(text(lang, voice));
  else if ("unit" in text) pieces.push(formatQuantity(text, lang));
  else fillIn(pieces, text, lang, voice);
}

function fillIn(pieces: string[], { en, de, inserts }: Text, lang: Lang, voice: Voice | undefined): void {
  const own = lang === "de" ? de : en;
  const words = voice?.words?.(own, lang) ?? own;
  let from = 0;
  for (let open = inserts.length > 0 ? words.indexOf("{") : -1; open >= 0; open = words.indexOf("{", from)) {
    const insert = inserts[words.charCodeAt(open + 1) - ZERO] ?? "";
    const isQuoted = voice && typeof insert === "string" && QUOTATION_MARKS.includes(words.charAt(open - 1));
    if (open > from) pieces.push(words.slice(from, open));
    collect(pieces, isQuoted ? verbatim(insert) : insert, lang, voice);
    from = open + "{0}".length;
  }
  if (from < words.length) pieces.push(words.slice(from));
}

/** No text holds it: Unicode keeps it for a program's inner use. */
const QUOTE = "\uFDD1";

/** The same words, holding on to none of their inserts. What the user typed stays marked as such. */
export function spelledOut(text: Text): Text {
  const piecesIn = (lang: Lang): string[] => say(text, lang, { quote: (typed) => QUOTE + typed + QUOTE }).split(QUOTE);
  return fromPieces({ en: piecesIn("en"), de: piecesIn("de") });
}

/** Apart from `spelledOut`, whose scope would keep the calculation alive. */
function fromPieces(pieces: Readonly<Record<Lang, readonly string[]>>): Text {
  return both("{0}", (lang, voice) =>
    pieces[lang].map((piece, index) => (index % 2 === 1 ? (voice?.quote?.(piece) ?? piece) : piece)).join(""),
  );
}

/** The language for a locale tag such as `de-CH`. */
export function langOf(locale: string | null | undefined): Lang {
  return /^de\b/i.test(locale ?? "") ? "de" : "en";
}
