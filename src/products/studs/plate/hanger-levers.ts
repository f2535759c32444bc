import { Calc } from "../../../calc/calc";
import type { Changes, Lever, Steering } from "../../../design/kind";
import { withKeys } from "../../../input/fields";
import { held } from "../../../input/reading";
import { anchorageOf, countedClass, utilisationOf, type Anchorage, type Mode } from "../anchorage";
import { largestShare, rowShares, total } from "../edge-load";
import { calculate } from "./calculate";
import { fields, type GivenPlate, type Plate } from "./fields";
import { hangersOf, lengthInside, type Hangers, type Setting } from "./hangers";
import { legDistance, legWidths } from "./leg-room";
import { designLoads } from "./loads";
import { depthBelow, leastLever, stacksOf } from "./loop-room";
import { candidates, FINAL_CHECKS } from "./proposal";
import { shearHangers } from "./shear-hangers";
import type { Tensions } from "./stud-forces";
import { tensionHangers } from "./tension-hangers";

/** Legs at each stud and their diameter, the least steel first. */
const BARS = [2, 4]
  .flatMap((n) => [8, 10, 12, 14, 16].map((d) => ({ n, d })))
  .sort((a, b) => a.n * a.d ** 2 - b.n * b.d ** 2);
const STEP = 5;
/** The checks that hangers can mend. */
const MENDABLE = /^(cone|edge_(left|right|bottom|top)|interaction|hanger_|fatigue_(concrete|hanger))/;
const FIELDS = withKeys(fields);

function changed(input: GivenPlate, changes: Changes): Plate {
  const touched = FIELDS.filter(({ key }) => key in changes);
  const values = touched.map((field) => [field.key, held(field, changes[field.key] as Changes[string], "given")]);
  return { ...input, ...Object.fromEntries(values) } as Plate;
}

/** One load case with one size of stud. */
interface Case {
  readonly input: Plate;
  readonly anchorage: Anchorage;
  readonly setting: Setting;
  readonly tensions: Tensions;
}

type Cases = readonly [Case, ...Case[]];

interface Rung {
  readonly changes: Changes;
  readonly utilisation: number;
}

/** The bars that fit and carry their load, each with more to spare than the one before. */
function ladder(
  steps: readonly Changes[],
  cases: Cases,
  modesOf: (calc: Calc, one: Case) => Mode[] | undefined,
): Rung[] {
  let best = 1;
  return steps.flatMap((step) => {
    const modes = cases.map((one) =>
      Calc.scratch(Infinity).run((calc) => modesOf(calc, { ...one, input: changed(one.input, step) })),
    );
    const worst = Math.max(0, ...modes.flatMap((found) => found?.map(utilisationOf) ?? Infinity));
    if (worst === 0 || worst > best) return [];
    best = worst;
    return [{ changes: step, utilisation: worst }];
  });
}

function inTension(cases: Cases): Rung[] {
  const [{ input, anchorage }, scratch] = [cases[0], Calc.scratch()];
  const z_N = depthBelow(scratch, "z_N", input, stacksOf(input, anchorage));
  const steps = BARS.map(({ n, d }): Changes => {
    const bars = { n_hanger_N: n, d_hanger_N: d };
    if (input.method === "annex") return bars;
    const hooked = changed(input, { ...bars, hooked: true });
    const hangers = hangersOf(hooked, "N") as Hangers;
    const a = legDistance(scratch, hangers, ...legWidths(scratch, hooked, anchorage, hangers));
    const l_1_N = STEP * Math.floor(lengthInside(scratch, anchorage.h_ef, z_N, a).value / STEP);
    return { ...bars, l_1_N, ...(input.hooked ? {} : { hooked: true }) };
  });
  return ladder(steps, cases, (calc, one) =>
    one.tensions.pulled.length === 0
      ? []
      : tensionHangers(calc, one.input, one.anchorage, one.setting, one.tensions.N_h)?.modes,
  );
}

