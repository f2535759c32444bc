import { Calc } from "../calc/calc";
import { misses } from "../calc/entries";
import { t } from "../calc/text";
import { constant } from "../calc/units";
import { inputOf, readPairs, reject, type AnyInput, type Reading } from "../input/reading";
import type { ReadOptions } from "../input/values";
import { closestCandidate, type Closest } from "./closest";
import type { Candidate, Kind } from "./kind";
import { questionLoads } from "./loads";
import { Result, type Alternative, type Proposal, type Run } from "./result";
import { bestCandidate, passingCandidates } from "./search";
import { blankSizing, forBlankFields, limitOf, meetsLoad, sized, type Cases } from "./sizing";
import { finished, type Steps } from "./steps";
import { Trials } from "./trials";
import { blockersOnly } from "./unsized";

const ALTERNATIVES_SHOWN = 5;

/** The load cases of one connection that can be calculated. */
interface Problem {
  readonly kind: Kind;
  readonly readings: readonly Reading[];
  readonly cases: Cases;
  readonly isRecorded: boolean;
}

/** A layout that passes is still no proposal above the user's limit. */
function holdToLimit(calc: Calc, limit: number): void {
  const over = calc.checks.filter((check) => misses(check, limit));
  const worst = over.sort((a, b) => (b.utilisation ?? 0) - (a.utilisation ?? 0))[0];
  if (!worst || !calc.passes) return;
  const criterion = {
    id: "utilisation_max",
    name: t("Utilisation allowed for a proposal", "Erlaubte Ausnutzung eines Vorschlags"),
    clause: t("Your input", "Ihre Vorgabe"),
    advice: t(
      "{0} is above it. Allow more, or give the sizing.",
      "{0} liegt darüber. Mehr erlauben oder die Bemessung vorgeben.",
      worst.name,
    ),
  };
  calc.rule(criterion, constant("η", worst.utilisation ?? 0), "≤", constant("η_max", limit));
}

function* resultsOf(problem: Problem, candidate?: Candidate, proposal?: Proposal): Steps<Result[]> {
  const { kind, readings, cases, isRecorded } = problem;
  const runs: Run[] = [];
  for (const given of cases) {
    if (runs.length > 0) yield;
    const calc = new Calc(undefined, isRecorded);
    const input = candidate ? sized(kind, given, candidate.values) : given;
    const outcome = calc.run(() => kind.calculate(calc, input));
    runs.push({ reading: readings[runs.length] as Reading, given, input, calc, outcome, cases });
  }
  if (proposal?.found !== false) return runs.map((run) => new Result(kind, run, proposal));

  const isUnsized = runs.some(({ calc }) => !calc.passes && !meetsLoad(kind, calc));
  return runs.map((run) => {
    holdToLimit(run.calc, limitOf(kind, cases));
    if (!isUnsized) return new Result(kind, run, proposal);
    const calc = blockersOnly(run.calc);
    if (calc.passes) calc.fail(BLOCKED_ELSEWHERE);
    return new Result(kind, { ...run, calc, isUnsized }, proposal);
  });
}

const BLOCKED_ELSEWHERE = {
  id: "other_case",
  name: t("Another load case", "Ein anderer Lastfall"),
  clause: t("All load cases", "Alle Lastfälle"),
  advice: t(
    "It leaves no sizing to check this one with.",
    "Er lässt keine Bemessung zu, mit der dieser zu prüfen wäre.",
  ),
};

/** Where only fields that follow from the others are blank: the first candidate that passes, or else the first. */
function* complete(problem: Problem): Steps<Result[]> {
  let first: Result[] | undefined;
  for (const candidate of problem.kind.candidates(problem.cases)) {
    const results = yield* resultsOf(problem, candidate);
    if (results.every((result) => result.verdict === "pass")) return results;
    first ??= results;
    yield;
  }
  return first ?? [];
}

