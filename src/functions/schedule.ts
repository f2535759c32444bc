import type { Value } from "../input/fields";
import type { Kind } from "../design/kind";
import type { Result } from "../design/result";
import { pickerFor, readsSteps, searchFor, SUMMARY_KEYS, type Picker } from "../design/result-keys";
import { mapped, type Steps } from "../design/steps";
import { fingerprintOf, groupCheck, type Entrant } from "../project/connections";
import { NO_CONTENTS } from "../project/contents";
import { Homes } from "../project/homes";
import { Memory, sizeOf } from "../calc/memory";
import { say, t, type Lang, type Text } from "../calc/text";
import { MOST_CELLS_OF_CALL, MOST_PACKED_COLUMNS, packedIn, unpackedRow } from "../sheets/schedule/packing";
import { asGrid, cellText, isBlankCell, LANG, readLang, refuse } from "./arguments";
import { identity, stepwise, type Answer, type FunctionDeclaration } from "./declaration";

type Column = readonly [header: string, pick: Picker];

const FIRST_COLUMNS: readonly Column[] = [["item", (result) => result.text("item")], ...Object.entries(SUMMARY_KEYS)];

/**
 * Excel asks for the whole schedule again when one cell changes. This holds the lines of each connection, end to end,
 * for some 10,000 rows at least.
 */
const memory = new Memory<readonly Value[]>(32e6, sizeOf);

/** A given design is too quick for a step of its own. Searches and load cases make theirs. */
const CONNECTIONS_PER_STEP = 8;

const TOO_LARGE = t(
  "Nothing is checked here: the schedule has more than {0} rows or {1} columns, or a row that cannot be read. Split it, or use the project page.",
  "Hier wird nichts geprüft: Die Liste hat mehr als {0} Zeilen oder {1} Spalten oder eine unlesbare Zeile. Bitte aufteilen oder die Projektseite nutzen.",
  MOST_CELLS_OF_CALL,
  MOST_PACKED_COLUMNS,
);
const GOES_ON_BENEATH = t(
  "Not checked here: this item may have a load case below the dark line. Move that row above the line, or use the project page.",
  "Hier nicht geprüft: Unter der dunklen Linie steht womöglich ein Lastfall dieser Position. Bitte die Zeile über die Linie verschieben oder die Projektseite nutzen.",
);

function unchecked(columns: readonly Column[], item: string, message: string): Value[] {
  const cells = [item, "invalid", "", "", "", message];
  return columns.map((_, at) => cells[at] ?? "");
}

function nothingChecked(lang: Lang): Answer {
  return { value: [FIRST_COLUMNS.map(([header]) => header), unchecked(FIRST_COLUMNS, "", say(TOO_LARGE, lang))] };
}

/** The keys may stand in a range, or in one text with commas, semicolons or bars between them. */
function furtherColumns(kind: Kind, keys: unknown): Column[] | Text {
  const typed = asGrid(keys)
    .flat()
    .filter((cell) => !isBlankCell(cell))
    .map(cellText);
  const whole = (text: string): boolean => typeof pickerFor(kind, text) === "function";
  const wanted = typed.flatMap((text) => (whole(text) ? [text] : text.split(/[,;|\s]+/).filter(Boolean)));
  const columns: Column[] = [];
  for (const key of wanted.length > 0
    ? wanted
    : kind.fields.filter((field) => field.sizing).map((field) => field.key)) {
    const pick = pickerFor(kind, key);
    if (typeof pick !== "function") return pick;
    columns.push([key, pick]);
  }
  return columns;
}