function inShear(cases: Cases): Rung[] {
  const { input } = cases[0];
  const given = cases.reduce((most, one) => Math.max(most, one.input.e_s?.value ?? 0), 0);
  const steps = BARS.map(({ n, d }): Changes => {
    const bars = { n_hanger_V: n, d_hanger_V: d, ...(input.hanger_V === "surface" ? { hanger_V: "loop" } : {}) };
    if (input.method === "annex") return bars;
    const [scratch, hangers] = [Calc.scratch(), hangersOf(changed(input, bars), "V") as Hangers];
    const least = leastLever(scratch, input, hangers, depthBelow(scratch, "z_0", input, []));
    return { ...bars, e_s: Math.max(given, STEP * Math.ceil(least.value / STEP)) };
  });
  return ladder(steps, cases, (calc, { input: hung, anchorage, setting }) =>
    stacksOf(hung, anchorage).flatMap((stack) => {
      const shares = rowShares(anchorage, stack.edge, designLoads(hung));
      if (total(shares, "towards") === 0) return [];
      return (
        shearHangers(calc, hung, anchorage, setting, hangersOf(hung, "V") as Hangers, stack, largestShare(shares))
          ?.modes ?? []
      );
    }),
  );
}

/** Whether two ratios can pass the interaction. Only EN 1992-4 also accepts their sum, by eq. (7.56). */
function mayCombine({ method }: Plate, beta_N: number, beta_V: number): boolean {
  return beta_N ** 1.5 + beta_V ** 1.5 <= 1 || (method === "en-1992-4" && beta_N + beta_V <= 1.2);
}

/** The tension hangers lie below the loops, so they are sized for each choice of those. */
function* inBoth(cases: Cases): Generator<Rung[]> {
  for (const loops of inShear(cases)) {
    const hung = cases.map((one) => ({ ...one, input: changed(one.input, loops.changes) })) as [Case, ...Case[]];
    // In a single load case the two act together, which rules most pairs out.
    yield inTension(hung)
      .filter((legs) => cases.length > 1 || mayCombine(cases[0].input, legs.utilisation, loops.utilisation))
      .map((legs) => ({ ...legs, changes: { ...legs.changes, ...loops.changes } }));
  }
}

/** Except by the annexes, any hangers lower the resistance to pry-out. */
function reducedPryOut({ checks }: Calc, input: Plate): number {
  const isYetToFall = input.method !== "annex" && !hangersOf(input, "N") && !hangersOf(input, "V");
  return (checks.find(({ id }) => id === "pry_out")?.utilisation ?? 0) / (isYetToFall ? 0.75 : 1);
}

/** The cases with each stud, given or to be proposed, that fails only in what hangers can mend. */
function mendable(given: readonly [GivenPlate, ...GivenPlate[]]): Cases[] {
  const ended = new Set<string>();
  return candidates(given).flatMap(({ values, family }) => {
    if (ended.has(family)) return [];
    const cases = given.flatMap((one): Case[] => {
      const [input, calc] = [changed(one, values), Calc.scratch()];
      const outcome = calc.run((into) => calculate(into, input));
      const failed = calc.checks.filter(({ status }) => status === "fail").map(({ id }) => id);
      if (failed.some((id) => FINAL_CHECKS.includes(id))) ended.add(family);
      if (reducedPryOut(calc, input) > 1) return [];
      const concrete = countedClass(calc, input.concrete);
      if (!outcome?.tensions || !concrete || !failed.every((id) => MENDABLE.test(id))) return [];
      const { layout, depth, tensions } = outcome;
      const anchorage = anchorageOf(calc, input, layout, depth.h_ef, concrete);
      return [{ input, anchorage, tensions, setting: { concrete, depth, use: "needed" } }];
    });
    return cases.length === given.length ? [cases as [Case, ...Case[]]] : [];
  });
}

/** The least hangers with which a plate passes: in tension, in shear, or both where neither would do alone. */
export function hangerLevers(given: readonly [GivenPlate & Steering, ...GivenPlate[]]): Lever[] {
  const { size, h_n, utilisation_max } = given[0];
  const limit = size && h_n ? 1 : utilisation_max.value;
  const studs = mendable(given);
  const leverOf = (laddersFor: (cases: Cases) => Iterable<Rung[]>): Lever[] => {
    for (const cases of studs) {
      const passes = ({ changes }: Rung): boolean =>
        cases.every(({ input }) => Calc.scratch(limit).run((calc) => calculate(calc, changed(input, changes))));
      for (const rungs of laddersFor(cases)) {
        const strongest = rungs.at(-1);
        if (strongest && passes(strongest)) return [[(rungs.find(passes) ?? strongest).changes]];
      }
    }
    return [];
  };
  const single = [inTension, inShear].flatMap((rungsFor) => leverOf((cases) => [rungsFor(cases)]));
  return single.length > 0 ? single : leverOf(inBoth);
}
