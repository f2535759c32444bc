import fc from "fast-check";
import { Calc } from "../../src/calc/calc";
import { forBlankFields, limitOf, sized } from "../../src/design/sizing";
import { KINDS } from "../../src/products/kinds";
import { checkDesigns } from "../../src/project/designs";
import { unsizedDesigns } from "./unsized-designs";

/** Every candidate in full and on record, with no screen, no series and nothing remembered. */
function exhaustiveSearch(kind, cases) {
  const limit = limitOf(kind, cases);
  const calculated = ({ values }) =>
    cases.map((input) => {
      const calc = new Calc();
      calc.run(() => kind.calculate(calc, sized(kind, input, values)));
      return calc;
    });
  const misses = ({ status, type, utilisation }) => status === "fail" || (type === "resistance" && utilisation > limit);
  function firstPassing(candidates) {
    for (let candidate of candidates) {
      while (candidate) {
        const stopped = calculated(candidate).find(({ checks, errors }) => checks.some(misses) || errors.length > 0);
        if (!stopped) return candidate;
        candidate = candidate.mended?.(stopped.checks.find(misses)?.id ?? "");
      }
    }
  }
  const all = [...kind.candidates(cases)];
  const first = firstPassing(all);
  if (first)
    return { found: true, candidate: firstPassing(kind.preferredTo?.(first, () => all, cases) ?? []) ?? first };

  const weight = ({ status, type, utilisation }) =>
    status === "pass" ? utilisation - limit : (type === "rule" ? 1000 : 0) + (utilisation ?? 100);
  const shortfall = ({ checks, errors }) =>
    errors.length > 0 ? Infinity : checks.filter(misses).reduce((sum, check) => sum + weight(check), 0);
  const tried = all.map((candidate) => {
    const calcs = calculated(candidate);
    const isLoaded = calcs.every(
      ({ passes, checks }) => passes || checks.some(({ id }) => kind.sizingChecks.includes(id)),
    );
    const failed = calcs.flatMap(({ checks }) => checks.filter(({ status }) => status === "fail"));
    const isStrong = isLoaded && failed.length > 0 && failed.every(({ type }) => type === "rule");
    return {
      candidate,
      failed,
      isStrong,
      miss: calcs.reduce((sum, calc) => sum + shortfall(calc), isLoaded ? 0 : 1e9),
    };
  });
  const { candidate } = tried.reduce((closest, other) => (other.miss < closest.miss ? other : closest));
  return { found: false, candidate, rulesInTheWay: tried.find(({ isStrong }) => isStrong)?.failed };
}

const RUNS = { corbel: 120, "stud-plate": 50, "half-joint": 12 };

test.each(KINDS.map((kind) => [kind.id, kind]))("%s: the search finds what trying everything finds", (id, kind) => {
  const outcomes = new Set();
  for (const designs of fc.sample(unsizedDesigns(id), { seed: 15, numRuns: RUNS[id] ?? 40 })) {
    const { proposal, run }: any = checkDesigns(designs)[0];
    if (!proposal) continue;
    const plain = exhaustiveSearch(kind, run.cases);
    const factsOf = ({ found, candidate, rulesInTheWay = [] }) => ({
      designs,
      found,
      values: forBlankFields(candidate, run.cases).values,
      rules: rulesInTheWay.map((rule) => [rule.id, rule.utilisation]),
    });
    expect(factsOf(proposal)).toEqual(factsOf(plain));
    outcomes.add(proposal.found);
  }
  expect(outcomes).toEqual(new Set([true, false]));
});
