import { about, type FieldMessage } from "../calc/entries";
import { both, byReader, fieldName, t, type Text } from "../calc/text";
import type { Unit } from "../calc/units";
import { hasUnit } from "./confirmed";
import type { Field, InputQuantity, Origin, Value } from "./fields";
import { GivenValues } from "./given-values";
import { readHeader, type Header } from "./headers";
import { excerpt, isBlank, plainRange, readValue, type ReadOptions } from "./values";

/** A design's values after reading, with all that was wrong with them. */
export interface Reading {
  /** The readable fields that were not blank. */
  readonly given: GivenValues;
  readonly errors: FieldMessage[];
  /** Values that were read but may not be what was meant. They become open items. */
  readonly doubts: FieldMessage[];
  /** The keys of the numbers that were typed with their unit, and so are meant as they stand. */
  withUnit?: string[];
}

export { about };

/** Adds an error unless the field has one already. */
export function reject(errors: FieldMessage[], field: string, problem: Text): void {
  if (!errors.some((error) => error.field === field)) errors.push(about(field, problem));
}

function unknownKey(nearest: string | undefined): Text {
  return nearest
    ? t("no such field. Did you mean {0}?", "unbekanntes Feld. Ist {0} gemeint?", fieldName(nearest))
    : t("no such field. Start a key of your own with #.", "unbekanntes Feld. Eigene Schlüssel beginnen mit #.");
}

const ZERO_READ_AS_BLANK = t(
  'a 0 in a cell counts as blank. If zero is meant, enter the text "0".',
  "eine 0 in einer Zelle gilt als leer. Ist null gemeint, bitte den Text „0“ eingeben.",
);

export function tooSmall(value: number, { symbol }: Unit): Text {
  return t(
    '{0} {1} is unusually small. Was it meant in {2}? If not, type "{0} {1}".',
    "{0} {1} ist ungewöhnlich klein. Waren {2} gemeint? Sonst „{0} {1}“ eingeben.",
    value,
    symbol,
    symbol === "mm" ? t("metres or centimetres", "Meter oder Zentimeter") : symbol.replace("k", "M"),
  );
}

/** A column under a field's header. */
interface FieldColumn {
  readonly field: Field;
  readonly scale: number;
  readonly problem: Text | undefined;
  /** The field's place among the given values. */
  readonly place: number;
  /** Most cells hold a whole number within these, which needs no further look. */
  readonly least: number;
  readonly most: number;
}

function readCell(reading: Reading, column: FieldColumn, raw: unknown, options: ReadOptions): void {
  const { field, scale, problem, place } = column;
  if (raw === 0 && options.zeroIsBlank) {
    if (field.type === "number" && field.zeroMatters) reading.doubts.push(about(field.key, ZERO_READ_AS_BLANK));
    return;
  }
  const value = problem ?? readValue(raw, field, options, scale);
  if (typeof value === "object") return reject(reading.errors, field.key, value);

  const first = (reading.given.values[place] ??= value);
  if (first !== value) {
    const values = [excerpt(first), excerpt(value)];
    return reject(
      reading.errors,
      field.key,
      t("given twice, as {0} and {1}.", "doppelt angegeben: {0} und {1}.", ...values),
    );
  }

  if (hasUnit(raw, field)) (reading.withUnit ??= []).push(field.key);
  else if (field.type === "number" && value !== 0 && Math.abs(Number(value)) < (field.plausibleFrom ?? 0))
    reading.doubts.push(about(field.key, tooSmall(Number(value), field.unit)));
}

/** Whether a blank in this field is derived. A source that could not be read counts, so that only it is refused. */
export function isDerived(fields: readonly Field[], { derivedFrom }: Field, { given, errors }: Reading): boolean {
  if (!derivedFrom) return false;
  const { byKey } = digestOf(fields);
  return derivedFrom.some((key) => given.has(byKey.get(key) as Field) || errors.some(({ field }) => field === key));
}

/** Reads rows of cells under headers that were looked up before, as a schedule does once for all its rows. */
export class CellReader {
  /** Those that the headers name, each once. */
  private readonly named: Field[] = [];
  private readonly columns: readonly (FieldColumn | undefined)[];
  private readonly blanks: readonly undefined[];
  /** Where the required fields stand among the named ones. */
  private readonly requiredPlaces: readonly number[];

  constructor(
    private readonly fields: readonly Field[],
    private readonly headers: readonly Header[],
  ) {
    const { named } = this;
    this.columns = headers.map((header) => {
      if (header.is !== "field") return undefined;
      const { field, scale, problem } = header;
      const isFirst = !named.includes(field);
      if (isFirst) named.push(field);
      const [least, most] = isFirst && scale === 1 && !problem ? plainRange(field) : [1, 0];
      return { least, most, place: named.indexOf(field), field, scale, problem };
    });
    this.blanks = named.map(() => undefined);
    this.requiredPlaces = digestOf(fields).required.map((field) => named.indexOf(field));
  }

