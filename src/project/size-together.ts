import { joined, t, type Text } from "../calc/text";
import type { Candidate, Kind } from "../design/kind";
import type { Cases } from "../design/sizing";
import type { Field } from "../input/fields";
import { digestOf, inputOf, readPairs, type AnyInput } from "../input/reading";
import type { Quantity } from "../calc/units";
import { editTo, type Changes } from "./changes";
import { checkCases } from "./connections";
import type { Entries } from "./contents";
import { proposedIn, type Member } from "./member";

const MOST_NAMED = 5;

/** A connection without its sizing. */
interface Unsized {
  readonly member: Member;
  readonly cases: readonly Entries[];
  readonly inputs: readonly AnyInput[];
  /** The utilisation that a proposal must keep. */
  readonly limit: number;
}

function only(kind: Kind, entries: Entries, isKept: (field: Field | undefined) => boolean): Entries {
  const { byKey } = digestOf(kind.fields);
  return Object.fromEntries(Object.entries(entries).filter(([key]) => isKept(byKey.get(key))));
}

function unsized(member: Member): Unsized {
  const { kind } = member;
  const cases = member.cases.map(({ entries }) => only(kind, entries, (field) => !field?.sizing && !field?.withSizing));
  const inputs = cases.map((entries) => inputOf(kind.fields, readPairs(kind.fields, Object.entries(entries))));
  return {
    member,
    cases,
    inputs,
    limit: Math.min(...inputs.map((input) => (input.utilisation_max as Quantity).value)),
  };
}

const sizedWith = (cases: readonly Entries[], sizing: Entries): Entries[] =>
  cases.map((entries) => ({ ...entries, ...sizing }));

/** The id of the first check in the way, or undefined if the connection passes within its limit. */
function blockerOf({ member, cases, limit }: Unsized, sizing: Entries): string | undefined {
  const { governing } = checkCases(member.kind, sizedWith(cases, sizing));
  if (governing.verdict !== "pass") return governing.checks.find(({ status }) => status === "fail")?.id ?? "";
  return (governing.utilisation ?? 0) > limit ? (governing.governing?.id ?? "") : undefined;
}

/** What merely follows from the sizing, such as a column's stirrups, stays each connection's own. */
function commonPart(kind: Kind, { values }: Candidate): Entries {
  return only(kind, values, (field) => !field?.follows);
}

class Search {
  /** The one that blocked last comes first, so that most candidates cost one check. */
  private readonly order: Unsized[];
  private readonly tried = new Map<string, string | undefined>();

  constructor(
    private readonly kind: Kind,
    private readonly all: readonly Unsized[],
  ) {
    this.order = [...all];
  }

  /** A kind offers what suits the geometry of the first case, so each connection gets its turn as the first. */
  best(): Entries | undefined {
    const { kind, all } = this;
    for (const lead of all) {
      const cases = [lead, ...all.filter((other) => other !== lead)].flatMap(({ inputs }) => inputs) as Cases;
      const first = this.firstPassing(kind.candidates(cases));
      if (!first) continue;
      const preferred = this.firstPassing(kind.preferredTo?.(first, () => kind.candidates(cases), cases) ?? []);
      return commonPart(kind, preferred ?? first);
    }
    return undefined;
  }

  private firstPassing(candidates: Iterable<Candidate>): Candidate | undefined {
    for (let candidate of candidates as Iterable<Candidate | undefined>) {
      while (candidate) {
        const blocker = this.blocker(commonPart(this.kind, candidate));
        if (blocker === undefined) return candidate;
        candidate = candidate.mended?.(blocker);
      }
    }
    return undefined;
  }

  private blocker(sizing: Entries): string | undefined {
    const key = JSON.stringify(sizing);
    if (this.tried.has(key)) return this.tried.get(key);
    let blocker: string | undefined;
    const at = this.order.findIndex((one) => (blocker = blockerOf(one, sizing)) !== undefined);
    if (at > 0) this.order.unshift(...this.order.splice(at, 1));
    this.tried.set(key, blocker);
    return blocker;
  }
}

/** A given value that follows from the sizing is kept where it still does, and raised where not. A blank stays blank. */
function followingFor(one: Unsized, sizing: Entries): Entries {
  const { kind, cases } = one.member;
  const entries = Object.assign({}, ...cases.map((loadCase) => loadCase.entries)) as Entries;
  const given = only(kind, entries, (field) => field?.follows === true);
  if (Object.keys(given).length === 0 || blockerOf(one, { ...sizing, ...given }) === undefined) return given;
  const proposed = proposedIn(checkCases(kind, sizedWith(one.cases, sizing)).governing);
  return only(kind, proposed, (field) => field !== undefined && field.key in given);
}

/** Whether some size is allowed by all that name any. */
function agreeOnSizes(all: readonly Unsized[]): boolean {
  const lists = all.flatMap(({ inputs }) => inputs.map(({ sizes }) => sizes)).filter((sizes) => Array.isArray(sizes));
  return lists[0]?.some((size) => lists.every((list) => list.includes(size))) ?? true;
}

function named(members: readonly Member[]): Text {
  const names = members.slice(0, MOST_NAMED).map(({ item, home }) => item || home);
  return joined(members.length > MOST_NAMED ? [...names, "…"] : names);
}

function whyNone(kind: Kind, all: readonly Unsized[]): Text {
  const hopeless = all.filter(({ cases }) => checkCases(kind, cases).governing.verdict !== "pass");
  if (hopeless.length > 0) {
    return t(
      "No sizing passes for {0}, even alone. Change that first, or leave it out.",
      "Für {0} erfüllt auch allein keine Bemessung die Nachweise. Bitte zuerst ändern oder weglassen.",
      named(hopeless.map(({ member }) => member)),
    );
  }
  return t(
    "No one sizing passes for all of {0}. Choose connections that are more alike.",
    "Keine gemeinsame Bemessung erfüllt die Nachweise für {0}. Bitte ähnlichere Anschlüsse wählen.",
    named(all.map(({ member }) => member)),
  );
}

/** One sizing that passes in every load case of every connection, in place of the given ones. Or why there is none. */
export function sizeTogether(members: readonly Member[]): Changes | Text {
  const kind = members[0]?.kind;
  if (!kind || members.length < 2)
    return t("Choose at least two connections.", "Bitte mindestens zwei Anschlüsse wählen.");
  const invalid = members.filter(({ verdict }) => verdict === "invalid");
  if (invalid.length > 0)
    return t("Correct the input of {0} first.", "Bitte zuerst die Eingaben von {0} berichtigen.", named(invalid));
  if (members.some((member) => member.kind !== kind))
    return t("Choose connections of one kind.", "Bitte Anschlüsse derselben Art wählen.");

  const all = members.map(unsized);
  const sizing = agreeOnSizes(all) ? new Search(kind, all).best() : undefined;
  if (!sizing) return whyNone(kind, all);
  const edits = all.flatMap((one) => {
    const wanted = sizedWith(one.cases, { ...sizing, ...followingFor(one, sizing) });
    return one.member.cases.flatMap((loadCase, at) => editTo(kind, loadCase, wanted[at] as Entries));
  });
  return { edits };
}
