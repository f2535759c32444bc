import type { Field, Value } from "../input/fields";
import { held } from "../input/reading";
import { projectFields } from "../input/project-fields";
import type { Changes, Kind } from "./kind";
import { isLever, rangesOf, type Range } from "./levers";
import { canExist, obstacle, type Blocker } from "./obstacle";
import { bestCandidate } from "./search";
import { blankSizing, fieldOf, type Cases } from "./sizing";
import type { Steps } from "./steps";
import { Trials } from "./trials";

export interface Change {
  readonly field: Field;
  readonly value: Value;
}

/** A change after which a design passes. Some need further fields, as hangers do their diameter. */
export interface Remedy extends Change {
  /** All of them, this one first. */
  readonly changes: readonly Change[];
}

/** Between two probes, a utilisation is taken to change with a dimension's square at most. */
const STEEPEST = 2;

function changed(kind: Kind, cases: Cases, changes: Readonly<Partial<Changes>>): Cases {
  const values = Object.entries(changes).map(([key, value]) => [
    key,
    value === undefined ? undefined : held(fieldOf(kind, key), value, "given"),
  ]);
  return cases.map((input) => ({ ...input, ...Object.fromEntries(values) })) as Cases;
}

interface Probe {
  readonly index: number;
  readonly value: number;
  readonly blocker: Blocker | undefined;
}

/** A pass can lie between two failures that differ, or where one check's utilisation could dip to 1 in between. */
function mayPassBetween(a: Probe, b: Probe): boolean {
  if (!a.blocker || a.blocker.id !== b.blocker?.id) return true;
  const [first = Infinity, second = Infinity] = [a.blocker.utilisation, b.blocker.utilisation];
  return first !== second && Math.log(first * second) <= STEEPEST * Math.abs(Math.log(b.value / a.value));
}

type ObstacleAt<Tried> = (tried: Tried) => Steps<Blocker | undefined>;

function* firstPassing<Tried>(options: readonly Tried[], obstacleAt: ObstacleAt<Tried>): Steps<Tried | undefined> {
  for (const option of options) if (!(yield* obstacleAt(option))) return option;
  return undefined;
}

/** The nearest value that passes. The range is probed at doubling distances, and halved wherever a pass may lie. */
function* nearest(range: Range, start: Probe, obstacleAt: ObstacleAt<Value>): Steps<Value | undefined> {
  function* probe(index: number): Steps<Probe> {
    return { index, value: Number(range[index]), blocker: yield* obstacleAt(range[index]!) };
  }
  function* between(from: Probe, to: Probe): Steps<number | undefined> {
    if (to.index - from.index === 1) return to.blocker ? undefined : to.value;
    if (!mayPassBetween(from, to)) return undefined;
    const middle = yield* probe(Math.floor((from.index + to.index) / 2));
    return (yield* between(from, middle)) ?? (yield* between(middle, to));
  }
  for (let from = start; from.index < range.length - 1;) {
    const to = yield* probe(Math.min(2 * from.index + 2, range.length - 1));
    const found = yield* between(from, to);
    if (found !== undefined) return found;
    from = to;
  }
  return undefined;
}

function remedyOf(kind: Kind, values: Changes): Remedy {
  const changes = Object.entries(values).map(([key, value]) => ({ field: fieldOf(kind, key), value }));
  return { ...(changes[0] as Change), changes };
}

/** For sizing that was given: what a proposal would take in its place, where that is more than one change. */
function* sizedAnew(kind: Kind, cases: Cases, now: (field: Field) => Value | undefined): Steps<Changes | undefined> {
  const given = kind.fields.filter(({ key, sizing, follows }) => sizing && !follows && cases[0][key] !== undefined);
  const blanked = changed(kind, cases, Object.fromEntries(given.map(({ key }) => [key, undefined])));
  if (given.length === 0 || !canExist(kind, blanked)) return undefined;
  const values = Object.entries((yield* bestCandidate(new Trials(kind, blanked)))?.values ?? {});
  const differing = values.filter(([key, value]) => !fieldOf(kind, key).follows && value !== now(fieldOf(kind, key)));
  return differing.length > 1 ? Object.fromEntries(differing) : undefined;
}

/**
 * The least change of each field, in each direction, with which all cases pass. It yields after every calculation,
 * so that a caller can pause. `now` gives a field's present value, a derived one included.
 */
export function* searchRemedies(
  kind: Kind,
  cases: Cases,
  now: (field: Field) => Value | undefined,
): Generator<Remedy | undefined> {
  const obstacleAfter: ObstacleAt<Changes> = (changes) => obstacle(kind, changed(kind, cases, changes));
  const blocker = yield* obstacleAfter({});
  const anew = yield* sizedAnew(kind, cases, now);
  yield anew && !(yield* obstacleAfter(anew)) ? remedyOf(kind, anew) : undefined;

  const isProposed = blankSizing(kind, cases).some((field) => !field.follows);
  for (const field of kind.fields.filter(isLever)) {
    const { key, sizing, steers } = field;
    if (key in projectFields || kind.facts.includes(key) || (steers && (!isProposed || field.type !== "number")))
      continue;
    if (sizing && cases[0][key] === undefined) continue;
    const probe: ObstacleAt<Value> = (value) => obstacleAfter({ [key]: value });
    for (const range of rangesOf(field, now(field)).slice(0, kind.onlyLarger?.includes(key) ? 1 : 2)) {
      const value =
        field.type === "number"
          ? yield* nearest(range, { index: -1, value: Number(now(field)), blocker }, probe)
          : yield* firstPassing(range, probe);
      yield value === undefined ? undefined : remedyOf(kind, { [key]: value });
    }
  }
  for (const lever of kind.levers?.(cases) ?? []) {
    const found = yield* firstPassing(lever, obstacleAfter);
    yield found && remedyOf(kind, found);
  }
}
