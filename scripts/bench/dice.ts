export interface Dice {
  /** Between 0 and 1. */
  random(): number;
  between(least: number, most: number, step: number): number;
  oneOf<T>(...values: T[]): T;
}

/** The same throws in every run, by the minimal standard generator of Park and Miller. */
export function dice(seed: number): Dice {
  let state = seed;
  const random = (): number => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  const between = (least: number, most: number, step: number): number =>
    least + step * Math.floor(random() * ((most - least) / step + 1));
  return { random, between, oneOf: <T>(...values: T[]) => values[between(0, values.length - 1, 1)] as T };
}

export function take<T>(source: Iterator<T, never>, count: number): T[] {
  return Array.from({ length: count }, () => source.next().value);
}
