// Steps that are not recorded. A schedule takes millions, so nothing is made for one but its result.
import { evaluator } from "./formula/evaluate";
import type { FormulaTag } from "./formula/expression";
import { ratio, type Unit } from "./units";

interface BareStep {
  readonly symbol: string;
  readonly unit: Unit;
  readonly tag: FormulaTag;
  /** The step that followed this one last time. */
  next: BareStep | undefined;
}

const known = new Map<string, BareStep[]>();

function lookUp(symbol: string, unit: Unit): BareStep {
  const alike = known.get(symbol) ?? [];
  for (const step of alike) if (step.unit === unit) return step;
  const step = { symbol, unit, tag: evaluator(symbol, unit), next: undefined };
  known.set(symbol, [...alike, step]);
  return step;
}

let last = lookUp("", ratio);

/** Designs mostly take the same way through a method, which spares the look-up. */
export function bareStep(symbol: string, unit: Unit): FormulaTag {
  const { next } = last;
  last = next !== undefined && next.symbol === symbol && next.unit === unit ? next : (last.next = lookUp(symbol, unit));
  return last.tag;
}
