import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { NativeSheet } from "./native-formulas";
import type { Outcome } from "./processes";

/** Even, so that the macro starts with changed loads and ends with the true ones. */
const RUNS = 4;
const LONGEST_MS = 5 * 60 * 1000;

/** Times hard recalculations inside LibreOffice, in a new profile with the default settings. */
export function recalculations(
  soffice: string,
  { xlsx, designs, columns }: NativeSheet,
  folder: string,
): { version: string; times: number[]; outcomes: Outcome[] } {
  const profile = path.join(folder, "profile");
  const env = {
    ...process.env,
    BENCH_FOLDER: pathToFileURL(folder).href,
    BENCH_LAST_ROW: String(designs.length - 1),
    BENCH_LAST_COLUMN: String(columns - 1),
    BENCH_RUNS: String(RUNS),
  };
  const run = (argument: string): string =>
    execFileSync(soffice, [`-env:UserInstallation=${pathToFileURL(profile)}`, "--headless", argument], {
      env,
      encoding: "utf8",
      stdio: "pipe",
      timeout: LONGEST_MS,
    });

  writeFileSync(path.join(folder, "corbels.xlsx"), xlsx);
  run("--terminate_after_init");
  const macro = readFileSync(path.join(__dirname, "recalculate.bas"), "utf8");
  writeFileSync(
    path.join(profile, "user/basic/Standard/Module1.xba"),
    `<?xml version="1.0" encoding="UTF-8"?>
<script:module xmlns:script="http://openoffice.org/2000/script" script:name="Module1" script:language="StarBasic">${macro.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</script:module>`,
  );
  run("macro:///Standard.Module1.Main");

  const times: number[] = [];
  const outcomes: Outcome[] = [];
  for (const line of readFileSync(path.join(folder, "recalculated.txt"), "utf8").trim().split(/\r?\n/)) {
    const [word = "", value, sumBefore, sumAfter] = line.split(";");
    if (word === "error") throw new Error(`LibreOffice: ${value}`);
    if (word !== "run") outcomes.push([word, Number(value)]);
    else if (sumBefore === sumAfter) throw new Error("LibreOffice's timed call did not change the results.");
    else times.push(Number(value));
  }
  return { version: /\d+\.\d+/.exec(run("--version"))?.[0] ?? "", times, outcomes };
}
