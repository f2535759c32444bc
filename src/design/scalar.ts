import { Calc } from "../calc/calc";
import { withKeys, type Field, type FieldSpecs, type Given, type Value } from "../input/fields";
import { inputOf, readInOrder, type AnyInput } from "../input/reading";
import type { ReadOptions } from "../input/values";
import { failureMessage } from "./summary";
import { both, joined, type Text } from "../calc/text";
import { shown, type Quantity } from "../calc/units";

interface Declaration<Read> {
  /** As it is typed in a cell: `HSC.CORBEL.ZED`. */
  readonly name: string;
  /** Names the result's unit. */
  readonly description: Text;
  /** Arguments for the help page. */
  readonly example: readonly Value[];
  /** Runs the kinds' own equations. After a failed check it gives no value, and the check is the message. */
  evaluate(calc: Calc, input: Read): Quantity | string | undefined;
}

/** One quantity as a cell function. */
export interface Scalar extends Declaration<AnyInput> {
  readonly parameters: readonly Field[];
}

/** The parameters' order is the arguments' order. Only ever append optional ones. */
export function defineScalar<Specs extends FieldSpecs>(
  definition: Declaration<Given<Specs>> & { readonly parameters: Specs },
): Scalar {
  return { ...(definition as unknown as Scalar), parameters: withKeys(definition.parameters) };
}

export type ScalarAnswer =
  { readonly value: number | string } | { readonly refusal: "invalid" | "outside"; readonly message: Text };

export function evaluateScalar(scalar: Scalar, args: readonly unknown[], options: ReadOptions = {}): ScalarAnswer {
  const { parameters } = scalar;
  const reading = readInOrder(parameters, args, options);
  // A lone number has no place for an open item, so a doubt refuses. Typing the unit settles it.
  reading.errors.push(...reading.doubts);
  const calc = Calc.scratch(Infinity);
  const value =
    reading.errors.length > 0 ? undefined : calc.run(() => scalar.evaluate(calc, inputOf(parameters, reading)));
  if (value !== undefined) return { value: typeof value === "string" ? value : shown(value) };

  const failed = calc.checks.find((check) => check.status === "fail");
  if (failed) return { refusal: "outside", message: both("{0}: {1}", failed.name, failureMessage(failed)) };
  return {
    refusal: "invalid",
    message: joined(
      [...reading.errors, ...calc.errors].map(({ message }) => message),
      " ",
    ),
  };
}
