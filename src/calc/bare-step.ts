// Steps that are not recorded. A schedule takes millions, so nothing is made for one but its result.
import { evaluate, type Target } from "./formula/evaluate";
import type { FormulaTag } from "./formula/expression";
import { ratio, type Unit } from "./units";

class BareStep implements Target {
  parts: Target["parts"] = undefined;
  start = 0;
  readonly tag: FormulaTag = evaluate.bind(this);
  /** The step that followed this one last time. */
  next: BareStep = this;

  constructor(
    readonly symbol: string,
    readonly unit: Unit,
  ) {}
}

const known = new Map<string, BareStep[]>();

function lookUp(symbol: string, unit: Unit): BareStep {
  const alike = known.get(symbol) ?? [];
  for (const step of alike) if (step.unit === unit) return step;
  const step = new BareStep(symbol, unit);
  known.set(symbol, [...alike, step]);
  return step;
}

let last = lookUp("", ratio);

/** Designs mostly take the same way through a method, which spares the look-up. */
export function bareStep(symbol: string, unit: Unit): FormulaTag {
  const { next } = last;
  last = next.symbol === symbol && next.unit === unit ? next : (last.next = lookUp(symbol, unit));
  return last.tag;
}
