import { both, joined, t, type Text } from "../calc/text";
import type { Unit } from "../calc/units";
import { count } from "../calc/units";
import type { ChoiceField, Field, ListField, NumberField, TextField, Value } from "./fields";
import { notANumber, parseNumber, scaled, type Notation } from "./numbers";
import { isArithmetic, parseArithmetic } from "./arithmetic";
import { visible } from "./invisible";

/** A cell that holds an error such as `#N/A`. `cause` is for a fault that the code would not explain. */
export class CellError {
  constructor(
    readonly code: string,
    readonly cause?: Text,
  ) {}
}

export interface ReadOptions extends Notation {
  /** In cell functions a numeric 0 counts as blank, since some builds of Excel hand over a blank cell that way. */
  readonly zeroIsBlank?: boolean;
  /** Works out `1,35*180`. For the form only: in a cell or file, `1-2` or `3/4` may mean something else. */
  readonly arithmetic?: boolean;
}

/** Far beyond any structure, and small enough that no formula overflows or underflows. */
const LARGEST = 1e6;
const SMALLEST = 1e-6;
const LONGEST_TEXT = 255;
const ERROR_TEXT = /^#(N\/A|NV|VALUE!|WERT!|REF!|BEZUG!|DIV\/0!|NAME\?|NUM!|ZAHL!|NULL!|SPILL!|CALC!|BUSY!)$/;
const YES = new Set(["yes", "y", "true", "ja", "j", "wahr", "x", "1", "✓"]);
const NO = new Set(["no", "n", "false", "nein", "falsch", "0", "-", "–"]);

export function isBlank(raw: unknown): boolean {
  return raw === undefined || raw === null || (typeof raw === "string" && visible(raw) === "");
}

/** How names are compared: without case, spaces, hyphens and underscores. */
export function folded(text: string): string {
  return visible(text)
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_\-–]/g, "");
}

/** What was found, short enough for a message. */
export function excerpt(raw: unknown): string {
  if (raw instanceof CellError) return raw.code;
  const text = typeof raw === "object" ? JSON.stringify(raw) : String(raw);
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}

function notAmong(found: string | number, accepted: readonly (string | number)[]): Text {
  return t('"{0}" is not one of: {1}.', "„{0}“ ist keiner der Werte: {1}.", found, joined(accepted));
}

function mustBe(value: number, need: Text): Text {
  return t("found {0}; it must be {1}.", "{0} angegeben; der Wert muss {1} sein.", value, need);
}

function limit(bound: number, unit: Unit): Text {
  return both(unit.symbol ? "{0} {1}" : "{0}", bound, unit.symbol);
}

function outOfRange(value: number, { among, min, max = LARGEST, unit }: NumberField | ListField): Text | undefined {
  if (among) return among.includes(value) ? undefined : notAmong(value, among);
  if (unit === count && !Number.isInteger(value)) return mustBe(value, t("a whole number", "eine ganze Zahl"));
  if (min === undefined) {
    if (value < SMALLEST) return mustBe(value, t("above {0}", "größer als {0}", limit(0, unit)));
  } else if (value < Math.max(min, -max)) {
    return mustBe(value, t("at least {0}", "mindestens {0}", limit(Math.max(min, -max), unit)));
  }
  return value > max ? mustBe(value, t("at most {0}", "höchstens {0}", limit(max, unit))) : undefined;
}

/** The whole numbers that a field takes as they stand, without a doubt. There may be none, and there may be more. */
export function plainRange(field: Field): [least: number, most: number] {
  if (field.type !== "number" || field.among) return [1, 0];
  const { min = 0, max = LARGEST, plausibleFrom = 0 } = field;
  return [Math.ceil(Math.max(1, min, plausibleFrom)), Math.floor(max)];
}

