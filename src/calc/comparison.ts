import { displayedValue, formatNumber, formatValue, rounded } from "./display";
import type { Check } from "./entries";
import { both, type Insert, type Text } from "./text";
import { shown, type Quantity } from "./units";

const MOST_DECIMALS = 12;
const HOLDS = {
  "≤": (a: number, b: number) => a <= b,
  "<": (a: number, b: number) => a < b,
  "≥": (a: number, b: number) => a >= b,
  ">": (a: number, b: number) => a > b,
};

/** The fewest decimals with which the printed relation is true, or undefined if the usual ones do. */
function decimalsFor(left: Quantity, sign: keyof typeof HOLDS, right: Quantity): number | undefined {
  const isTrue = (number: (quantity: Quantity) => number): boolean =>
    HOLDS[sign](number(left), number(right) * (right.unit.factor / left.unit.factor));
  if (isTrue(displayedValue)) return undefined;
  const usual = Math.min(...[left, right].map((quantity) => formatValue(quantity, "en").split(".")[1]?.length ?? 0));
  for (let decimals = Math.max(usual, left.unit.decimals); decimals <= MOST_DECIMALS; decimals++)
    if (isTrue((quantity) => rounded(shown(quantity), decimals))) return decimals;
  return undefined;
}

function withDecimals(quantity: Quantity, decimals: number | undefined): Insert {
  if (decimals === undefined) return quantity;
  const { symbol } = quantity.unit;
  return (lang) => `${formatNumber(shown(quantity), lang, decimals)}${symbol === "°" ? "" : " "}${symbol}`.trim();
}

/** `V_Ed = 345 kN ≤ V_Rd = 687.1 kN`, with the relation that really holds, and enough digits to show that it does. */
export function comparison({ demand, resistance, relation, status }: Check): Text | undefined {
  if (!demand || !resistance) return undefined;
  const sign = status === "pass" ? relation : relation === "<" ? "≥" : ">";
  const decimals = decimalsFor(demand, sign, resistance);
  const side = (quantity: Quantity): Text =>
    both(quantity.symbol ? "{0} = {1}" : "{1}", quantity.symbol, withDecimals(quantity, decimals));
  return both("{0} {1} {2}", side(demand), sign, side(resistance));
}
