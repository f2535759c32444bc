// Formulas as programs for a machine with one running value. Its flat loop boxes no intermediate value.
import { noValue } from "../halt";
import { once } from "../once";
import type { Quantity, Unit } from "../units";
import type { Expression, FunctionName, Operand, Operator } from "./expression";
import { parseFormula } from "./parse";

interface CompiledFormula {
  readonly expression: Expression;
  /** Of its first instruction. */
  readonly start: number;
}

// An instruction packs an operation, two flags, and two places in `numbers`. A place below zero is an operand's.
/** Puts the running value aside, and begins a new one. */
const BEGIN = 0;
const MULTIPLY = 1;
const ADD = 2;
const SUBTRACT = 3;
const DIVIDE = 4;
const MAX = 5;
const MIN = 6;
const POWER = 7;
const SQRT = 8;
const ABS = 9;
const LN = 10;
const CEIL = 11;
const FLOOR = 12;
const SIN = 13;
const COS = 14;
const ACOS = 15;
const OPERATION = 31;
/** The running value is the right side. */
const SWAPPED = 32;
const LAST = 64;
/** Where its two places stand: that for the value put aside, and that of the number taken. */
const ASIDE = 7;
const TAKEN = 13;
const DEEPEST = 63;
const OPERATORS: Record<Operator, number> = { "+": ADD, "-": SUBTRACT, "*": MULTIPLY, "/": DIVIDE, "^": POWER };
// prettier-ignore
const FUNCTIONS: Record<FunctionName, number> = {
  min: MIN, max: MAX, sqrt: SQRT, abs: ABS, ln: LN, ceil: CEIL, floor: FLOOR, sin: SIN, cos: COS, acos: ACOS,
};

// A spreadsheet drops the noise beyond 15 digits before it rounds; a count must come out the same in both.
const denoised = (value: number): number => (Math.abs(value - Math.round(value)) < 1e-12 ? Math.round(value) : value);

/** Those of all formulas, one after the other. */
const instructions = new Int32Array(2 ** 16);
let emitted = 0;
/** The values put aside, then the numbers in all formulas. Evaluations never overlap, so they can share it. */
const numbers = new Float64Array(2 ** 12);
const places = new Map<number, number>();

function holding(value: number): number {
  const place = places.get(value) ?? DEEPEST + 1 + places.size;
  // Unlike an assignment, `set` throws where there is no room.
  numbers.set([value], place);
  places.set(value, place);
  return place;
}

function placeOf(node: Expression): number | undefined {
  if (node.type === "operand") return ~node.index;
  return node.type === "number" ? holding(node.value) : node.type === "pi" ? holding(Math.PI) : undefined;
}

function emit(operation: number, taken: number, aside = 0): void {
  instructions.set([operation | (aside << ASIDE) | (taken << TAKEN)], emitted++);
}

function emitOperation(operation: number, left: Expression, right: Expression, depth: number): void {
  const [leftPlace, rightPlace] = [placeOf(left), placeOf(right)];
  if (rightPlace !== undefined) {
    emitProgram(left, depth);
    return emit(operation, rightPlace);
  }
  // A plain left side need not wait aside.
  if (leftPlace === undefined) emitProgram(left, depth++);
  emitProgram(right, depth);
  emit(operation | SWAPPED, leftPlace ?? depth);
}

/** `depth` values wait aside meanwhile. */
function emitProgram(node: Expression, depth: number): void {
  if (depth > DEEPEST) throw new Error("A formula is nested too deeply.");
  switch (node.type) {
    case "brackets":
      return emitProgram(node.inner, depth);
    case "negate":
      return emitOperation(MULTIPLY, node.inner, { type: "number", value: -1 }, depth);
    case "binary":
      return emitOperation(OPERATORS[node.operator], node.left, node.right, depth);
    case "call": {
      const { name, args } = node;
      const last = args.at(-1) as Expression;
      if (args.length > 1) {
        const others = args.length > 2 ? { ...node, args: args.slice(0, -1) } : (args[0] as Expression);
        return emitOperation(FUNCTIONS[name], others, last, depth);
      }
      emitProgram(last, depth);
      return name === "min" || name === "max" ? undefined : emit(FUNCTIONS[name], holding(0));
    }
    default:
      return emit(BEGIN, placeOf(node) as number, depth);
  }
}

function compile(parts: readonly string[]): CompiledFormula {
  const formula = { expression: parseFormula(parts), start: emitted };
  emitProgram(formula.expression, 0);
  instructions[emitted - 1] = (instructions[emitted - 1] as number) | LAST;
  return formula;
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

function takenBy(instruction: number, operands: readonly Operand[]): number {
  const place = instruction >> TAKEN;
  if (place >= 0) return numbers[place] as number;
  const operand = operands[~place] as Operand;
  return typeof operand === "number" ? +operand : operand.value;
}

/** A quantity to be worked out, with the formula that it had last. */
export interface Target {
  readonly symbol: string;
  readonly unit: Unit;
  parts: readonly string[] | undefined;
  start: number;
}

/**
 * Bound to a target, this is a formula's tag; a closure for each is slower. Keep it in one piece: a shorter function is
 * copied by the engine into every caller, which costs a schedule a fifth of its speed.
 */
export function evaluate(this: Target, parts: readonly string[], ...operands: Operand[]): Quantity {
  if (parts !== this.parts) {
    this.start = compiled(parts).start;
    this.parts = parts;
  }
  let at = this.start;
  let instruction = instructions[at] as number;
  let value = takenBy(instruction, operands);
  while (!(instruction & LAST)) {
    instruction = instructions[++at] as number;
    const taken = takenBy(instruction, operands);
    const operation = instruction & OPERATION;
    if (operation === MULTIPLY) value *= taken;
    else if (operation === BEGIN) {
      numbers[(instruction >> ASIDE) & DEEPEST] = value;
      value = taken;
    } else if (operation === ADD) value += taken;
    else if (operation === SUBTRACT) value = instruction & SWAPPED ? taken - value : value - taken;
    else if (operation === DIVIDE) value = instruction & SWAPPED ? taken / value : value / taken;
    else if (operation === MAX) value = Math.max(value, taken);
    else if (operation === MIN) value = Math.min(value, taken);
    else if (operation === POWER && instruction & SWAPPED) value = value === 2 ? taken * taken : taken ** value;
    else if (operation === POWER) value = taken === 2 ? value * value : value ** taken;
    else if (operation === SQRT) value = Math.sqrt(value);
    else if (operation === ABS) value = Math.abs(value);
    else if (operation === LN) value = Math.log(value);
    else if (operation === CEIL) value = Math.ceil(denoised(value));
    else if (operation === FLOOR) value = Math.floor(denoised(value));
    else if (operation === SIN) value = Math.sin(value);
    else if (operation === COS) value = Math.cos(value);
    else value = Math.acos(value);
  }
  if (!Number.isFinite(value)) throw noValue(this.symbol);
  return { symbol: this.symbol, value, unit: this.unit };
}
