import type { Quantity } from "../units";

export type Operator = "+" | "-" | "*" | "/" | "^";

export const FUNCTION_NAMES = ["min", "max", "sqrt", "abs", "ln", "ceil", "floor", "sin", "cos", "acos"] as const;
export type FunctionName = (typeof FUNCTION_NAMES)[number];

/** Brackets are kept as written, so the printed formula has the document's shape. */
export type Expression =
  | { readonly type: "number"; readonly value: number }
  | { readonly type: "pi" }
  | { readonly type: "operand"; readonly index: number }
  | { readonly type: "brackets" | "negate"; readonly inner: Expression }
  | { readonly type: "binary"; readonly operator: Operator; readonly left: Expression; readonly right: Expression }
  | { readonly type: "call"; readonly name: FunctionName; readonly args: readonly Expression[] };

export type Operand = Quantity | number;

export interface Formula {
  readonly expression: Expression;
  readonly operands: readonly Operand[];
}

export type FormulaTag = (parts: readonly string[], ...operands: Operand[]) => Quantity;
