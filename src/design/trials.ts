import { Calc } from "../calc/calc";
import { misses, type Check } from "../calc/entries";
import type { AnyInput } from "../input/reading";
import type { Candidate, Kind } from "./kind";
import { limitOf, meetsLoad, sized, type Cases } from "./sizing";
import type { Steps } from "./steps";

/** What a candidate's checks came to, in the load cases that were calculated. */
export interface Trial {
  /** By load case: the checks that fail, or are above the limit. */
  readonly missed: (readonly Check[])[];
  isImpossible: boolean;
  /** By load case: the calculation got as far as holding the sizing against the load. */
  readonly loaded: boolean[];
}

const begun = (): Trial => ({ missed: [], isImpossible: false, loaded: [] });

/** The checks that stop a candidate, of the first load case that has any. An input that cannot exist has the id "". */
export type Blockers = readonly [string, ...string[]];

function blockersOf({ missed, isImpossible }: Trial): Blockers | undefined {
  for (const checks of missed) if (checks.length > 0) return checks.map(({ id }) => id) as unknown as Blockers;
  return isImpossible ? [""] : undefined;
}

/** The candidates of one search. Each is calculated once at most, however often the search comes back to it. */
export class Trials {
  /** The utilisation that a candidate must keep. */
  readonly limit: number;
  private readonly listed: Candidate[] = [];
  private readonly source: Iterator<Candidate>;
  private readonly calculated = new Map<Candidate, Trial>();
  private readonly screened = new Map<Candidate, Trial>();
  /** By series. */
  private readonly latestScreened = new Map<string, { candidate: Candidate; missed: readonly Check[] }>();

  constructor(
    readonly kind: Kind,
    readonly cases: Cases,
  ) {
    this.limit = limitOf(kind, cases);
    this.source = kind.candidates(cases)[Symbol.iterator]();
  }

  /** The same objects each time. */
  *candidates(): Generator<Candidate> {
    for (let at = 0; ; at++) {
      if (at === this.listed.length) {
        const next = this.source.next();
        if (next.done) return;
        this.listed.push(next.value);
      }
      yield this.listed[at] as Candidate;
    }
  }

  /** The checks of the kind's screen. Without one, nothing is found. */
  screen(candidate: Candidate, cases: readonly AnyInput[] = this.cases): Trial {
    if (!this.kind.screen) return begun();
    const known = this.screened.get(candidate);
    if (known) return known;
    const [trial, { values }] = [begun(), candidate];
    for (const given of cases) this.add(trial, this.kind.screen, sized(this.kind, given, values));
    if (cases.length === this.cases.length) this.screened.set(candidate, trial);
    return trial;
  }

  /** All the checks. With `endsAtMiss`, no load case is calculated after one that stops the candidate. */
  *calculate(candidate: Candidate, endsAtMiss = false): Steps<Trial> {
    const known = this.calculated.get(candidate);
    if (known) return known;
    const [trial, { values }] = [begun(), candidate];
    for (const given of this.cases) {
      if (endsAtMiss && blockersOf(trial)) return trial;
      this.add(trial, this.kind.calculate, sized(this.kind, given, values));
      yield;
    }
    this.calculated.set(candidate, trial);
    return trial;
  }

  /** Gives nothing if the candidate passes. */
  *test(candidate: Candidate): Steps<Blockers | undefined> {
    return this.screenOut(candidate) ?? blockersOf(yield* this.calculate(candidate, true));
  }

  /** Its screens take long enough to be steps of their own. */
  get isSlow(): boolean {
    return this.cases.length > 1;
  }

  /** Only in the first load case: an adjustment for that may also mend what a screen finds in a later one. */
  private screenOut(candidate: Candidate): Blockers | undefined {
    const { series } = candidate;
    if (!series || !this.kind.screen) return undefined;
    const latest = this.latestScreened.get(series.id);
    for (const check of latest?.missed ?? [])
      if ((candidate.leastUtilisation?.(latest?.candidate as Candidate, check) ?? 0) > this.limit) return [check.id];

    const trial = this.screen(candidate, [this.cases[0]]);
    const missed = trial.missed[0] as readonly Check[];
    this.latestScreened.set(series.id, { candidate, missed });
    const final = missed.find(({ id }) => series.finalChecks.includes(id));
    return final ? [final.id] : blockersOf(trial);
  }

  private add(trial: Trial, method: Kind["calculate"], input: AnyInput): void {
    const calc = Calc.scratch();
    calc.run(() => method(calc, input));
    trial.missed.push(calc.checks.filter((check) => misses(check, this.limit)));
    trial.isImpossible ||= calc.errors.length > 0;
    trial.loaded.push(calc.passes || meetsLoad(this.kind, calc));
  }
}
