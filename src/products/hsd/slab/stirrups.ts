import type { Calc } from "../../../calc/calc";
import { t } from "../../../calc/text";
import { count, type Quantity } from "../../../calc/units";
import { catalogue } from "../documents";
import type { DowelType } from "../types";

export const STIRRUP_SIZES: readonly number[] = [10, 12, 14, 16];

/** The table's rows in mm. */
const THICKNESSES = [
  180, 200, 220, 240, 250, 260, 280, 300, 320, 340, 350, 360, 380, 400, 420, 440, 450, 460, 480, 500, 520, 540,
];

/** From this row on: the stirrups of both sides together, for each size. 0 is a size that is not offered. */
type Run = readonly [from: number, ...counts: number[]];

/** Catalogue p. 9, with equal rows run together, and each type's last row. */
// prettier-ignore
const COUNTS: Readonly<Record<number, { readonly runs: readonly Run[]; readonly last: number }>> = {
  122: { runs: [[180, 6, 4, 2, 2], [220, 6, 4, 4, 2]], last: 380 },
  124: { runs: [[200, 8, 4, 4, 2], [220, 8, 6, 4, 2], [260, 8, 6, 4, 4], [380, 6, 4, 4, 4], [400, 6, 4, 4, 2]], last: 400 },
  128: { runs: [[240, 10, 6, 4, 4], [400, 8, 6, 4, 4]], last: 440 },
  134: { runs: [[300, 0, 10, 6, 4], [400, 0, 8, 6, 4], [500, 10, 8, 6, 4]], last: 500 },
  140: { runs: [[350, 0, 0, 8, 6], [520, 0, 10, 8, 6]], last: 540 },
};

interface Reading {
  readonly stirrups: number;
  readonly rows: readonly number[];
  readonly isBeyond: boolean;
}

/** Between two rows the larger count holds, and a size must be offered in both. */
export function readStirrups({ size }: DowelType, h: number, d_s: number): Reading | undefined {
  const table = COUNTS[size];
  if (!table) return undefined;
  const within = Math.min(h, table.last);
  const rows = [
    ...new Set([THICKNESSES.filter((row) => row <= within).at(-1) ?? 0, THICKNESSES.find((row) => row >= within) ?? 0]),
  ];
  const counts = rows.map(
    (row) => table.runs.filter(([from]) => from <= row).at(-1)?.[1 + STIRRUP_SIZES.indexOf(d_s)] ?? 0,
  );
  return counts.includes(0) ? undefined : { stirrups: Math.max(...counts), rows, isBeyond: h > table.last };
}

export function stirrupCount(calc: Calc, type: DowelType, h: Quantity, d_s: Quantity): Quantity | undefined {
  const clause = catalogue.page(9);
  const reading = readStirrups(type, h.value, d_s.value);
  if (!reading) {
    const offered = STIRRUP_SIZES.filter((size) => readStirrups(type, h.value, size));
    const advice =
      offered.length > 0
        ? t(
            "For {0} at h = {1} the table offers d_s = {2} mm only.",
            "Für {0} bei h = {1} nennt die Tabelle nur d_s = {2} mm.",
            type.name,
            h,
            offered.join(", "),
          )
        : t(
            "The table has no row for the type {0} at h = {1}.",
            "Die Tabelle hat für den Typ {0} bei h = {1} keine Zeile.",
            type.name,
            h,
          );
    calc.fail({ id: "stirrups", name: t("Suspension stirrups", "Aufhängebügel"), clause, advice });
    return undefined;
  }
  if (reading.isBeyond)
    calc.record?.assume(
      t(
        "A slab thicker than the stirrup table takes the type's last row.",
        "Eine Platte, die dicker ist als in der Bügeltabelle, erhält die letzte Zeile des Typs.",
      ),
    );
  if (reading.rows.length > 1)
    calc.record?.assume(
      t(
        "Between two rows of the stirrup table, the larger count holds.",
        "Zwischen zwei Zeilen der Bügeltabelle gilt die größere Anzahl.",
      ),
    );
  const source = t(
    "{0}, row h = {1} mm, column Ø{2}",
    "{0}, Zeile h = {1} mm, Spalte Ø{2}",
    type.name,
    reading.rows.join(" / "),
    d_s.value,
  );
  return calc.lookup("n_stirrups", count, clause, reading.stirrups, source);
}
