import { shown, type Quantity } from "../calc/units";
import type { NumberField } from "../input/fields";
import { about, tooSmall, type AnyInput, type Reading } from "../input/reading";
import type { Kind } from "./kind";
import { fieldOf } from "./sizing";

/** The size of a load in its displayed unit. Of a list, the largest. */
function sizeOf(kind: Kind, input: AnyInput, key: string): number {
  const load = input[key] as Quantity | readonly number[] | undefined;
  if (load === undefined) return 0;
  if ("unit" in load) return Math.abs(shown(load));
  return Math.max(...load.map(Math.abs)) / (fieldOf(kind, key) as NumberField).unit.factor;
}

/** Loads that are blank, and so ask for a check of the full resistance, do not count as none. */
export function isUnloaded(kind: Kind, input: AnyInput): boolean {
  const { keys } = kind.loads;
  return keys.every((key) => sizeOf(kind, input, key) === 0) && keys.some((key) => input[key] !== undefined);
}

/** Questions a design whose every load is so small that it may have been typed in MN. */
export function questionLoads(kind: Kind, reading: Reading, input: AnyInput): void {
  const { keys: designLoads, plausibleFrom } = kind.loads;
  const isPlausible = (loaded: AnyInput): boolean =>
    designLoads.some((key) => sizeOf(kind, loaded, key) >= plausibleFrom);
  if (isPlausible(input)) return;
  const derived = kind.derived(input);
  if (isPlausible(derived)) return;
  // The question is about what was typed.
  const keys = designLoads.flatMap((key) =>
    derived[key] === input[key] ? key : (fieldOf(kind, key).derivedFrom ?? []),
  );
  const key = keys.find((load) => sizeOf(kind, input, load) > 0);
  if (key === undefined || keys.some((load) => reading.withUnit?.includes(load))) return;
  const { unit } = fieldOf(kind, key) as NumberField;
  reading.doubts.push(about(key, tooSmall(sizeOf(kind, input, key), unit)));
}
