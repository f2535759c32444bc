import type { FieldMessage } from "../calc/entries";
import { readHeader, type Header } from "../input/headers";
import { notationWith, type Notation } from "../input/numbers";
import { about, CellReader, reject, type Reading } from "../input/reading";
import { excerpt, isBlank, readValue, type ReadOptions } from "../input/values";
import type { Kind } from "../design/kind";
import { t, type Text } from "../calc/text";
import type { Table } from "./header-row";
import { strayCheck, type StrayCheck } from "./stray-columns";

const SKIPPED: Header = { is: "skipped" };
const THOUSANDS_OR_UNITS = /^\D*[1-9][.,]\d{3}(?![\d.,])/;
const STRAY = t(
  "this column is no field, and was not used. Start a header of your own with #.",
  "diese Spalte ist kein Feld und wurde nicht verwendet. Eigene Überschriften beginnen mit #.",
);

export interface ColumnOptions extends ReadOptions {
  /** The decimal mark was not stated, but taken from the table's other numbers. */
  readonly isMarkGuessed?: boolean;
}

function notUsed(problem: Text): Text {
  return t(
    "{0} It was not used. Start a header of your own with #.",
    "{0} Der Wert wurde nicht verwendet. Eigene Überschriften beginnen mit #.",
    problem,
  );
}

export function isBlankCell(cell: unknown, { zeroIsBlank }: ReadOptions): boolean {
  return isBlank(cell) || (cell === 0 && zeroIsBlank === true);
}

/** A table's columns as one kind sees them. No column is ignored silently. */
export class Columns {
  readonly headers: readonly Header[];
  private readonly reader: CellReader;
  /** Fields of the table's other kinds, which this one must leave blank. */
  private readonly foreign: number[] = [];
  /** Columns that resemble no field. Each is an open item on every row. */
  private readonly stray: FieldMessage[] = [];
  /** By column, for those and for the ones without a header. */
  private readonly strayChecks = new Map<number, StrayCheck>();
  private readonly headless: StrayCheck;
  /** The number of columns up to the first without a header. */
  private readonly headed: number;
  /** Fields under whose name an earlier table may hold something else. */
  private readonly late: number[] = [];
  /** The same of the table's other kinds. */
  private readonly lateElsewhere: number[] = [];

  constructor(
    private readonly kind: Kind,
    private readonly texts: readonly string[],
    others: readonly Kind[],
  ) {
    this.headless = strayCheck("", kind);
    this.headed = [...texts, ""].indexOf("");
    const isLate = (key: string | undefined): boolean => kind.fields.some((field) => field.key === key && field.isLate);
    const isForeign = (text: string): boolean =>
      others.some((other) => {
        const header = readHeader(text, other.fields, false);
        return header.is === "field" && !header.field.isLate;
      });
    this.headers = texts.map((text, column) => {
      const header = text === "" ? SKIPPED : readHeader(text, kind.fields);
      if (header.is === "field" && header.field.isLate) this.late.push(column);
      if (header.is !== "unknown") return header;
      if (isForeign(text)) this.foreign.push(column);
      else if (header.nearest && !isLate(header.nearest)) return header;
      else {
        this.strayChecks.set(column, strayCheck(text, kind));
        if (others.some((other) => readHeader(text, other.fields, false).is === "field"))
          this.lateElsewhere.push(column);
        else this.stray.push(about(excerpt(text), STRAY));
      }
      return SKIPPED;
    });
    this.reader = new CellReader(kind.fields, this.headers);
  }

  private areAllHeaded(cells: readonly unknown[]): boolean {
    return cells.length <= this.headed;
  }

  private keyAt(column: number): string {
    const header = this.headers[column];
    return header?.is === "field" ? header.field.key : "";
  }

  /** The row without what cannot be read under a late field, and the open items that say so. */
  readable(row: readonly unknown[], options: ReadOptions): { cells: readonly unknown[]; doubts: FieldMessage[] } {
    let cells = row;
    const doubts: FieldMessage[] = [];
    for (const column of this.late) {
      if (isBlankCell(row[column], options)) continue;
      const { field, scale, problem } = this.headers[column] as Header & { is: "field" };
      const value = problem ?? readValue(row[column], field, options, scale);
      if (typeof value !== "object") continue;
      const derived = this.kind.fields.find(({ derivedFrom }) => derivedFrom?.includes(field.key));
      const isFilled = (cell: unknown, at: number): boolean =>
        this.keyAt(at) === derived?.key && !isBlankCell(cell, options);
      // A row that needs the value is no earlier table's, and is refused for it.
      if (derived?.required && !row.some(isFilled)) continue;
      doubts.push(about(field.key, notUsed(value)));
      // Nothing may be derived from a part of the loads.
      const dropped = derived?.derivedFrom ?? [];
      cells = cells.map((cell, at) => (at === column || dropped.includes(this.keyAt(at)) ? "" : cell));
    }
    for (const column of this.lateElsewhere)
      if (!isBlankCell(row[column], options)) doubts.push(about(excerpt(this.texts[column]), STRAY));
    return { cells, doubts };
  }

