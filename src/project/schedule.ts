import { keptValue } from "../input/confirmed";
import type { Value } from "../input/fields";
import { GivenValues } from "../input/given-values";
import { namesKind, readHeader } from "../input/headers";
import { about, reject, type Reading } from "../input/reading";
import { CellError, excerpt, isBlank, type ReadOptions } from "../input/values";
import { kindNamed, type Kind } from "../design/kind";
import { NO_KIND, unknownKind } from "../design/no-kind";
import { t, type Text } from "../calc/text";
import { otherUnitIn } from "./column-units";
import { Columns, isBlankCell, notationOf, type ColumnOptions } from "./columns";
import { checkGroup, groupsOf, type Connection, type Entrant, type Group } from "./connections";
import type { Entries } from "./contents";
import { digest } from "./digest";
import { findHeaderRow, hasFigures, headerAt, headsDesigns, type HeaderRow, type Table } from "./header-row";

export const MOST_ROWS = 100_000;
/** Telling a header is slow. After this many rows of mere text, each of them invalid, no further one is looked for. */
const MOST_TEXT_ROWS = 200;
const MOST_NOTE_CELLS = 2;

export interface ScheduleOptions extends ReadOptions {
  /** The kind of rows that name none. */
  readonly kind?: Kind;
  /** By row: why its cells may stand under the wrong headers. Such a row is invalid, whatever it holds. */
  readonly faults?: ReadonlyMap<number, Text>;
}

export function tooManyRows(): Text {
  return t(
    "A schedule may have at most {0} rows. Split it.",
    "Eine Liste darf höchstens {0} Zeilen haben. Bitte aufteilen.",
    MOST_ROWS,
  );
}

const OTHER_HEADER = t(
  "it stands under a second, different header. Check each table on its own.",
  "sie steht unter einer zweiten, anderen Kopfzeile. Bitte jede Tabelle für sich prüfen.",
);
function otherUnit(word: string): Text {
  return t(
    'a line of the table states the unit "{0}", which would not be used. Put each unit into the header of its column.',
    "eine Zeile der Tabelle nennt die Einheit „{0}“, die nicht verwendet würde. Bitte jede Einheit in die Überschrift ihrer Spalte schreiben.",
    word,
  );
}

const NO_ITEM = t(
  "a load case needs its item. Repeat it in each row.",
  "ein Lastfall braucht seine Position. Bitte in jeder Zeile wiederholen.",
);

function withFault(reading: Reading, fault: Text | undefined): Reading {
  if (!fault) return reading;
  const names = [...reading.given].filter(([{ key }]) => key === "item" || key === "case");
  return { given: GivenValues.of(names), errors: [about("row", fault)], doubts: [] };
}

/** A table with a design in each row. Rows are counted from the table's top, from 0. */
export class Schedule {
  readonly headerRow: number;
  /** The rows that hold a design. */
  readonly rows: readonly number[];
  private readonly options: ScheduleOptions & ColumnOptions;
  private readonly kindColumns: readonly number[];
  private readonly kindsPresent: readonly Kind[];
  private readonly columns = new Map<Kind, Columns>();
  /** By row: why its columns or units cannot be trusted. */
  private readonly untrusted = new Map<number, Text>();
  /** For a load case without an item, the item above it. */
  private readonly orphans = new Map<number, string>();
  private readonly itemColumn: number;
  private readonly caseColumn: number;

  constructor(
    private readonly table: Table,
    private readonly header: HeaderRow,
    private readonly kinds: readonly Kind[],
    options: ScheduleOptions,
  ) {
    const { texts, firstDesign } = header;
    this.headerRow = header.row;
    this.options = options;
    this.kindColumns = texts.flatMap((text, column) => (namesKind(text) ? [column] : []));
    this.rows = this.designRows();
    const named = new Set(this.rows.map((row) => this.kindOf(row)));
    this.kindsPresent = kinds.filter((kind) => named.has(kind));
    const holdsNumbers = (text: string): boolean =>
      this.kindsPresent.some((kind) => {
        const found = readHeader(text, kind.fields, false);
        return found.is === "field" && found.field.type === "number";
      });
    const numberColumns = texts.flatMap((text, column) => (holdsNumbers(text) ? [column] : []));
    const guessed = options.decimal ? {} : notationOf(table, firstDesign, numberColumns);
    this.options = { ...options, ...guessed, isMarkGuessed: guessed.decimal !== undefined };
    const headers = texts.map((text) => readHeader(text, NO_KIND.fields, false));
    const columnOf = (key: string): number =>
      headers.findIndex((found) => found.is === "field" && found.field.key === key);
    [this.itemColumn, this.caseColumn] = [columnOf("item"), columnOf("case")];
    if (this.caseColumn >= 0) this.findOrphans();
  }

