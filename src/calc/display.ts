import { count, shown, type Quantity } from "./units";

export type Lang = "en" | "de";

function localise(digits: string, lang: Lang): string {
  return lang === "de" ? digits.replace(".", ",") : digits;
}

const MILLION = 1e6;

/** As `String` writes it, which takes several times as long for a fraction. */
function digitsOf(value: number, lang: Lang): string {
  const millionths = Math.round(value * MILLION);
  if (!(value > 0 && value < MILLION) || millionths / MILLION !== value) return localise(String(value), lang);
  const whole = Math.floor(value);
  let rest = (millionths - whole * MILLION) | 0;
  let digits = rest === 0 ? String(whole) : whole + (lang === "de" ? "," : ".");
  for (; rest > 0; rest = (rest * 10) % MILLION) digits += "0123456789".charAt(((rest * 10) / MILLION) | 0);
  return digits;
}

const POWERS_OF_TEN = [1, 10, 100, 1e3, 1e4, 1e5, 1e6];

/** As `toFixed` rounds. That is slow, and needed only where the product below could be on the wrong side of a half. */
export function rounded(value: number, decimals: number): number {
  const scale = POWERS_OF_TEN[decimals] ?? NaN;
  const whole = Math.round(value * scale);
  return Math.abs(whole) < 1e12 && Math.abs(value * scale - whole) < 0.499
    ? whole / scale
    : Number(value.toFixed(decimals));
}

/** Rounds for display and drops trailing zeros. Thousands are never grouped: a group mark reads two ways. */
export function formatNumber(value: number, lang: Lang, decimals = 6): string {
  return Number.isInteger(value) ? String(value) : digitsOf(rounded(value, decimals), lang);
}

/** The unit's decimals, or more where that leaves too few digits to follow with a pocket calculator. */
export function decimalsOf(quantity: Quantity): number {
  const size = Math.abs(shown(quantity));
  if (quantity.unit === count || size < 1e-7) return quantity.unit.decimals;
  return Math.min(6, Math.max(quantity.unit.decimals, 2 - Math.floor(Math.log10(size))));
}

/** The number that is displayed. */
export function displayedValue(quantity: Quantity): number {
  return rounded(shown(quantity), "origin" in quantity ? 6 : decimalsOf(quantity));
}

export function formatValue(quantity: Quantity, lang: Lang): string {
  return digitsOf(displayedValue(quantity), lang);
}

export function formatQuantity(quantity: Quantity, lang: Lang): string {
  const { symbol } = quantity.unit;
  return formatValue(quantity, lang) + (symbol === "" || symbol === "°" ? symbol : ` ${symbol}`);
}

/** Two decimals. A utilisation above 1 never shows as 1.00. */
export function formatUtilisation(utilisation: number, lang: Lang): string {
  return localise((utilisation > 1 ? Math.max(utilisation, 1.01) : utilisation).toFixed(2), lang);
}
