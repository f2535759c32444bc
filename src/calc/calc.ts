import { bareStep } from "./bare-step";
import { about, misses, type Check, type Criterion, type FieldMessage, type OpenItem, type Step } from "./entries";
import { compiled } from "./formula/evaluate";
import type { Formula, FormulaTag, Operand } from "./formula/expression";
import { Halt, noValue } from "./halt";
import { once } from "./once";
import { CalcRecord } from "./record";
import type { Text } from "./text";
import type { Quantity, Unit } from "./units";

const CUT_SHORT = new Halt();

type How = "sum" | "min" | "max";

const combination = (how: How): ((terms: number) => string[]) =>
  once((terms: number) => {
    const between = Array<string>(terms - 1).fill(how === "sum" ? "+" : ",");
    return how === "sum" || terms === 1 ? ["", ...between, ""] : [`${how}(`, ...between, ")"];
  });
const COMBINATIONS = { sum: combination("sum"), min: combination("min"), max: combination("max") };

/** One calculation. It always keeps what a verdict needs: resistance checks, broken rules, open items and errors. */
export class Calc {
  /** Absent where nothing will be printed, so that `calc.record?.assume(t(…))` does not even make its text. */
  readonly record: CalcRecord | undefined;
  readonly checks: Check[] = [];
  readonly openItems: OpenItem[] = [];
  readonly errors: FieldMessage[] = [];

  /** A trial ended at its last check. */
  isCutShort = false;
  /** Those included that are not kept. */
  checksMade = 0;

  constructor(
    /** With a limit this is a trial: it stops at its first failure, or at a utilisation above the limit. */
    private readonly limit?: number,
    isRecorded = true,
  ) {
    this.record = isRecorded ? new CalcRecord() : undefined;
  }

  /** For a verdict or a value that will not be printed. */
  static scratch(limit?: number): Calc {
    return new Calc(limit, false);
  }

  /** Runs a calculation to its end, or to where it was halted; then there is no outcome. */
  run<Outcome>(calculation: (calc: Calc) => Outcome): Outcome | undefined {
    try {
      return calculation(this);
    } catch (thrown) {
      if (!(thrown instanceof Halt)) throw thrown;
      if (thrown.error) this.errors.push(thrown.error);
      return undefined;
    }
  }

  get passes(): boolean {
    return this.errors.length === 0 && this.checks.every((check) => check.status === "pass");
  }

  /** calc.step("z", mm, clause)`0.9 * ${d}`. Numbers in the text are in N and mm. */
  step(symbol: string, unit: Unit, clause: Text): FormulaTag {
    return this.record ? this.recordedStep(symbol, unit, clause) : bareStep(symbol, unit);
  }

  /** The sum, least or largest of one or more quantities. */
  combine(symbol: string, unit: Unit, clause: Text, how: How, terms: readonly Operand[]): Quantity {
    return this.step(symbol, unit, clause)(COMBINATIONS[how](terms.length), ...terms);
  }

  /** A table's value, given in `unit` as printed. `source` says which row and column were read. */
  lookup(symbol: string, unit: Unit, clause: Text, printed: number, source: Text): Quantity {
    return this.quantity(symbol, printed * unit.factor, unit, clause, undefined, source);
  }

  /** A solver's result in N and mm. `method` says how it was found. */
  solved(symbol: string, unit: Unit, clause: Text, value: number, method: Text): Quantity {
    return this.quantity(symbol, value, unit, clause, undefined, method);
  }

  /** Gives a result key its value. A step whose symbol spells the key needs no such call. */
  publish(key: string, quantity: Quantity): void {
    this.record?.published.push([key, quantity]);
  }

  /** A resistance check: demand ≤ resistance. Returns whether it passes. */
  check(criterion: Criterion, demand: Quantity, resistance: Quantity): boolean {
    return this.judge(criterion, "resistance", demand, "≤", resistance);
  }

  /** A detailing rule or a limit of the method. Returns whether it is kept. */
  rule(criterion: Criterion, lesser: Quantity, relation: Check["relation"], greater: Quantity): boolean {
    return this.judge(criterion, "rule", lesser, relation, greater);
  }

  /** A rule that is broken with no two numbers to compare. Its advice names the limit. */
  fail(criterion: Criterion): void {
    this.judge(criterion, "rule", undefined, "≤", undefined);
  }

  /** `field` is the key of the input that would settle it. */
  open(message: Text, field?: string): void {
    this.openItems.push({ message, field });
  }

  /** Input that turns out to be impossible. The calculation ends here. */
  invalid(field: string, problem: Text): never {
    throw new Halt(about(field, problem));
  }

  private recordedStep(symbol: string, unit: Unit, clause: Text): FormulaTag {
    return (parts, ...operands) => {
      const { value } = bareStep(symbol, unit)(parts, ...operands);
      return this.quantity(symbol, value, unit, clause, { expression: compiled(parts).expression, operands });
    };
  }

  private quantity(
    symbol: string,
    value: number,
    unit: Unit,
    clause: Text,
    formula?: Formula,
    source?: Text,
  ): Quantity {
    if (!Number.isFinite(value)) throw noValue(symbol);
    if (!this.record) return { symbol, value, unit };
    const step: Step = { entry: "step", symbol, value, unit, clause, formula, source };
    this.record.entries.push(step);
    return step;
  }

  private judge(
    criterion: Criterion,
    type: Check["type"],
    demand: Quantity | undefined,
    relation: Check["relation"],
    resistance: Quantity | undefined,
  ): boolean {
    this.checksMade++;
    let passes = false;
    let utilisation: number | undefined;
    if (demand && resistance) {
      passes = relation === "<" ? demand.value < resistance.value : demand.value <= resistance.value;
      if (passes && type === "rule" && !this.record) return true;
      const share = demand.value / resistance.value;
      if (resistance.value > 0 && Number.isFinite(share)) utilisation = Math.max(0, share);
    }
    const { id, name, clause, advice } = criterion;
    const status = passes ? "pass" : "fail";
    const check: Check = {
      entry: "check",
      id,
      name,
      clause,
      advice,
      type,
      status,
      demand,
      resistance,
      relation,
      utilisation,
    };
    this.record?.entries.push(check);
    this.checks.push(check);
    if (this.limit !== undefined && misses(check, this.limit)) {
      this.isCutShort = true;
      throw CUT_SHORT;
    }
    return passes;
  }
}