/** `best` is absent where nothing passes. Then this candidate is the closest. */
function* proposed(
  problem: Problem,
  { candidate, rulesInTheWay }: Closest,
  best: Candidate | undefined,
): Steps<Result[]> {
  const results: Result[] = yield* resultsOf(problem, candidate, {
    candidate: forBlankFields(candidate, problem.cases),
    found: best !== undefined,
    rulesInTheWay,
    alternatives: () => (best ? alternativesTo(problem, best) : []),
    remedies: () => (results[0] as Result).remedies(),
  });
  return results;
}

/** The best, and after it the best of other families. */
function alternativesTo(problem: Problem, best: Candidate): Alternative[] {
  const { kind, cases } = problem;
  function alternativeOf(candidate: Candidate): Alternative {
    const results = finished(proposed(problem, { candidate, rulesInTheWay: [] }, best));
    return {
      candidate: forBlankFields(candidate, cases),
      result: results.reduce((a, b) => ((b.utilisation ?? 0) > (a.utilisation ?? 0) ? b : a)),
    };
  }
  const [listed, trials] = [[alternativeOf(best)], new Trials(kind, cases)];
  const isWanted = ({ family }: Candidate): boolean => listed.every(({ candidate }) => candidate.family !== family);
  for (const candidate of passingCandidates(trials.candidates(), trials, isWanted)) {
    if (candidate && listed.push(alternativeOf(candidate)) === ALTERNATIVES_SHOWN) break;
  }
  return listed;
}

function* propose(problem: Problem): Steps<Result[]> {
  const trials = new Trials(problem.kind, problem.cases);
  const best = yield* bestCandidate(trials);
  return yield* proposed(
    problem,
    best ? { candidate: best, rulesInTheWay: [] } : yield* closestCandidate(trials),
    best,
  );
}

function solve(problem: Problem): Steps<Result[]> {
  const blank = blankSizing(problem.kind, problem.cases);
  if (blank.length === 0) return resultsOf(problem);
  return blank.every((field) => field.follows) ? complete(problem) : propose(problem);
}

/**
 * Checks the load cases of one connection. Blank sizing fields get one proposal that serves all valid cases.
 * Unless `isRecorded`, the results have their checks and inputs, but no steps, values or rules for the detailer.
 */
export function assessment(kind: Kind, readings: readonly Reading[], isRecorded = true): Steps<Result[]> {
  const inputs = readings.map((reading) => {
    const input = inputOf(kind.fields, reading);
    kind.validate(input, (field, problem) => reject(reading.errors, field, problem));
    questionLoads(kind, reading, input);
    return input;
  });
  if (readings.every(({ errors }) => errors.length === 0) && readings.length > 0)
    return solve({ kind, readings, cases: inputs as Cases, isRecorded });
  return withInvalid(kind, readings, inputs, isRecorded);
}

function* withInvalid(
  kind: Kind,
  readings: readonly Reading[],
  inputs: readonly AnyInput[],
  isRecorded: boolean,
): Steps<Result[]> {
  const valid = readings.filter((reading) => reading.errors.length === 0);
  const cases = inputs.filter((_, index) => readings[index]?.errors.length === 0) as Cases;
  const results = valid.length > 0 ? yield* solve({ kind, readings: valid, cases, isRecorded }) : [];
  return readings.map(
    (reading, index) => results[valid.indexOf(reading)] ?? Result.invalid(kind, reading, inputs[index] as AnyInput),
  );
}

export function assessCases(kind: Kind, readings: readonly Reading[]): Result[] {
  return finished(assessment(kind, readings));
}

export function assessReading(kind: Kind, reading: Reading): Result {
  return assessCases(kind, [reading])[0] as Result;
}

/** Checks one design of a known kind, with its values as they were typed. It never throws on bad input. */
export function assess(kind: Kind, design: Readonly<Record<string, unknown>>, options: ReadOptions = {}): Result {
  return assessReading(kind, readPairs(kind.fields, Object.entries(design), options));
}