  /** `rows` narrows it to some connections, and must hold all the load cases of each. */
  *connections(rows = this.rows): Generator<Connection> {
    for (const group of this.groups(rows)) yield checkGroup(group);
  }

  /** The load cases of each connection, not yet checked. Their fingerprints differ from one `purpose` to another. */
  *groups(rows = this.rows, purpose = ""): Generator<Group> {
    const setting = this.settingFor(purpose);
    if (this.caseColumn >= 0) yield* groupsOf(rows.map((row) => this.entrantAt(row, setting)));
    // Without cases, no two rows are one connection, and grouping would be work for nothing.
    else for (const row of rows) yield [this.entrantAt(row, setting)];
  }

  /** A row as the form takes it: by key and in the usual units, with what cannot be read as it was typed. */
  entriesOf(row: number): { kind: Kind; entries: Record<string, Value> } | Text {
    const kind = this.kindOf(row);
    if (!("id" in kind)) return kind;
    const columns = this.columnsOf(kind);
    const { cells } = columns.readable(this.table[row] ?? [], this.options);
    const { given } = columns.read(cells, this.options);
    const entries = columns.headers.flatMap((header, column): [string, Value][] => {
      const cell = cells[column];
      if (header.is !== "field" || isBlankCell(cell, this.options)) return [];
      const isPlain = !header.problem && header.scale === 1;
      const typed =
        cell instanceof CellError
          ? cell.code
          : isPlain
            ? String(cell)
            : `${String(cell)} (${this.header.texts[column]})`;
      const value = given.get(header.field);
      return [[header.field.key, value === undefined ? typed : keptValue(header.field, cell, value)]];
    });
    return { kind, entries: Object.fromEntries(entries) };
  }

  /** A header may be repeated, as on a printed list. Under a different one, columns and units cannot be trusted. */
  private designRows(): number[] {
    const { table, header, kinds, options } = this;
    const holdsInput = (cell: unknown, column: number): boolean =>
      !isBlankCell(cell, options) && !header.texts[column]?.startsWith("#");
    const rows: number[] = [];
    const first = headerAt(table, header.row, kinds).texts.join("|").toLowerCase();
    let [isOther, textRows] = [false, 0];
    let unit: { readonly fault: Text; isFootnote: boolean } | undefined;
    for (let row = header.firstDesign; row < table.length; row++) {
      const cells = table[row] ?? [];
      let filled = 0;
      for (let column = 0; column < cells.length && filled <= MOST_NOTE_CELLS; column++)
        if (holdsInput(cells[column], column)) filled++;
      if (filled === 0) continue;
      // A footnote may start with its number.
      const isText = filled <= MOST_NOTE_CELLS || !hasFigures(cells);
      const isSearched = isText && textRows++ < MOST_TEXT_ROWS;
      if (isSearched && headsDesigns(cells, kinds)) {
        textRows--;
        const { texts, firstDesign } = headerAt(table, row, kinds);
        isOther = texts.join("|").toLowerCase() !== first;
        row = firstDesign - 1;
        continue;
      }
      rows.push(row);
      const word = isSearched && otherUnitIn(cells, header.texts, kinds);
      if (word) unit = { fault: otherUnit(word), isFootnote: true };
      else if (unit && !isText) unit.isFootnote = false;
      const fault = isOther ? OTHER_HEADER : unit?.fault;
      if (fault) this.untrusted.set(row, fault);
    }
    // With no design beneath it, a unit is meant for those above.
    if (unit?.isFootnote) for (const row of rows) this.untrusted.set(row, unit.fault);
    return rows;
  }

