import type { Formula } from "./formula/expression";
import { both, fieldName, type Text } from "./text";
import type { Quantity } from "./units";

/** One line of a calculation: a formula, or a value from a table or solver that names its source. */
export interface Step extends Quantity {
  readonly entry: "step";
  readonly clause: Text;
  readonly formula: Formula | undefined;
  readonly source: Text | undefined;
}

export interface Criterion {
  /** Stable and never translated, since users' formulas compare it. */
  readonly id: string;
  readonly name: Text;
  readonly clause: Text;
  /** What to change if it fails. */
  readonly advice: Text;
}

export interface Check extends Criterion {
  readonly entry: "check";
  /** Only resistance checks count towards the design's utilisation. */
  readonly type: "resistance" | "rule";
  readonly status: "pass" | "fail";
  /** Both are absent for a rule that is broken outright. */
  readonly demand: Quantity | undefined;
  readonly resistance: Quantity | undefined;
  readonly relation: "≤" | "<";
  /** demand / resistance. Absent where that ratio means nothing, as with no resistance at all. */
  readonly utilisation: number | undefined;
}

/** Whether it fails, or is a resistance check above a limit of utilisation. */
export function misses({ type, status, utilisation = 0 }: Check, limit: number): boolean {
  return status === "fail" || (type === "resistance" && utilisation > limit);
}

export interface Heading {
  readonly entry: "heading";
  readonly title: Text;
}

/** A sentence between steps, such as why a branch was taken. */
export interface Remark {
  readonly entry: "remark";
  readonly text: Text;
}

export type Entry = Heading | Step | Check | Remark;

export interface FieldMessage {
  readonly field: string;
  /** A whole sentence that names the field. */
  readonly message: Text;
}

export function about(field: string, problem: Text): FieldMessage {
  return { field, message: both("{0}: {1}", fieldName(field), problem) };
}

/** What the method requires and the tool did not verify. */
export interface OpenItem {
  readonly message: Text;
  /** The key of the field that would settle it, where there is one. */
  readonly field?: string;
}
