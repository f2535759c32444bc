import { createReadStream, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { corbel } from "../../src/products/hsc/corbel";
import { corbels, tableOf, type Table } from "./corbels";
import { take } from "./dice";
import { callSchedules, runNode, type Answered, type Cost } from "./processes";
import { inScratchFolder, ROWS } from "./setup";
import { counted, ms, times, type Figure } from "./timing";

const SOME_FAIL = 1;

function cellFunction(table: Table, folder: string): Cost {
  const { answers, megabytes } = callSchedules([{ kind: corbel, table }], folder);
  return { time: (answers[0] as Answered).time, megabytes };
}

/** The file can be too large for one string. */
async function occurrences(word: string, file: string): Promise<number> {
  let [count, rest] = [0, ""];
  for await (const chunk of createReadStream(file, "latin1")) {
    const text = rest + chunk;
    count += text.split(word).length - 1;
    rest = text.slice(1 - word.length);
  }
  return count;
}

async function commandLine(table: Table, folder: string): Promise<Cost> {
  createRequire(path.join(__dirname, "run.js"))("../library").bundleLibrary(folder);
  const [input, output] = [path.join(folder, "corbels.csv"), path.join(folder, "results.json")];
  writeFileSync(input, table.map((row) => `${row.join(",")}\n`).join(""));
  const cost = runNode([path.join(folder, "cli.mjs"), "check", input, "--kind", "corbel", "--json"], output, SOME_FAIL);
  const verdicts = await occurrences('"verdict":', output);
  if (verdicts !== table.length - 1) throw new Error(`${verdicts} verdicts for ${table.length - 1} corbels.`);
  return cost;
}

export async function* scale(): AsyncGenerator<Figure> {
  const table = tableOf(take(corbels(), 10 * ROWS));
  for (const [name, measure] of Object.entries({ "Cell function": cellFunction, "Command line": commandLine })) {
    const short = await inScratchFolder((folder) => measure(table.slice(0, 1 + ROWS), folder));
    const long = await inScratchFolder((folder) => measure(table, folder));
    yield { what: `${name}, ${counted(ROWS)} rows`, measured: ms(short.time) };
    yield { what: `${name}, ${counted(10 * ROWS)} rows`, measured: ms(long.time) };
    yield { what: "The one over the other", measured: times(long.time / short.time), target: "at most 12 ×" };
    yield { what: "Peak memory of the longer run", measured: `${Math.round(long.megabytes)} MB`, target: "500 MB" };
  }
}