  /** An error cell is no name that rows could share. */
  private nameAt(row: number, column: number): string {
    if (column < 0) return "";
    const cell = this.table[row]?.[column];
    return isBlankCell(cell, this.options) || cell instanceof CellError ? "" : String(cell).trim();
  }

  private findOrphans(): void {
    let above = "";
    for (const row of this.rows) {
      if (!isBlankCell(this.table[row]?.[this.itemColumn], this.options)) above = this.nameAt(row, this.itemColumn);
      else if (above && this.nameAt(row, this.caseColumn)) this.orphans.set(row, above);
    }
  }

  private kindOf(row: number): Kind | Text {
    let found: Kind | undefined;
    for (const column of this.kindColumns) {
      const typed = this.table[row]?.[column];
      if (isBlankCell(typed, this.options)) continue;
      const kind = typeof typed === "string" ? kindNamed(this.kinds, typed) : undefined;
      if (!kind) return unknownKind(typed, this.kinds);
      if (found && found !== kind)
        return t("given twice, as {0} and {1}.", "doppelt angegeben: {0} und {1}.", found.id, excerpt(typed));
      found = kind;
    }
    return found ?? this.options.kind ?? unknownKind(undefined, this.kinds);
  }

  private columnsOf(kind: Kind): Columns {
    let columns = this.columns.get(kind);
    if (!columns) this.columns.set(kind, (columns = new Columns(kind, this.header.texts, this.kindsPresent)));
    return columns;
  }

  /** A misspelt column or an unused load comes along as a key of its own, so that the form is invalid as the row is. */
  private formEntries(row: number, columns: Columns): Entries {
    const typed = this.entriesOf(row);
    const cells = this.table[row] ?? [];
    const unknown = columns.headers.flatMap((header, column): [string, Value][] =>
      header.is === "unknown" ? [[excerpt(header.text), isBlank(cells[column]) ? "?" : excerpt(cells[column])]] : [],
    );
    for (const [header, cell] of columns.unused(cells, () => columns.read(cells, this.options), this.options))
      unknown.push([header, excerpt(cell)]);
    return { ...("entries" in typed && typed.entries), ...Object.fromEntries(unknown) };
  }

  /** What every row is read by. */
  private settingFor(purpose: string): string {
    const { faults, kind: fallback, ...notation } = this.options;
    const present = this.kindsPresent.map(({ id }) => id);
    return digest(JSON.stringify([purpose, this.header.texts, notation, fallback?.id, present]));
  }

  private entrantAt(row: number, setting: string): Entrant {
    const { options } = this;
    const cells = this.table[row] ?? [];
    const kind = this.kindOf(row);
    const itemAbove = this.orphans.get(row);
    const columns = this.columnsOf("id" in kind ? kind : NO_KIND);
    const fault = this.untrusted.get(row) ?? options.faults?.get(row);
    return {
      row,
      kind,
      item: itemAbove ?? this.nameAt(row, this.itemColumn),
      loadCase: this.nameAt(row, this.caseColumn),
      read() {
        const reading = columns.read(cells, options);
        if (itemAbove) reject(reading.errors, "item", NO_ITEM);
        return withFault(reading, fault);
      },
      entries: () => this.formEntries(row, columns),
      fingerprint: () => ({
        setting: (fault ?? itemAbove) ? setting + JSON.stringify([itemAbove, fault]) : setting,
        cells,
      }),
    };
  }
}

/** Finds the header of a table whose rows are of these kinds, or says why it is no schedule. */
export function scheduleIn(table: Table, kinds: readonly Kind[], options: ScheduleOptions = {}): Schedule | Text {
  const header = findHeaderRow(table, kinds);
  if (!header) {
    return t(
      "No header row was found. It names the fields by key or label, such as item, concrete and F_Ed.",
      "Keine Kopfzeile gefunden. Sie nennt die Felder mit Schlüssel oder Bezeichnung, etwa item, concrete und F_Ed.",
    );
  }
  const schedule = new Schedule(table, header, kinds, options);
  return schedule.rows.length > MOST_ROWS ? tooManyRows() : schedule;
}
