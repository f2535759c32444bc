// Where nothing passes: the candidate that comes closest. Its failing checks are the ones that block.
import type { Check } from "../calc/entries";
import type { Candidate } from "./kind";
import type { Steps } from "./steps";
import type { Trial, Trials } from "./trials";

export interface Closest {
  readonly candidate: Candidate;
  /** The rules that stop the first layout which is strong enough, if there is one. */
  readonly rulesInTheWay: readonly Check[];
}

/** A broken rule weighs more than any overload, so that a buildable layout shows which resistance is short. */
const BROKEN_RULE = 1000;
/** More than any shortfall: a layout whose calculation ends early has few failures, and is no closer for that. */
const NEVER_LOADED = 1e9;

/** The utilisation of a failure that has none, as where no room is left at all. */
const UNMEASURED = 100;

function weightOf({ type, status, utilisation }: Check, limit: number, most = Infinity): number {
  if (status === "pass") return (utilisation ?? 0) - limit;
  return (type === "rule" ? BROKEN_RULE : 0) + Math.min(most, utilisation ?? UNMEASURED);
}

function shortfall({ missed, isImpossible, loaded }: Trial, limit: number, most?: number): number {
  if (isImpossible) return Infinity;
  const ofCase = (checks: readonly Check[]): number =>
    checks.reduce((sum, check) => sum + weightOf(check, limit, most), 0);
  return missed.reduce((sum, checks) => sum + ofCase(checks), loaded.includes(false) ? NEVER_LOADED : 0);
}

/**
 * The least shortfall that a screen leaves possible. A check that gets worse may lose its utilisation. A load case may
 * end before the screen's later failures, which costs more than it saves unless another case ends early anyway.
 */
function boundOf({ missed, isImpossible, loaded }: Trial, limit: number): number {
  const certain = loaded.includes(false) ? missed.filter((_, index) => !loaded[index]) : missed;
  return shortfall({ missed: certain, isImpossible, loaded }, limit, UNMEASURED);
}

/** What a screen finds at least, anywhere between two candidates of a series. */
function between(first: Trial, last: Trial, limit: number): Trial {
  if (first === last) return first;
  const missed = first.missed.map((checks, index) => {
    const common: Check[] = [];
    for (const check of checks) {
      const other = last.missed[index]?.find(({ id }) => id === check.id);
      if (other) common.push(weightOf(other, limit) < weightOf(check, limit) ? other : check);
    }
    return common;
  });
  const loaded = first.loaded.map((isLoaded, index) => isLoaded || last.loaded[index] === true);
  return { missed, isImpossible: first.isImpossible && last.isImpossible, loaded };
}

const isTooWeak = ({ missed, loaded }: Trial): boolean =>
  loaded.includes(false) ||
  missed.some((checks) => checks.some(({ type, status }) => type === "resistance" && status === "fail"));

/** Successive candidates of a series, by their places in the kind's order. */
interface Stretch {
  readonly places: readonly number[];
  /** None of them does better than this. */
  readonly atBest: Trial;
  readonly bound: number;
}

/** Halves each series for as long as its screens leave room for a closer candidate. */
class Search {
  private readonly candidates: readonly Candidate[];
  private closest = Infinity;
  private least = Infinity;

  constructor(private readonly trials: Trials) {
    this.candidates = [...trials.candidates()];
    if (this.candidates.length === 0) throw new Error(`${trials.kind.id} offered no candidate`);
  }

  *run(): Steps<Closest> {
    const stretches: Stretch[] = [];
    for (const places of this.series()) {
      stretches.push(this.stretchOf(places));
      if (this.trials.isSlow) yield;
    }
    for (const stretch of stretches.sort((a, b) => a.bound - b.bound || 0)) yield* this.narrow(stretch);
    return { candidate: this.at(this.closest), rulesInTheWay: yield* this.rulesInTheWay(stretches) };
  }

  private at(place: number | undefined): Candidate {
    return this.candidates[place as number] as Candidate;
  }

  /** Without a screen nothing is known of a series, and each candidate stands alone. */
  private series(): Iterable<number[]> {
    const series = new Map<string | number, number[]>();
    this.candidates.forEach((candidate, place) => {
      const id = (this.trials.kind.screen && candidate.series?.id) || place;
      if (!series.get(id)?.push(place)) series.set(id, [place]);
    });
    return series.values();
  }

  private stretchOf(places: readonly number[]): Stretch {
    const { trials } = this;
    const atBest = between(trials.screen(this.at(places[0])), trials.screen(this.at(places.at(-1))), trials.limit);
    return { places, atBest, bound: boundOf(atBest, trials.limit) };
  }

  /** Of two that are equally close, the earlier counts. */
  private isCloser(place: number, miss: number): boolean {
    return miss < this.least || (miss === this.least && place < this.closest);
  }

  private *narrow({ places, bound }: Stretch): Steps<void> {
    const place = places[0] as number;
    if (!this.isCloser(place, bound)) return;
    if (places.length === 1) {
      const miss = shortfall(yield* this.trials.calculate(this.at(place)), this.trials.limit);
      if (this.isCloser(place, miss)) [this.closest, this.least] = [place, miss];
      return;
    }
    if (this.trials.isSlow) yield;
    const half = Math.ceil(places.length / 2);
    const [first, second] = [this.stretchOf(places.slice(0, half)), this.stretchOf(places.slice(half))];
    yield* this.narrow(second.bound < first.bound ? second : first);
    yield* this.narrow(second.bound < first.bound ? first : second);
  }

  private *rulesInTheWay(stretches: readonly Stretch[]): Steps<Check[]> {
    const { trials } = this;
    const mayBeStrong = ([] as number[]).concat(
      ...stretches.map(({ atBest, places }) => (isTooWeak(atBest) ? [] : places)),
    );
    for (const place of mayBeStrong.sort((a, b) => a - b)) {
      if (trials.isSlow) yield;
      if (isTooWeak(trials.screen(this.at(place)))) continue;
      const trial = yield* trials.calculate(this.at(place));
      const broken = isTooWeak(trial) ? [] : trial.missed.flat().filter(({ status }) => status === "fail");
      if (broken.length > 0) return broken;
    }
    return [];
  }
}

export function closestCandidate(trials: Trials): Steps<Closest> {
  return new Search(trials).run();
}