function* checkSchedule(kind: Kind, table: unknown, keys: unknown, langArgument: unknown): Steps<Answer> {
  const lang = readLang(langArgument);
  if (typeof lang !== "string") return lang;
  const asked = isBlankCell(langArgument) ? undefined : lang;
  const packed = packedIn(asGrid(table));
  if (packed === "too large") return nothingChecked(lang);
  const grid = packed ? yield* mapped(packed.rows, unpackedRow) : asGrid(table);
  // A row that has lost a cell would put its values under the wrong headers.
  if (packed && grid.some((row) => row.length !== grid[0]?.length)) return nothingChecked(lang);
  const area = { row: 0, column: 0, rows: grid.length, columns: grid[0]?.length ?? 0 };
  const homes = new Homes({ ...NO_CONTENTS, tables: [{ id: "", cells: grid, area }] }, [kind], {
    kind,
    // Packed rows tell a blank from a zero.
    zeroIsBlank: !packed,
  });
  const [source] = homes.sources;
  if (source?.is !== "table") return refuse("table", homes.unread[0]?.cause as Text, asked);
  const { headerRow } = source.schedule;
  const further = furtherColumns(kind, keys);
  if (!Array.isArray(further)) return refuse("keys", further, asked);

  const columns = [...FIRST_COLUMNS, ...further];
  // An empty row stays in its place, and Excel would show a null as 0. Lines made together are cheap to keep.
  const blank: Value[] = columns.map(() => "");
  const lines = Array.from({ length: grid.length - headerRow }, () => blank.slice());
  const lineOf = ({ row }: Entrant): Value[] => lines[row - headerRow] as Value[];
  lines[0] = columns.map(([header]) => header);
  const pickers = columns.map(([, pick]) => pick);
  const isRecorded = pickers.some(readsSteps);
  yield;
  let done = 0;
  const lastRow = source.schedule.rows.at(-1);
  for (const entrants of source.schedule.groups(undefined, JSON.stringify([lang, lines[0]]))) {
    const { item } = entrants[0];
    if (packed?.goesOnBeneath(item, entrants.at(-1)?.row === lastRow)) {
      for (const { row } of entrants) lines[row - headerRow] = unchecked(columns, item, say(GOES_ON_BENEATH, lang));
      continue;
    }
    const fingerprint = fingerprintOf(entrants);
    const known = memory.recall(fingerprint);
    const results = known ? [] : (yield* groupCheck(entrants, isRecorded)).results;
    if (isRecorded) for (const result of results) yield* searchFor(pickers, result);
    for (let at = 0; at < entrants.length; at++) {
      const line = lineOf(entrants[at] as Entrant);
      for (let column = 0; column < line.length; column++)
        line[column] =
          (known ? known[at * line.length + column] : pickers[column]?.(results[at] as Result, lang)) ?? "";
    }
    if (!known) memory.keep(fingerprint, entrants.length > 1 ? entrants.flatMap(lineOf) : lineOf(entrants[0]));
    if (++done % CONNECTIONS_PER_STEP === 0) yield;
  }
  return { value: lines };
}

export function scheduleFunction(kind: Kind): FunctionDeclaration {
  return {
    ...identity(`${kind.prefix}.SCHEDULE`),
    description: t(
      "{0}: checks a table with a design in each row.",
      "{0}: prüft eine Tabelle mit einer Position je Zeile.",
      kind.name,
    ),
    parameters: [
      {
        name: "table",
        description: t(
          "A header row of keys or labels, and a design in each row below it, in mm, kN and kNm. Excel on the web takes at most 10,000 cells.",
          "Eine Kopfzeile mit Schlüsseln oder Bezeichnungen und darunter eine Position je Zeile, in mm, kN und kNm. Excel im Web nimmt höchstens 10.000 Zellen an.",
        ),
        optional: false,
        matrix: true,
      },
      {
        name: "keys",
        description: t(
          "Results or fields to show after the verdict. Without it, the sizing fields.",
          "Ergebnisse oder Felder, die nach dem Urteil erscheinen. Ohne Angabe die Bemessungsgrößen.",
        ),
        optional: true,
        matrix: true,
      },
      LANG,
    ],
    resultIsMatrix: true,
    kind,
    ...stepwise((table, keys, lang) => checkSchedule(kind, table, keys, lang)),
  };
}
