import { statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { corbels, tableOf } from "./corbels";
import { take } from "./dice";
import { runNode, type Cost } from "./processes";
import { inScratchFolder } from "./setup";
import { ms, times, type Figure } from "./timing";

const [FEW, MANY] = [30, 300];
const SOME_FAIL = 1;

/** The command line's full report, in a fresh process for each size. */
export function report(): Promise<Figure[]> {
  return inScratchFolder((folder) => {
    createRequire(path.join(__dirname, "run.js"))("../library").bundleLibrary(folder);
    const measure = (connections: number): Cost & { bytes: number } => {
      const table = tableOf(take(corbels(), connections));
      const [input, pdf] = [path.join(folder, `${connections}.csv`), path.join(folder, `${connections}.pdf`)];
      writeFileSync(input, table.map((row) => `${row.join(",")}\n`).join(""));
      const args = [path.join(folder, "cli.mjs"), "check", input, "--kind", "corbel", "--pdf", pdf];
      return { ...runNode(args, path.join(folder, "output.txt"), SOME_FAIL), bytes: statSync(pdf).size };
    };
    const [short, long] = [measure(FEW), measure(MANY)];
    return [
      { what: `Report of ${FEW} connections`, measured: ms(short.time) },
      { what: `Report of ${MANY} connections`, measured: ms(long.time) },
      { what: "The one over the other", measured: times(long.time / short.time), target: "at most 12 ×" },
      { what: "Peak memory of the longer run", measured: `${Math.round(long.megabytes)} MB`, target: "500 MB" },
      { what: "Size of its file", measured: `${(long.bytes / 1e6).toFixed(1)} MB` },
    ];
  });
}
