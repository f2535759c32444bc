import type { Field, Value } from "../input/fields";
import { nameKey } from "../input/invisible";
import { about, isDerived, reject, type Reading } from "../input/reading";
import { excerpt } from "../input/values";
import { t } from "../calc/text";
import { count, mm, mm2 } from "../calc/units";

/** What makes the connection itself, as against what loads it or steers its proposal. */
export function isForm(field: Field): boolean {
  if (field.steers || field.ofLoad) return false;
  if (field.type === "text") return field.parse !== undefined;
  if (field.type === "flag") return !field.byCase;
  return field.type === "choice" || [mm, mm2, count].includes(field.unit);
}

/**
 * The load cases of an item must describe one connection, since it is sized and ordered once. A blank is not filled from
 * another case, except where it asks for a proposal.
 */
export function reconcile(fields: readonly Field[], all: readonly Reading[]): void {
  const readings = all.filter(({ errors }) => errors.length === 0);
  for (const field of fields.filter(isForm)) {
    const blankIn = (reading: Reading): Value | [] =>
      field.sizing || field.byCase ? [] : isDerived(fields, field, reading) ? "–" : (field.default ?? "–");
    const [value, ...others] = new Set(readings.flatMap((reading) => reading.given.get(field) ?? blankIn(reading)));
    if (others.length === 0) {
      if (field.sizing && value !== undefined) for (const { given } of readings) given.add(field, value);
      continue;
    }
    const values = excerpt(
      [value, ...others].map((one) => (one === true ? "x" : one === false ? "–" : one)).join("; "),
    );
    const problem = t(
      "the load cases of this item differ: {0}. {1}",
      "die Lastfälle dieser Position unterscheiden sich: {0}. {1}",
      values,
      field.byCase
        ? t("Is that meant?", "Ist das gewollt?")
        : t(
            "Give the same value in each, or another item.",
            "Überall denselben Wert oder eine andere Position angeben.",
          ),
    );
    for (const { doubts, errors } of readings) {
      if (field.byCase) doubts.push(about(field.key, problem));
      else reject(errors, field.key, problem);
    }
  }
}

/** Rows of one item and case may be the extremes of an envelope, or a slip. */
export function questionSharedCases(readings: readonly Reading[]): void {
  const names = readings.map(({ given }) => String([...given].find(([{ key }]) => key === "case")?.[1] ?? ""));
  const counts = new Map<string, number>();
  for (const key of names.map(nameKey)) counts.set(key, (counts.get(key) ?? 0) + 1);
  names.forEach((name, at) => {
    const count = counts.get(nameKey(name)) ?? 0;
    if (name === "" || count < 2) return;
    const remark = t(
      'this item has "{0}" {1} times. All are sized and ordered as one connection. If they are several, give each its own item.',
      "diese Position hat „{0}“ {1}-mal. Alle werden als ein Anschluss bemessen und bestellt. Sind es mehrere, bitte jedem eine eigene Position geben.",
      name,
      count,
    );
    readings[at]?.doubts.push(about("case", remark));
  });
}
