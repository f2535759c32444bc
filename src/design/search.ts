import type { Candidate } from "./kind";
import { firstFind, type Steps } from "./steps";
import type { Blockers, Trials } from "./trials";

/** The candidates that pass, best first. Most steps find none. */
export function* passingCandidates(
  among: Iterable<Candidate>,
  tester: Pick<Trials, "test">,
  isWanted?: (candidate: Candidate) => boolean,
): Generator<Candidate | undefined> {
  const hopeless = new Set<string>();
  for (const first of among) {
    const { series } = first;
    if ((series && hopeless.has(series.id)) || isWanted?.(first) === false) continue;
    let candidate: Candidate | undefined = first;
    while (candidate) {
      const blockers: Blockers | undefined = yield* tester.test(candidate);
      if (!blockers) break;
      if (candidate === first && series?.finalChecks.includes(blockers[0])) hopeless.add(series.id);
      candidate = candidate.mended?.(blockers[0], blockers);
    }
    if (candidate) yield candidate;
  }
}

/** The first candidate that passes, or one that the user's preference puts before it. */
export function* bestCandidate(trials: Trials): Steps<Candidate | undefined> {
  const { kind, cases } = trials;
  const first = yield* firstFind(passingCandidates(trials.candidates(), trials));
  const among = first && kind.preferredTo?.(first, () => trials.candidates(), cases);
  const preferred = among && (yield* firstFind(passingCandidates(among, trials)));
  return preferred ?? first;
}
