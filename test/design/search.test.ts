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

function expectAsExhaustive(designs) {
  const { kind, proposal, run }: any = checkDesigns(designs)[0];
  if (!proposal) return undefined;
  const factsOf = ({ found, candidate, rulesInTheWay = [] }) => ({
    designs,
    found,
    values: forBlankFields(candidate, run.cases).values,
    rules: rulesInTheWay.map((rule) => [rule.id, rule.utilisation]),
  });
  expect(factsOf(proposal)).toEqual(factsOf(exhaustiveSearch(kind, run.cases)));
  return proposal.found;
}

const RUNS = { corbel: 120, "stud-plate": 50, "half-joint": 12 };

test.each(KINDS.map(({ id }) => id))("%s: the search finds what trying everything finds", (id) => {
  const outcomes = fc.sample(unsizedDesigns(id), { seed: 15, numRuns: RUNS[id] ?? 40 }).map(expectAsExhaustive);
  expect(outcomes).toEqual(expect.arrayContaining([true, false]));
});

test("the closest layout is found where laps end a load case that its screen goes on with", () => {
  // prettier-ignore
  const node = {
    kind: "frame-node", item: "A", concrete: "C30/37", c_nom: 32, heads: "horizontal", b_col: 590, h_col: 320, bars_col: 6,
    d_col: 25, N_col: -472, b_beam: 530, h_beam: 535, layers: 3, A_sj_eff: 2473, utilisation_max: 0.8,
  };
  expect(expectAsExhaustive([541.6, 637].map((M_Ed) => ({ ...node, case: `${M_Ed}`, M_Ed })))).toBe(false);
});

test("the closest layout is found where laps push the outer layer out of the member", () => {
  // prettier-ignore
  const end = {
    kind: "beam-end", member: "slab", concrete: "C25/30", c_nom: 44, heads: "horizontal", d_1: 31, layers: 3, b: 481, h: 749,
    l_support: 282, pressure: "uniform", sigma: 12, b_L: 481, V_Ed: 1556, Z_Ed: 1089,
  };
  expect(expectAsExhaustive([end])).toBe(false);
});

test("with d_1 given, more anchors in unequal layers may lift the inner one into the tension zone", () => {
  // prettier-ignore
  const end = {
    kind: "beam-end", concrete: "C40/50", c_nom: 20, b: 600, h: 240, l_support: 300, b_L: 600, sigma: 12, V_Ed: 120, Z_Ed: 220,
    d_HSC: 12, layers: 2, d_1: 97, s_layers: 35, no_lap: true,
  };
  // The tie needs 220 kN / 434.8 N/mm² = 506 mm², or five anchors. The inner layer lies at 97 + 35 · 2/3 = 120.3 mm
  // with three, and at 97 + 35 · 3/5 = 118 mm with five; h / 2 is 120 mm.
  expect(checkDesigns([end])[0].proposal.candidate.values).toMatchObject({ n_HSC: 5 });
  expect(expectAsExhaustive([end])).toBe(true);
});
