/** Calculations run in N and mm. A unit says how a value crosses the boundary to the user. */
export interface Unit {
  readonly symbol: string;
  /** Inner units per displayed unit. */
  readonly factor: number;
  /** Decimals on display. Small values get more. */
  readonly decimals: number;
  /** Spellings that people type, in lower case without spaces, each with its size in this unit. */
  readonly spellings: Readonly<Record<string, number>>;
}

function unit(symbol: string, factor: number, decimals: number, spellings: Unit["spellings"]): Unit {
  return { symbol, factor, decimals, spellings };
}

export const mm = unit("mm", 1, 1, { mm: 1, cm: 10, dm: 100, m: 1000 });
export const mm2 = unit("mm²", 1, 1, { mm2: 1, cm2: 100, m2: 1e6 });
export const mm3 = unit("mm³", 1, 1, { mm3: 1, cm3: 1000 });
export const kN = unit("kN", 1e3, 1, { n: 1e-3, kn: 1, mn: 1000 });
export const kNm = unit("kNm", 1e6, 2, { nmm: 1e-6, nm: 1e-3, kncm: 0.01, knm: 1, mnm: 1000 });
export const kNPerM = unit("kN/m", 1, 1, { "n/m": 1e-3, "n/mm": 1, "kn/m": 1, "mn/m": 1000 });
export const MPa = unit("N/mm²", 1, 2, { "n/mm2": 1, mpa: 1, "mn/m2": 1, "kn/cm2": 10, "kn/m2": 1e-3, kpa: 1e-3 });
/** Held as the number in front of the sign, as the documents' formulas expect it. */
export const percent = unit("%", 1, 2, { "%": 1 });
export const permille = unit("‰", 1e-3, 3, { "‰": 1 });
export const degree = unit("°", Math.PI / 180, 1, { "°": 1, deg: 1 });
export const ratio = unit("", 1, 3, { "-": 1, "%": 0.01 });
export const count = unit("", 1, 0, { "-": 1, pcs: 1, "pcs.": 1, stk: 1, "stk.": 1, "st.": 1, stück: 1 });

/** A number with its symbol. `value` is in N and mm. */
export interface Quantity {
  readonly symbol: string;
  readonly value: number;
  readonly unit: Unit;
}

/** A named constant. `shown` is in the unit given. */
export function constant(symbol: string, shown: number, unit: Unit = ratio): Quantity {
  return { symbol, value: shown * unit.factor, unit };
}

export function withValue({ symbol, unit }: Quantity, value: number): Quantity {
  return { symbol, value, unit };
}

/** The value in the unit that the user sees. */
export function shown(quantity: Quantity): number {
  return quantity.value / quantity.unit.factor;
}
