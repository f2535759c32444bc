import { assessReading } from "./assess";
import { shown } from "../calc/units";
import type { Value } from "../input/fields";
import { GivenValues } from "../input/given-values";
import type { Reading } from "../input/reading";
import type { Capacity, Kind } from "./kind";
import type { Result } from "./result";
import { fieldOf } from "./sizing";

/** The answer is a whole number of these steps per displayed unit, rounded down. */
const STEPS_PER_UNIT = 1000;
const LARGEST_LOAD = 1e6;

/**
 * The largest load that passes, by bisection: a kind declares a capacity only if more load never mends a failure.
 * Where even the smallest load does not pass, that result says why.
 */
export function largestLoad(kind: Kind, capacity: Capacity, reading: Reading): number | Result {
  const { given } = reading;
  const load = fieldOf(kind, capacity.load);
  let reference = Number(given.get(load));
  if (!given.has(load)) {
    const asGiven = assessReading(kind, reading);
    const derived = asGiven.value(load.key);
    if (!derived) return asGiven;
    reference = shown(derived);
  }
  const without = [...capacity.without, ...(load.derivedFrom ?? [])];

  function at(steps: number): Result {
    const values = new Map(given);
    const value = steps / STEPS_PER_UNIT;
    for (const [field, held] of given) {
      if (without.includes(field.key)) values.delete(field);
      if (capacity.inProportion.includes(field.key)) values.set(field, ((Number(held) * value) / reference) as Value);
    }
    return assessReading(kind, {
      given: GivenValues.of(values.set(load, value)),
      errors: [...reading.errors],
      doubts: [],
    });
  }

  const least = at(1);
  if (least.verdict !== "pass") return least;
  let [passing, failing] = [1, LARGEST_LOAD * STEPS_PER_UNIT];
  while (failing - passing > 1) {
    const middle = Math.floor((passing + failing) / 2);
    if (at(middle).verdict === "pass") passing = middle;
    else failing = middle;
  }
  return passing / STEPS_PER_UNIT;
}
