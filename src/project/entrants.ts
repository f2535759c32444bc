import { t, type Text } from "../calc/text";
import { kindNamed, type Kind } from "../design/kind";
import { NO_KIND, unknownKind } from "../design/no-kind";
import { keptValue } from "../input/confirmed";
import type { Value } from "../input/fields";
import { namesKind, readHeader } from "../input/headers";
import { readPairs, type Reading } from "../input/reading";
import { excerpt, isBlank } from "../input/values";
import type { Entrant } from "./connections";
import type { Entries } from "./contents";
import type { ScheduleOptions } from "./schedule";

type Pairs = readonly (readonly [string, unknown])[];

function kindOf(pairs: Pairs, fallback: Kind | undefined, known: readonly Kind[]): Kind | Text {
  const typed = pairs.filter(([key, value]) => namesKind(key) && !isBlank(value)).map(([, value]) => value);
  if (typed.length === 0) return fallback ?? unknownKind(undefined, known);
  const kinds = typed.map((name) => (typeof name === "string" ? kindNamed(known, name) : undefined));
  if (kinds.includes(undefined)) return unknownKind(typed[kinds.indexOf(undefined)], known);
  const other = kinds.find((kind) => kind !== kinds[0]);
  return other
    ? t("given twice, as {0} and {1}.", "doppelt angegeben: {0} und {1}.", excerpt(typed[0]), other.id)
    : (kinds[0] as Kind);
}

function entriesOf({ fields }: Kind, pairs: Pairs, { given, errors }: Reading): Entries {
  const entries = pairs.flatMap(([key, raw]): [string, Value][] => {
    const header = readHeader(key, fields, false);
    if (isBlank(raw) || (header.is !== "field" && header.is !== "unknown")) return [];
    if (header.is === "unknown") return [[key, excerpt(raw)]];
    const { field, scale, problem } = header;
    const typed = problem || scale !== 1 ? `${excerpt(raw)} (${key})` : excerpt(raw);
    const isRefused = errors.some((error) => error.field === field.key);
    const value = isRefused ? undefined : given.get(field);
    return [[field.key, value === undefined ? typed : keptValue(field, raw, value)]];
  });
  return Object.fromEntries(entries);
}

/** A design as keys beside values, in which a key may come twice. `pairs` is asked anew each time. */
function entrantFrom(pairs: () => Pairs, row: number, options: ScheduleOptions, kinds: readonly Kind[]): Entrant {
  const kind = kindOf(pairs(), options.kind, kinds);
  const reader = "id" in kind ? kind : NO_KIND;
  const read = (): Reading => readPairs(reader.fields, pairs(), options);
  return {
    row,
    kind,
    item: textIn(pairs(), "item"),
    loadCase: textIn(pairs(), "case"),
    read,
    entries: () => entriesOf(reader, pairs(), read()),
    fingerprint: () => ({ setting: reader.id, cells: [JSON.stringify(pairs())] }),
  };
}

function textIn(pairs: Pairs, wanted: string): string {
  const value = pairs.find(([key]) => {
    const header = readHeader(key, NO_KIND.fields, false);
    return header.is === "field" && header.field.key === wanted;
  })?.[1];
  return typeof value === "string" || typeof value === "number" ? (isBlank(value) ? "" : String(value).trim()) : "";
}

export function entrantOf(pairs: Pairs, row: number, options: ScheduleOptions, kinds: readonly Kind[]): Entrant {
  return entrantFrom(() => pairs, row, options, kinds);
}

export function recordEntrant(design: unknown, row: number, options: ScheduleOptions, kinds: readonly Kind[]): Entrant {
  // Pairs take several times the memory of their record, so they are not kept.
  if (typeof design === "object" && design !== null && !Array.isArray(design))
    return entrantFrom(() => Object.entries(design), row, options, kinds);
  const kind = t(
    "a design is a record of keys and values, not {0}.",
    "eine Position besteht aus Schlüsseln und Werten, nicht aus {0}.",
    excerpt(design),
  );
  return {
    ...entrantOf([], row, {}, kinds),
    kind,
    fingerprint: () => ({ setting: "no record", cells: [excerpt(design)] }),
  };
}
