import type { Calc } from "../calc/calc";
import { kN, ratio, type Quantity } from "../calc/units";
import { eurocode } from "./standard";

const clause = eurocode.eq("6.63");

export function spreadFactor(calc: Calc, symbol: string, A_c1: Quantity, A_c0: Quantity): Quantity {
  return calc.step(symbol, ratio, clause)`min(3, sqrt(${A_c1} / ${A_c0}))`;
}

/** `factor` is √(A_c1 / A_c0), at most 3. */
export function partialAreaResistance(
  calc: Calc,
  symbol: string,
  A_c0: Quantity,
  f_cd: Quantity,
  factor: Quantity,
): Quantity {
  return calc.step(symbol, kN, clause)`${A_c0} * ${f_cd} * ${factor}`;
}
