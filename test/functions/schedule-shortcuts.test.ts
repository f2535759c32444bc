// What makes a schedule fast must never change its answer.
import fc from "fast-check";
import { say } from "../../src/calc/text";
import { rowMessage } from "../../src/design/summary";
import { CellError } from "../../src/input/values";
import { findKind, KINDS } from "../../src/products/kinds";
import { readSchedule } from "../../src/project/designs";
import { unsizedDesigns } from "../design/unsized-designs";
import { cell } from "../support/designs";
import { VARIED_DESIGNS } from "../support/varied-designs";

function tableOf(designs) {
  const keys = [...new Set<string>(designs.flatMap(Object.keys))];
  return [keys, ...designs.map((design) => keys.map((key) => design[key] ?? ""))];
}

/** The first six columns, from calculations on record that nothing remembers. */
function plainly(kind, table, lang: "en" | "de" = "en") {
  const lines = [];
  const schedule: any = readSchedule(table, { kind, zeroIsBlank: true });
  for (const { rows, results } of schedule.connections()) {
    results.forEach((result, at) => {
      const { verdict, utilisation = "", governing, open } = result;
      const message = say(rowMessage(result) ?? "", lang);
      lines[rows[at] - 1] = [result.text("item"), verdict, utilisation, governing?.id ?? "", open.length, message];
    });
  }
  return lines;
}

const summaryOf = (lines) => lines.slice(1).map((line) => line.slice(0, 6));

test.each(KINDS.map((kind) => [kind.id, kind]))(
  "%s: without a record of steps, the answers are the same",
  (id, kind) => {
    const varied = VARIED_DESIGNS.filter((design) => design.kind === id).map((design) => [design]);
    for (const cases of [...varied, ...fc.sample(unsizedDesigns(id), { seed: 16, numRuns: 15 })]) {
      const table = tableOf(cases);
      expect(summaryOf(cell(`${kind.prefix}.SCHEDULE`, table, null, null))).toEqual(plainly(kind, table));
    }
  },
);

describe("a schedule that is asked for again", () => {
  const corbel = findKind("corbel");
  const calculate = jest.spyOn(corbel, "calculate");
  const design = { ...corbel.example, A_sj_eff: 600 };
  let [table, column, serial] = [[], {} as any, 0];
  const ask = (keys = null, lang = null) => (calculate.mockClear(), cell("HSC.CORBEL.SCHEDULE", table, keys, lang));

  beforeEach(() => {
    const named = (item, loadCase, F_Ed) => ({ ...design, item: `${item}${serial}`, case: loadCase, F_Ed });
    table = tableOf([named("A", "", 345), named("B", "1", 300), named("C", "", 500), named("B", "2", 320)]);
    column = Object.fromEntries(table[0].map((key, at) => [key, at]));
    serial++;
    ask();
  });

  test.each<[string, () => unknown, number]>([
    ["nothing has changed", () => undefined, 0],
    ["a load has changed", () => (table[1][column.F_Ed] = 600), 1],
    ["a load has changed by a hair", () => (table[1][column.F_Ed] += 1e-9), 1],
    ["one of two load cases has changed", () => (table[4][column.F_Ed] = 600), 2],
    ["a row has joined a connection", () => (table[3][column.item] = table[2][column.item]), 3],
    ["a load case has lost its item", () => (table[4][column.item] = ""), 2],
    ["a row has gone", () => table.splice(1, 1), 0],
    ["a cell holds an error", () => (table[1][column.F_Ed] = new CellError("#N/A")), 0],
    ["a header has gained a unit", () => (table[0][column.H_Ed] = "H_Ed [MN]"), 4],
    ["a footnote states a unit", () => table.push(["Forces in MN", ...table[0].slice(1).map(() => "")]), 0],
  ])("calculates only what it must when %s", (_, change, calculations) => {
    change();
    const lines = ask();
    expect(calculate).toHaveBeenCalledTimes(calculations);
    expect(summaryOf(lines)).toEqual(plainly(corbel, table));
  });

  test("reads a cell anew when another one settles its decimal mark", () => {
    const loadRead = (other) => {
      [table[1][column.F_Ed], table[3][column.F_Ed]] = ["1.250", other];
      return ask("F_Ed")[1][6];
    };
    expect([loadRead("300.5"), loadRead("300,5")]).toEqual([1.25, 1250]);
  });

  test("keeps the answers for other keys and another language apart", () => {
    const [german, forces] = [ask(null, "de"), ask("Z_Ed")];
    expect(summaryOf(german)).toEqual(plainly(corbel, table, "de"));
    expect(forces[1][6]).toBe(cell("HSC.CORBEL.CHECK", Object.entries(design), "Z_Ed")[0][0]);
    expect(forces[1][6]).toBeGreaterThan(0);
    for (const [again, first] of [
      [() => ask(null, "de"), german],
      [() => ask("Z_Ed"), forces],
    ]) {
      expect(again()).toEqual(first);
      expect(calculate).not.toHaveBeenCalled();
    }
  });
});
