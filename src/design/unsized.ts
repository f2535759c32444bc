import type { Shape, View } from "../cage/shapes";
import type { AnyInput } from "../input/reading";
import { Calc } from "../calc/calc";
import type { Entry, OpenItem, Step } from "../calc/entries";
import type { Operand } from "../calc/formula/expression";
import { CalcRecord } from "../calc/record";
import { t, type Text } from "../calc/text";

const NOT_SIZED = t(
  "The calculation ends before any sizing meets the load, so nothing is proposed. Only what blocks it is shown.",
  "Die Rechnung endet, bevor eine Bemessung an der Last geprüft ist; daher gibt es keinen Vorschlag. Gezeigt ist nur, woran es scheitert.",
);
const TRIAL = t("Trial", "Probe");
const MOST_FAVOURABLE = t("The value that comes closest; no proposal", "Günstigster Wert; kein Vorschlag");

interface StandingItem extends OpenItem {
  readonly isStanding: true;
}

/** An open item that holds whatever the sizing, and so stays on a sheet that has none. */
export function openAlways(calc: Calc, message: Text, field?: string): void {
  const item: StandingItem = { message, field, isStanding: true };
  calc.openItems.push(item);
}

/** Of a calculation whose sizing never met the load: the failing checks, and the steps that lead to them. */
export function blockersOnly(full: Calc): Calc {
  const calc = new Calc();
  const record = calc.record as CalcRecord;
  const { entries, published, assumptions } = full.record ?? new CalcRecord();
  const needed = new Set<unknown>();
  record.remark(NOT_SIZED);
  function need(operand: Operand | undefined): void {
    if (typeof operand !== "object" || needed.has(operand)) return;
    needed.add(operand);
    (operand as Partial<Step>).formula?.operands.forEach(need);
    if (!("origin" in operand) || operand.origin !== "proposed") return;
    // Formulas refer to this very object, so it becomes the step that states it.
    const step = { entry: "step", clause: TRIAL, formula: undefined, source: MOST_FAVOURABLE } as const;
    record.entries.push(Object.assign(operand, step));
  }
  for (const check of full.checks.filter(({ status }) => status === "fail")) {
    calc.checks.push(check);
    needed.add(check);
    [check.demand, check.resistance].forEach(need);
  }
  let heading: Entry[] = [];
  for (const entry of entries) {
    if (entry.entry === "heading") heading = [entry];
    else if (needed.has(entry)) record.entries.push(...heading.splice(0), entry);
  }
  record.published.push(...published.filter(([, quantity]) => needed.has(quantity)));
  calc.openItems.push(...full.openItems.filter((item) => "isStanding" in item));
  record.assumptions.push(...assumptions);
  calc.errors.push(...full.errors);
  return calc;
}

/** Without a sizing a view keeps the concrete, the loads, and what shows a field that has a value. */
export function asGiven(view: View, input: AnyInput): View {
  const stays = (shape: Shape): boolean =>
    ["force", "moment"].includes(shape.type) ||
    ("material" in shape && ["concrete", "break", "joint"].includes(shape.material)) ||
    input[shape.key ?? ""] !== undefined;
  return { title: view.title, shapes: view.shapes.filter(stays) };
}
