import type { Calc } from "../calc/calc";
import type { Quantity } from "../calc/units";
import type { Field, Value } from "../input/fields";
import { digestOf, held, type AnyInput, type Held } from "../input/reading";
import type { Candidate, Kind } from "./kind";

export type Cases = [AnyInput, ...AnyInput[]];

export function fieldOf(kind: Kind, key: string): Field {
  const field = digestOf(kind.fields).byKey.get(key);
  if (!field) throw new Error(`${kind.id} has no field ${key}`);
  return field;
}

export function isGiven(value: Held | undefined): boolean {
  return typeof value === "object" && "origin" in value ? value.origin === "given" : value !== undefined;
}

export function blankSizing(kind: Kind, cases: readonly AnyInput[]): Field[] {
  return digestOf(kind.fields).sizing.filter(({ key }) => cases.some((input) => input[key] === undefined));
}

/** The utilisation that a proposal must keep. Sizing that merely follows from given fields is held to none. */
export function limitOf(kind: Kind, cases: Cases): number {
  const limit = cases.reduce((least, input) => Math.min(least, (input.utilisation_max as Quantity).value), 1);
  return limit < 1 && blankSizing(kind, cases).some((field) => !field.follows) ? limit : 1;
}

/** The input with a candidate's values in the fields that were not given. */
export function sized(kind: Kind, input: AnyInput, values: Candidate["values"]): AnyInput {
  const filled = { ...input };
  for (const key in values) {
    if (!isGiven(input[key])) filled[key] = held(fieldOf(kind, key), values[key] as Value, "proposed");
  }
  return filled;
}

export function forBlankFields(candidate: Candidate, cases: Cases): Candidate {
  const { label, family, values } = candidate;
  const blank: Record<string, Value> = {};
  for (const key in values) if (cases.some((input) => !isGiven(input[key]))) blank[key] = values[key] as Value;
  return { label, family, values: blank };
}

export function meetsLoad(kind: Kind, { checks }: Calc): boolean {
  return checks.some(({ id }) => kind.sizingChecks.includes(id));
}
