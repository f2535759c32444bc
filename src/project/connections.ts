import { assessment } from "../design/assess";
import { nameKey } from "../input/invisible";
import { about, readPairs, type Reading } from "../input/reading";
import type { ReadOptions } from "../input/values";
import type { Kind } from "../design/kind";
import { resultWithoutKind } from "../design/no-kind";
import type { Connection, Result } from "../design/result";
import { finished, type Steps } from "../design/steps";
import { t, type Text } from "../calc/text";
import type { Entries } from "./contents";
import { questionSharedCases, reconcile } from "./load-cases";
import type { Fingerprint } from "../calc/memory";

/** One design among many, with just enough read to tell which others it belongs to. */
export interface Entrant {
  /** Its row in a table, or its place in a list. */
  readonly row: number;
  /** Or what is wrong with the kind that it names. */
  readonly kind: Kind | Text;
  readonly item: string;
  readonly loadCase: string;
  read(): Reading;
  /** As the form takes them. */
  entries(): Entries;
  /** It differs whenever `read` would, and is much cheaper. */
  fingerprint(): Fingerprint;
}

/** The load cases of one connection. */
export type Group = readonly [Entrant, ...Entrant[]];

export type { Connection };

/** What tells one item from another. */
export function itemKey({ id }: Pick<Kind, "id">, item: string): string {
  return `${id} ${nameKey(item)}`;
}

/**
 * Designs of one kind and item. Rows may share a named case, as the largest and smallest forces of an envelope do.
 * Otherwise a repeated case starts another connection.
 */
function grouped(entrants: Iterable<Entrant>, mayShareCase: boolean): Group[] {
  const groups: Group[] = [];
  const byItem = new Map<string, { readonly groups: [Entrant, ...Entrant[]][]; readonly seen: Map<string, number> }>();
  for (const entrant of entrants) {
    if (entrant.item === "" || !("id" in entrant.kind)) {
      groups.push([entrant]);
      continue;
    }
    const [key, loadCase] = [itemKey(entrant.kind, entrant.item), nameKey(entrant.loadCase)];
    let item = byItem.get(key);
    if (!item) byItem.set(key, (item = { groups: [], seen: new Map() }));
    const repeats = mayShareCase && loadCase !== "" ? 0 : (item.seen.get(loadCase) ?? 0);
    item.seen.set(loadCase, repeats + 1);
    const group = item.groups[repeats];
    if (group) group.push(entrant);
    else groups.push((item.groups[repeats] = [entrant]));
  }
  return groups;
}

const RANKS = { pass: 0, fail: 1, invalid: 2 } as const;

/** Settles a tie, as where the node is checked for the anchors provided, whatever the load. */
const strain = ({ checks }: Result): number =>
  checks.reduce((sum, { type, utilisation = 0 }) => sum + (type === "resistance" ? utilisation : 0), 0);

function worse(a: Result, b: Result): Result {
  const difference =
    RANKS[b.verdict] - RANKS[a.verdict] || (b.utilisation ?? 0) - (a.utilisation ?? 0) || strain(b) - strain(a);
  return difference > 0 ? b : a;
}

function* connectionOf(
  kind: Kind | Text,
  readings: readonly Reading[],
  rows: readonly number[],
  isRecorded = true,
): Steps<Connection> {
  if ("id" in kind && readings.length > 1) {
    reconcile(kind.fields, readings);
    questionSharedCases(readings);
  }
  const results =
    "id" in kind
      ? yield* assessment(kind, readings, isRecorded)
      : readings.map((reading) => resultWithoutKind(reading, kind));
  const connection = { rows, results, governing: results.reduce(worse) };
  if (results.length > 1) for (const result of results) result.connection = connection;
  return connection;
}

/** `isRecorded` is as for `assessment`. */
export function checkGroup(group: Group, isRecorded = true): Connection {
  return finished(groupCheck(group, isRecorded));
}

/** `checkGroup` in steps. */
export function groupCheck(group: Group, isRecorded = true): Steps<Connection> {
  return connectionOf(
    group[0].kind,
    group.map((entrant) => entrant.read()),
    group.map((entrant) => entrant.row),
    isRecorded,
  );
}

/** It differs whenever the group's results would. */
export function fingerprintOf(group: Group): Fingerprint {
  if (group.length === 1) return group[0].fingerprint();
  const parts = group.map((entrant) => entrant.fingerprint());
  return { setting: "cases", cells: parts.flatMap(({ setting, cells }) => [setting, cells.length, ...cells]) };
}

/** The results of a connection are held together, so their number must have a bound. */
const MOST_CASES = 1000;

function withTooManyCases(entrant: Entrant): Entrant {
  const problem = t(
    "an item may have at most {0} load cases.",
    "eine Position darf höchstens {0} Lastfälle haben.",
    MOST_CASES,
  );
  function read(): Reading {
    const reading = entrant.read();
    reading.errors.push(about("case", problem));
    return reading;
  }
  const { row, kind, item, loadCase } = entrant;
  return {
    row,
    kind,
    item,
    loadCase,
    read,
    entries: () => entrant.entries(),
    fingerprint: () => ({ setting: "too many", cells: [JSON.stringify(entrant.fingerprint())] }),
  };
}

/** The load cases of each connection, in the order of their first rows. */
export function* groupsOf(entrants: Iterable<Entrant>, mayShareCase = true): Generator<Group> {
  for (const group of grouped(entrants, mayShareCase)) {
    if (group.length <= MOST_CASES) yield group;
    else for (const entrant of group) yield [withTooManyCases(entrant)];
  }
}

/** One at a time. A result holds its whole calculation, so a caller with many rows keeps only what it needs of each. */
export function* connectionsOf(entrants: Iterable<Entrant>): Generator<Connection> {
  for (const group of groupsOf(entrants)) yield checkGroup(group);
}

/** Checks these as the load cases of one connection, whatever their names. There must be at least one. */
export function checkCases(kind: Kind, cases: readonly Entries[], options: ReadOptions = {}): Connection {
  const readings = cases.map((entries) => readPairs(kind.fields, Object.entries(entries), options));
  return finished(connectionOf(kind, readings, [...cases.keys()]));
}
