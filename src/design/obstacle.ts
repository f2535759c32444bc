// How far a design gets before a check stops it, which steers the search for remedies.
import { Calc } from "../calc/calc";
import type { Candidate, Kind } from "./kind";
import { passingCandidates } from "./search";
import { blankSizing, limitOf, sized, type Cases } from "./sizing";
import { firstFind, type Steps } from "./steps";
import type { Blockers } from "./trials";

/** What stopped a trial, and after how many checks. */
export interface Blocker {
  readonly id: string;
  readonly depth: number;
  readonly utilisation?: number;
}

const CANNOT_EXIST: Blocker = { id: "cannot exist", depth: 0 };

export function canExist(kind: Kind, cases: Cases): boolean {
  let isPossible = true;
  for (const input of cases) kind.validate(input, () => (isPossible = false));
  return isPossible;
}

function* blockerOf(kind: Kind, cases: Cases, values: Candidate["values"], limit: number): Steps<Blocker | undefined> {
  let depth = 0;
  for (const input of cases) {
    const calc = Calc.scratch(limit);
    calc.run(() => kind.calculate(calc, sized(kind, input, values)));
    yield;
    depth += calc.checksMade;
    if (calc.errors.length > 0) return { id: "", depth };
    const last = calc.checks.at(-1);
    if (calc.isCutShort && last) return { id: last.id, depth, utilisation: last.utilisation };
  }
  return undefined;
}

/** Notes what stops the candidate that gets furthest. */
class Furthest {
  blocker = CANNOT_EXIST;
  private readonly limit: number;

  constructor(
    private readonly kind: Kind,
    private readonly cases: Cases,
  ) {
    this.limit = limitOf(kind, cases);
  }

  *test({ values }: Candidate): Steps<Blockers | undefined> {
    const blocker = yield* blockerOf(this.kind, this.cases, values, this.limit);
    if (!blocker) return undefined;
    const { id, depth, utilisation = Infinity } = this.blocker;
    if (blocker.id === id ? (blocker.utilisation ?? Infinity) <= utilisation : blocker.depth >= depth)
      this.blocker = blocker;
    return [blocker.id];
  }
}

/** What stops the sizing that gets furthest. Nothing, if the design passes. */
export function* obstacle(kind: Kind, cases: Cases): Steps<Blocker | undefined> {
  yield;
  if (!canExist(kind, cases)) return CANNOT_EXIST;
  if (blankSizing(kind, cases).length === 0) return yield* blockerOf(kind, cases, {}, 1);
  const furthest = new Furthest(kind, cases);
  return (yield* firstFind(passingCandidates(kind.candidates(cases), furthest))) ? undefined : furthest.blocker;
}
