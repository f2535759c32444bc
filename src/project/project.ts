import { t, type Text } from "../calc/text";
import type { Kind } from "../design/kind";
import type { Verdict } from "../design/result";
import { checkGroup, fingerprintOf, itemKey, type Connection } from "./connections";
import { placeKey, type Contents, type Place, type PrintedSheet } from "./contents";
import { Homes, placeIn, type Home, type HomeOptions } from "./homes";
import { findingsOf, homeText, numberIn, type Findings, type LoadCase, type Member, type SheetState } from "./member";
import { Memory } from "../calc/memory";
import { originOf, sheetsByOwner, sheetState, type Claimant } from "./printed";
import { recordOf } from "./record";

/** Long work yields this between its steps, so that its caller can pause or give up. */
export interface Progress {
  readonly stage: Text;
  readonly done: number;
  readonly total: number;
}

export interface ProjectOptions extends HomeOptions {
  /** Its results are taken over for every connection whose cells are the same. */
  readonly previous?: Project;
}

/** Of connections, without the examples. */
export interface Totals extends Readonly<Record<Verdict, number>> {
  readonly connections: number;
  readonly withOpenItems: number;
  readonly withProposal: number;
  readonly outOfDate: number;
  readonly withoutSheets: number;
  readonly repeats: number;
}

/** What follows from a connection's cells alone, wherever they stand. */
interface Known {
  readonly kind: Kind;
  readonly findings: Findings;
  readonly cases: readonly Pick<LoadCase, "name" | "entries" | "verdict" | "utilisation">[];
  /** It takes the cage, so it is worked out only for a connection that has sheets. */
  record?: string;
}

const CHECKING = t("Checking connections", "Anschlüsse prüfen");

export function totalsOf(members: readonly Member[]): Totals {
  const counted = members.filter(({ isExample }) => !isExample);
  const count = (holds: (member: Member) => boolean): number => counted.filter(holds).length;
  return {
    connections: counted.length,
    pass: count(({ verdict }) => verdict === "pass"),
    fail: count(({ verdict }) => verdict === "fail"),
    invalid: count(({ verdict }) => verdict === "invalid"),
    withOpenItems: count(({ openItems }) => openItems > 0),
    withProposal: count(({ hasProposal }) => hasProposal),
    outOfDate: count(({ sheets }) => sheets === "out of date"),
    withoutSheets: count(({ sheets }) => sheets === "none"),
    repeats: count(({ isRepeat }) => isRepeat),
  };
}

/** Every connection of a workbook or file, checked. */
export class Project {
  readonly totals: Totals;

  constructor(
    readonly contents: Contents,
    readonly members: readonly Member[],
    /** About what could not be read. */
    readonly problems: readonly Text[],
    /** The check sheets that belong to no connection. */
    readonly orphans: readonly PrintedSheet[],
    /** For the next check. */
    readonly known: Memory<Known>,
  ) {
    this.totals = totalsOf(members);
  }

  member(id: string): Member | undefined {
    return this.members.find((member) => member.id === id);
  }

  memberAt(place: Place): Member | undefined {
    const key = placeKey(place);
    return this.members.find(({ cases }) => cases.some((one) => placeKey(one.place) === key));
  }
}

function knownOf({ kind, entrants }: Home, connection: Connection): Known {
  const cases = connection.results.map(({ verdict, utilisation }, at) => {
    const entrant = entrants[at] ?? entrants[0];
    return { name: entrant.loadCase, entries: entrant.entries(), verdict, utilisation };
  });
  return { kind, findings: findingsOf(connection), cases };
}

function identified(homes: Iterable<Home>): Claimant[] {
  const counts = new Map<string, number>();
  return Array.from(homes, (home) => {
    const { source, entrants, kind, item, isBlank } = home;
    const name = `${source.is === "table" ? `table ${source.table.id}` : source.is}/${itemKey(kind, item)}`;
    const nth = (counts.get(name) ?? 0) + 1;
    if (!isBlank) counts.set(name, nth);
    const id = item === "" && source.is === "sheets" ? placeKey(placeIn(source, entrants[0].row)) : `${name}/${nth}`;
    return { home, id, origins: entrants.map(({ row }) => originOf(home, row, nth)) };
  });
}

/** Written out, since spreading objects would be most of what a check after one edit costs. */
function memberOf(
  { home, id, origins }: Claimant,
  known: Known,
  sheets: SheetState,
  printed: readonly PrintedSheet[],
): Member {
  const { source, entrants, kind, item, isExample, isRepeat, check } = home;
  const { verdict, utilisation, governing, openItems, sizing, hasProposal, message } = known.findings;
  const cases = known.cases.map(({ name, entries, verdict, utilisation }, at) => {
    const { row } = entrants[at] ?? entrants[0];
    const [place, number] = [placeIn(source, row), numberIn(home, row)];
    return { name, entries, verdict, utilisation, place, number, origin: origins[at] };
  });
  const table = source.is === "table" ? source.table : undefined;
  // prettier-ignore
  return {
    id, kind, item, home: homeText(home), table, cases, isExample, isRepeat, sheets, printed, check,
    verdict, utilisation, governing, openItems, sizing, hasProposal, message,
  };
}

/** Checks what a workbook or file holds. It yields after each calculation. */
export function* checkProject(
  contents: Contents,
  kinds: readonly Kind[],
  { previous, ...options }: ProjectOptions = {},
): Generator<Progress, Project> {
  const homes = new Homes(contents, kinds, options);
  const claimants = identified(homes);
  const owned = sheetsByOwner(contents.checkSheets, claimants);
  const [members, remembered]: [Member[], Memory<Known>] = [[], new Memory()];
  for (const claimant of claimants) {
    const { home } = claimant;
    const { entrants, kind } = home;
    const printed = owned.get(claimant) ?? [];
    let connection: Connection | undefined;
    // Only the comparison with a check sheet needs the steps.
    const checked = (): Connection => (connection ??= checkGroup(entrants, printed.length > 0));
    const fingerprint = fingerprintOf(entrants);
    const earlier = previous?.known.recall(fingerprint);
    const known = earlier?.kind === kind ? earlier : knownOf(home, checked());
    remembered.keep(fingerprint, known);

    const sheets = sheetState(printed, known.cases, () => (known.record ??= recordOf(checked())));
    members.push(memberOf(claimant, known, sheets, printed));
    if (connection) yield { stage: CHECKING, done: members.length, total: claimants.length };
  }
  return new Project(contents, members, homes.problems, owned.get(undefined) ?? [], remembered);
}

export { finished } from "../design/steps";
