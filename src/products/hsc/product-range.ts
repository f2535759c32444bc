import { once } from "../../calc/once";

export type BarType = "HSC-S" | "HSC-A" | "HSC-SD" | "HSC-HD" | "HSC-H";

/** The sizes that the catalogue lists. Size 14 is approved, but has no article. */
export const CATALOGUE_SIZES: readonly number[] = [12, 16, 20, 25];

/** For each of those sizes. Article numbers rise by 10 from size to size. */
const BARS: Readonly<Record<BarType, { readonly firstArticle: number; readonly L_min?: readonly number[] }>> = {
  "HSC-H": { firstArticle: 100 },
  "HSC-HD": { firstArticle: 200, L_min: [175, 175, 175, 180] },
  "HSC-S": { firstArticle: 300, L_min: [155, 180, 200, 230] },
  "HSC-A": { firstArticle: 400, L_min: [130, 150, 160, 190] },
  "HSC-SD": { firstArticle: 500, L_min: [205, 215, 230, 275] },
};

/** By size, in the order of their article numbers. Our copy has lost HSC-A-12/395 and 20/258; they follow their rows' steps. */
const STOCK: Readonly<Partial<Record<BarType, Readonly<Record<number, readonly number[]>>>>> = {
  "HSC-S": { 12: [360, 460], 16: [360, 460], 20: [360, 460] },
  "HSC-A": { 12: [195, 245, 295, 345, 395], 16: [202, 252, 302, 352, 402], 20: [208, 258, 308, 358, 408] },
};

export interface Article {
  /** Behind the product group 0060. */
  readonly number: number;
  readonly L_min: number;
  readonly stock: readonly number[];
}

const articlesOf = once((type: BarType) => {
  const { firstArticle, L_min } = BARS[type];
  return CATALOGUE_SIZES.map((d, index): Article => ({
    number: firstArticle + 10 * index,
    L_min: L_min?.[index] ?? 0,
    stock: STOCK[type]?.[d] ?? [],
  }));
});

export function articleOf(type: BarType, d: number): Article | undefined {
  return articlesOf(type)[CATALOGUE_SIZES.indexOf(d)];
}

export type PlateType = "nailing" | "magnetic";

/** A plate that holds a socket on the formwork, with its diameter and thickness. */
export interface Plate {
  readonly type: PlateType;
  readonly name: string;
  readonly article: string;
  readonly D: number;
  readonly H: number;
}

const PLATES: readonly Plate[] = [
  { type: "nailing", name: "3905-12", article: "0725.020-00002", D: 60, H: 10 },
  { type: "nailing", name: "3905-16", article: "0725.020-00004", D: 60, H: 10 },
  { type: "nailing", name: "3905-20", article: "0725.020-00005", D: 60, H: 10 },
  { type: "nailing", name: "3916-25", article: "0725.030-00001", D: 75, H: 9 },
  { type: "magnetic", name: "6365-12", article: "0741.180-00001", D: 40, H: 12 },
  { type: "magnetic", name: "6365-16", article: "0741.180-00002", D: 40, H: 12 },
  { type: "magnetic", name: "6365-20", article: "0741.180-00003", D: 55, H: 12 },
];

const PLATES_BY_SIZE = CATALOGUE_SIZES.map((d) => PLATES.filter(({ name }) => name.endsWith(`-${d}`)));

/** The nailing plate first. */
export function platesFor(d: number): readonly Plate[] {
  return PLATES_BY_SIZE[CATALOGUE_SIZES.indexOf(d)] ?? [];
}

/** The male bar's thread L_3, by size. */
export const THREADS: Readonly<Record<number, number>> = { 12: 16.5, 16: 22.5, 20: 28.5, 25: 36 };

/** A socket's thickness and length in bar diameters. They are assumed. */
export const SOCKET_WIDTH = 1.5;
export const SOCKET_LENGTH = 3;
