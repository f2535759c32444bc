import { spawnSync } from "node:child_process";
import { closeSync, openSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import type { Kind } from "../../src/design/kind";
import { identity } from "../../src/functions/declaration";
import type { Table } from "./corbels";
import { site } from "./setup";

export type Outcome = [verdict: string, utilisation: number];

export interface Cost {
  /** In ms. */
  readonly time: number;
  readonly megabytes: number;
}

/** Runs Node.js with its default settings and its output in a file. The time includes its start. */
export function runNode(args: readonly string[], outputFile: string, exitCode = 0): Cost {
  const file = openSync(outputFile, "w");
  const start = performance.now();
  const run = spawnSync(process.execPath, ["--require", path.join(__dirname, "peak-memory.js"), ...args], {
    stdio: ["ignore", file, "pipe", "pipe"],
    encoding: "utf8",
  });
  const time = performance.now() - start;
  closeSync(file);
  if (run.status !== exitCode) throw new Error(`${args[0]} ended with ${run.status ?? run.signal}: ${run.stderr}`);
  return { time, megabytes: (Number(run.output[3]) * 1024) / 1e6 };
}

export interface Call {
  readonly kind: Kind;
  readonly table: Table;
}

export interface Answered {
  /** In ms. */
  readonly time: number;
  readonly outcomes: readonly Outcome[];
}

/** Successive calls of the shipped cell functions in a fresh process. */
export function callSchedules(calls: readonly Call[], folder: string): { answers: Answered[]; megabytes: number } {
  const inputs = calls.map(({ kind, table }, at) => {
    const file = path.join(folder, `call-${at}.json`);
    writeFileSync(file, JSON.stringify({ id: identity(`${kind.prefix}.SCHEDULE`).id, table }));
    return file;
  });
  const output = path.join(folder, "answers.txt");
  // BENCH_PROFILE names a folder for CPU profiles.
  const profile = process.env.BENCH_PROFILE ? ["--cpu-prof", `--cpu-prof-dir=${process.env.BENCH_PROFILE}`] : [];
  const script = [path.join(__dirname, "call-schedule.js"), path.join(site(), "functions.js")];
  const { megabytes } = runNode([...profile, ...script, ...inputs], output);
  const lines = readFileSync(output, "utf8").trim().split("\n");
  const answers = calls.map(({ table }, at) => {
    const answer = JSON.parse(lines[at] as string) as Answered;
    const checked = answer.outcomes.filter(([verdict]) => verdict === "pass" || verdict === "fail").length;
    if (checked !== table.length - 1) throw new Error(`Only ${checked} of ${table.length - 1} rows were checked.`);
    return answer;
  });
  return { answers, megabytes };
}