  /** The loads and units that no field reads, each with its header, its cell and what is wrong. */
  unused(cells: readonly unknown[], reading: () => Reading, options: ReadOptions): [string, unknown, Text][] {
    const found: [string, unknown, Text][] = [];
    if (this.strayChecks.size === 0 && this.areAllHeaded(cells)) return found;
    cells.forEach((cell, column) => {
      const check = this.texts[column] ? this.strayChecks.get(column) : this.headless;
      const problem = check && !isBlankCell(cell, options) && check(cell, reading);
      if (problem) found.push([excerpt(this.texts[column] || `(${column + 1})`), cell, problem]);
    });
    return found;
  }

  read(row: readonly unknown[], options: ColumnOptions): Reading {
    const { cells, doubts } = this.readable(row, options);
    const reading = this.reader.read(cells, options);
    const unused = this.unused(cells, () => reading, options);
    for (const [header, , problem] of unused) reject(reading.errors, header, problem);
    reading.doubts.push(...doubts);
    for (const column of this.foreign) {
      if (isBlankCell(cells[column], options)) continue;
      reject(
        reading.errors,
        excerpt(this.texts[column]),
        t("{0} has no such field.", "{0} hat dieses Feld nicht.", this.kind.id),
      );
    }
    if (options.isMarkGuessed) this.questionSmallLoads(reading, cells);
    for (const doubt of this.stray) if (!unused.some(([header]) => header === doubt.field)) reading.doubts.push(doubt);
    if (this.areAllHeaded(cells)) return reading;
    for (let column = 0; column < cells.length; column++) {
      if (this.texts[column] || isBlankCell(cells[column], options)) continue;
      const problem = t(
        '"{0}" stands under no header, and was not used.',
        "„{0}“ steht unter keiner Überschrift und wurde nicht verwendet.",
        excerpt(cells[column]),
      );
      reading.doubts.push(about(`(${column + 1})`, problem));
    }
    return reading;
  }

  /** Other cells settle `1.250`, but a load that they make a thousand times smaller must not pass unnoticed. */
  private questionSmallLoads({ given, doubts }: Reading, cells: readonly unknown[]): void {
    this.headers.forEach((header, column) => {
      const cell = cells[column];
      if (header.is !== "field" || typeof cell !== "string" || !THOUSANDS_OR_UNITS.test(cell)) return;
      const { field } = header;
      const value = given.get(field);
      if (field.type !== "number" || !field.unit.symbol.startsWith("kN") || !(Math.abs(Number(value)) < 10)) return;
      const question = t(
        '"{0}" was read with a decimal mark, like the table\'s other numbers, and not as thousands.',
        "„{0}“ wurde wie die übrigen Zahlen der Tabelle mit Dezimalzeichen gelesen, nicht als Tausender.",
        excerpt(cell),
      );
      doubts.push(about(field.key, question));
    });
  }
}

// A mark with other than three digits behind it, with a lone 0 before it, or after the other mark, is a decimal mark.
const SURE_DECIMAL =
  /(?:^|[^\d.,])(?:0|\d{4,}|\d+(?=[.,](?:\d{1,2}|\d{4,})(?![\d.,]))|\d{1,3}(?:([.,])\d{3})+(?!\1))([.,])\d+(?![\d.,])/;

/** The decimal mark, if the table's other numbers all use the same one. It settles text such as `1.250`. */
export function notationOf(table: Table, firstRow: number, numberColumns: readonly number[]): Notation {
  const marks = new Set<string>();
  for (let row = firstRow; row < table.length; row++) {
    const cells = table[row] ?? [];
    for (let at = 0; at < numberColumns.length; at++) {
      const cell = cells[numberColumns[at] as number];
      if (typeof cell !== "string" || cell.length >= 40) continue;
      const mark = SURE_DECIMAL.exec(cell)?.[2];
      if (mark) marks.add(mark);
    }
  }
  if (marks.size !== 1) return {};
  return notationWith(marks.has(",") ? "," : ".");
}
