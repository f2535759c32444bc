import { KINDS } from "../../src/products/kinds";
import { NO_CONTENTS, type Contents } from "../../src/project/contents";
import { checkProject, finished, type Project } from "../../src/project/project";
import { corbels, tableOf, type Table } from "./corbels";
import { take } from "./dice";
import { counted, medianTime, ms, type Figure } from "./timing";

const CONNECTIONS = 1000;

function contentsOf(cells: Table): Contents {
  const area = { row: 0, column: 0, rows: cells.length, columns: cells[0]?.length ?? 0 };
  return { ...NO_CONTENTS, tables: [{ id: "corbels", cells, area, kindId: "corbel" }] };
}

const check = (cells: Table, previous?: Project): Project =>
  finished(checkProject(contentsOf(cells), KINDS, { previous }));

/** What the project page waits for on opening, and after an edit. All sizing is left to proposals. */
export function project(): Figure[] {
  const table = tableOf(
    take(corbels(), CONNECTIONS).map((design) => ({ ...design, d_HSC: "", n_HSC: "", A_sj_eff: "" })),
  );
  const start = performance.now();
  let previous = check(table);
  const first = performance.now() - start;

  const load = (table[0] as string[]).indexOf("F_Ed");
  let edits = 0;
  // Excel hands over all the rows anew.
  const edited = (rows: Table): Table =>
    rows.map((cells, row) => cells.map((cell, column) => (row === 1 && column === load ? 300 + ++edits / 10 : cell)));
  const again = medianTime(() => (previous = check(edited(table), previous)), 15);
  const alone = medianTime(() => check(edited(table.slice(0, 2))), 15);
  return [
    { what: `Project of ${counted(CONNECTIONS)} corbels with proposals, first check`, measured: ms(first) },
    { what: "The same after one cell changed", measured: ms(again), target: "under 20 ms" },
    { what: "That connection alone", measured: ms(alone) },
  ];
}