function readNumber(raw: Value, field: NumberField | ListField, options: ReadOptions, scale: number): number | Text {
  let value: number;
  if (typeof raw === "string") {
    const text = visible(raw);
    const parsed =
      options.arithmetic && isArithmetic(text)
        ? parseArithmetic(text, field.unit, options)
        : parseNumber(excerpt(text), field.unit, options);
    if (!("value" in parsed)) return parsed;
    value = scaled(parsed.value, parsed.scale ?? scale);
  } else if (typeof raw === "number" && Number.isFinite(raw)) value = scaled(raw, scale);
  else return notANumber(String(raw));
  return outOfRange(value, field) ?? value + 0;
}

function readList(raw: Value, field: ListField, options: ReadOptions, scale: number): string | Text {
  const items = typeof raw === "string" ? raw.split(/[|;\n]/).map((item) => item.trim()) : [raw];
  const numbers: string[] = [];
  for (const item of items) {
    const value = readNumber(item, field, options, scale);
    if (typeof value !== "number") return t("{0} Separate the values with |.", "{0} Werte mit | trennen.", value);
    // A fourth decimal keeps the list from reading two ways when it is read again.
    numbers.push(String(value).replace(/\.\d{3}$/, "$&0"));
  }
  return numbers.join("|");
}

function readChoice(raw: Value, field: ChoiceField): string | Text {
  const { options } = field;
  for (const option of options) if (option.value === raw) return option.value;
  const typed = folded(String(raw));
  const named = options.find(({ value, label, aliases = [] }) =>
    [value, label.en, label.de, ...aliases].some((name) => folded(name) === typed),
  );
  return (
    named?.value ??
    field.parse?.(typed) ??
    notAmong(
      excerpt(raw),
      options.map((option) => option.value),
    )
  );
}

function readFlag(raw: Value): boolean | Text {
  const typed = visible(String(raw)).toLowerCase();
  if (YES.has(typed) || NO.has(typed)) return YES.has(typed);
  return t('"{0}" is neither yes nor no.', "„{0}“ ist weder ja noch nein.", excerpt(raw));
}

function readText(raw: Value, field: Field & TextField): string | Text {
  // A date cell reaches us as its serial number. The range is 1982 to 2118, which no year's number falls in.
  if (field.key === "date" && typeof raw === "number" && raw > 30000 && raw < 80000) {
    return new Date(Date.UTC(1899, 11, 30 + Math.floor(raw))).toISOString().slice(0, 10);
  }
  const text = String(raw).trim();
  if (text.length <= LONGEST_TEXT) return field.parse?.(visible(text)) ?? text;
  return t("{0} characters; at most {1} fit.", "{0} Zeichen; höchstens {1} sind möglich.", text.length, LONGEST_TEXT);
}

/** Reads a value that is not blank, or says what is wrong with it. `scale` comes from a unit in the header. */
export function readValue(raw: unknown, field: Field, options: ReadOptions, scale = 1): Value | Text {
  if (typeof raw === "number" && field.type === "number") return readNumber(raw, field, options, scale);
  if (raw instanceof CellError || (typeof raw === "string" && raw.startsWith("#") && ERROR_TEXT.test(raw))) {
    if (raw instanceof CellError && raw.cause) return raw.cause;
    return t(
      "the cell holds the error {0}.",
      "die Zelle enthält den Fehler {0}.",
      raw instanceof CellError ? raw.code : raw,
    );
  }
  if (Array.isArray(raw) && field.type === "list") return readList(raw.join("|"), field, { decimal: "." }, scale);
  if (Array.isArray(raw) && field.type === "text" && field.parse) return readText(raw.join("|"), field);
  if (typeof raw !== "number" && typeof raw !== "string" && typeof raw !== "boolean") {
    return t("found {0}; give a single value.", "{0} angegeben; bitte einen einzelnen Wert angeben.", excerpt(raw));
  }
  switch (field.type) {
    case "number":
      return readNumber(raw, field, options, scale);
    case "list":
      return readList(raw, field, options, scale);
    case "choice":
      return readChoice(raw, field);
    case "flag":
      return readFlag(raw);
    case "text":
      return readText(raw, field);
  }
}
