import { noValue } from "../halt";
import { once } from "../once";
import type { Unit } from "../units";
import type { Expression, FormulaTag, FunctionName, Operand, Operator } from "./expression";
import { parseFormula } from "./parse";

interface CompiledFormula {
  readonly expression: Expression;
  /** Each instruction packs an operation and the two registers that it reads. It writes the next register after the operands. */
  readonly program: readonly number[];
  readonly result: number;
}

const ADD = 0;
const SUBTRACT = 1;
const MULTIPLY = 2;
const DIVIDE = 3;
const POWER = 4;
const MIN = 5;
const MAX = 6;
/** And one more for each place in `APPLIED`. */
const APPLY = 7;
// Where in an instruction its registers stand.
const LEFT = 6;
const RIGHT = 18;
const OPERATION = 63;
const OPERATORS: Record<Operator, number> = { "+": ADD, "-": SUBTRACT, "*": MULTIPLY, "/": DIVIDE, "^": POWER };

// A spreadsheet drops the noise beyond 15 digits before it rounds; a count must come out the same in both.
const denoised = (value: number): number => (Math.abs(value - Math.round(value)) < 1e-12 ? Math.round(value) : value);

const UNARY: Record<Exclude<FunctionName, "min" | "max">, (value: number) => number> = {
  sqrt: Math.sqrt,
  abs: Math.abs,
  ln: Math.log,
  ceil: (value) => Math.ceil(denoised(value)),
  floor: (value) => Math.floor(denoised(value)),
  sin: Math.sin,
  cos: Math.cos,
  acos: Math.acos,
};
const APPLIED = Object.values(UNARY);

/** A formula's operands, then its intermediate results. Evaluations never overlap, so all formulas share them. */
const WORKING = 256;
const LAST_REGISTER = 0xfff;
const registers = new Float64Array(LAST_REGISTER + 1);
/** The numbers in all formulas, which have the registers after those. */
const numbers: number[] = [];

function holding(value: number): number {
  if (!numbers.includes(value)) registers.set([value], WORKING + numbers.push(value) - 1);
  return WORKING + numbers.indexOf(value);
}

function compile(parts: readonly string[]): CompiledFormula {
  const expression = parseFormula(parts);
  const program: number[] = [];
  let free = parts.length - 1;
  const operate = (operation: number, left: number, right = left): number => {
    if (free >= WORKING) throw new Error(`Formula too long: ${parts.join("#")}`);
    program.push(operation | (left << LEFT) | (right << RIGHT));
    return free++;
  };

  function registerOf(node: Expression): number {
    switch (node.type) {
      case "number":
        return holding(node.value);
      case "pi":
        return holding(Math.PI);
      case "operand":
        return node.index;
      case "brackets":
        return registerOf(node.inner);
      case "negate":
        return operate(MULTIPLY, registerOf(node.inner), holding(-1));
      case "binary":
        return operate(OPERATORS[node.operator], registerOf(node.left), registerOf(node.right));
      case "call": {
        const [name, args] = [node.name, node.args.map(registerOf)];
        if (name !== "min" && name !== "max") return operate(APPLY + APPLIED.indexOf(UNARY[name]), args[0] as number);
        return args.reduce((left, right) => operate(name === "min" ? MIN : MAX, left, right));
      }
    }
  }
  const result = registerOf(expression);
  return { expression, program, result };
}

/** A template's parts are the same object on every call. Parts that were put together are known by their text. */
const byObject = new WeakMap<readonly string[], CompiledFormula>();
const byText = once((text: string) => compile(text.split("#")));

/** Each formula is parsed once. */
export function compiled(parts: readonly string[]): CompiledFormula {
  let formula = byObject.get(parts);
  if (!formula) byObject.set(parts, (formula = byText(parts.join("#"))));
  return formula;
}

/** Evaluates formulas to a quantity of one name. Its flat loop over typed registers boxes no intermediate value. */
export function evaluator(symbol: string, unit: Unit): FormulaTag {
  let latest: readonly string[] | undefined;
  let program: readonly number[];
  let result: number;
  return (parts, ...operands) => {
    if (parts !== latest) {
      ({ program, result } = compiled(parts));
      latest = parts;
    }
    for (let at = 0; at < operands.length; at++) {
      const operand = operands[at] as Operand;
      registers[at] = typeof operand === "number" ? operand : operand.value;
    }
    for (let at = 0; at < program.length; at++) {
      const instruction = program[at] as number;
      const operation = instruction & OPERATION;
      const left = registers[(instruction >> LEFT) & LAST_REGISTER] as number;
      const right = registers[(instruction >> RIGHT) & LAST_REGISTER] as number;
      const target = operands.length + at;
      if (operation === MULTIPLY) registers[target] = left * right;
      else if (operation === ADD) registers[target] = left + right;
      else if (operation === SUBTRACT) registers[target] = left - right;
      else if (operation === DIVIDE) registers[target] = left / right;
      else if (operation === MAX) registers[target] = Math.max(left, right);
      else if (operation === MIN) registers[target] = Math.min(left, right);
      else if (operation === POWER) registers[target] = right === 2 ? left * left : left ** right;
      else registers[target] = (APPLIED[operation - APPLY] as (value: number) => number)(left);
    }
    const value = registers[result] as number;
    if (!Number.isFinite(value)) throw noValue(symbol);
    return { symbol, value, unit };
  };
}