  read(cells: readonly unknown[], options: ReadOptions): Reading {
    const { columns, headers } = this;
    const values: (Value | undefined)[] = this.blanks.slice();
    const given = new GivenValues(this.named, values);
    const reading: Reading = { given, errors: [], doubts: [], withUnit: undefined };
    for (let at = 0; at < columns.length; at++) {
      const column = columns[at];
      const raw = cells[at];
      if (!column) rejectUnknown(reading, headers[at] as Header);
      else if (Number.isInteger(raw) && (raw as number) >= column.least && (raw as number) <= column.most)
        values[column.place] = raw as number;
      else if (!isBlank(raw)) readCell(reading, column, raw, options);
    }
    if (this.requiredPlaces.some((place) => place < 0 || values[place] === undefined))
      rejectMissing(this.fields, reading);
    return reading;
  }
}

function rejectUnknown({ errors }: Reading, header: Header): void {
  if (header.is === "unknown") reject(errors, excerpt(header.text), unknownKey(header.nearest));
}

function rejectMissing(fields: readonly Field[], reading: Reading): void {
  for (const field of digestOf(fields).required) {
    if (!reading.given.has(field) && !isDerived(fields, field, reading)) {
      const label = byReader(both(" ({0})", field.label), "");
      reject(reading.errors, field.key, t("a value is required{0}.", "Angabe erforderlich{0}.", label));
    }
  }
}

/** Reads one cell for each field, in their order. */
export function readInOrder(fields: readonly Field[], cells: readonly unknown[], options: ReadOptions): Reading {
  const headers = fields.map((field): Header => ({ is: "field", field, scale: 1 }));
  return new CellReader(fields, headers).read(cells, options);
}

/** Reads keys or labels beside their values. */
export function readPairs(
  fields: readonly Field[],
  pairs: readonly (readonly [string, unknown])[],
  options: ReadOptions = {},
): Reading {
  const headers = pairs.map(([key]) => readHeader(key, fields));
  return new CellReader(fields, headers).read(
    pairs.map(([, raw]) => raw),
    options,
  );
}

export type Held = InputQuantity | readonly number[] | string | boolean;
/** A design as a calculation sees it. Each kind knows its own keys and types. */
export type AnyInput = Record<string, Held | undefined>;

const listIn = (text: string, { factor }: Unit): number[] => text.split("|").map((item) => Number(item) * factor);

export function held(field: Field, value: Value, origin: Origin): Held {
  if (field.type === "number") {
    const { symbol, unit, key } = field;
    return { symbol, value: +value * unit.factor, unit, key, origin };
  }
  return field.type === "list" ? listIn(String(value), field.unit) : (value as string | boolean);
}

/** The given values over the defaults. A field in error has neither. */
export function inputOf(fields: readonly Field[], reading: Reading): AnyInput {
  const { defaults, yielding } = digestOf(fields);
  const input = { ...defaults };
  for (const field of yielding) if (isDerived(fields, field, reading)) input[field.key] = undefined;
  const { fields: given, values } = reading.given;
  for (let at = 0; at < given.length; at++) {
    const field = given[at] as Field;
    const value = values[at];
    if (value !== undefined) input[field.key] = held(field, value, "given");
  }
  for (const { field } of reading.errors) if (Object.hasOwn(input, field)) input[field] = undefined;
  return input;
}

/** What every row of a schedule would otherwise work out again from the fields. */
interface Digest {
  readonly defaults: AnyInput;
  readonly required: readonly Field[];
  readonly sizing: readonly Field[];
  /** Those whose default gives way to a derived value. */
  readonly yielding: readonly Field[];
  readonly byKey: ReadonlyMap<string, Field>;
}

const digests = new WeakMap<readonly Field[], Digest>();

export function digestOf(fields: readonly Field[]): Digest {
  let digest = digests.get(fields);
  if (!digest) {
    // A parsed object keeps its members inline however many it has, so it is copied in one move.
    const defaults = JSON.parse(JSON.stringify(Object.fromEntries(fields.map(({ key }) => [key, null])))) as AnyInput;
    for (const field of fields)
      defaults[field.key] = field.default === undefined ? undefined : held(field, field.default, "default");
    const byKey = new Map(fields.map((field) => [field.key, field]));
    digest = {
      defaults,
      required: fields.filter((field) => field.required),
      sizing: fields.filter((field) => field.sizing),
      yielding: fields.filter((field) => field.derivedFrom && field.default !== undefined),
      byKey,
    };
    digests.set(fields, digest);
  }
  return digest;
}
