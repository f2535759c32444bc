import { cpus } from "node:os";
import { hall } from "./hall";
import { joints } from "./joints";
import { keystroke } from "./keystroke";
import { plates } from "./plates";
import { project } from "./project";
import { proposals } from "./proposals";
import { report } from "./report";
import { scale } from "./scale";
import { schedule } from "./schedule";
import type { Figure } from "./timing";

type Part = () => Figure[] | Promise<Figure[]> | AsyncIterable<Figure>;

const PARTS: Record<string, Part> = { proposals, joints, plates, project, hall, schedule, scale, report, keystroke };

/** `npm run bench` runs every part; `npm run bench -- proposals` only those named. */
async function main(names: readonly string[]): Promise<void> {
  console.log(`${cpus().length} × ${cpus()[0]?.model}, Node.js ${process.versions.node}`);
  for (const name of names.length > 0 ? names : Object.keys(PARTS)) {
    try {
      const part = PARTS[name];
      if (!part) throw new Error(`No such part. Choose from ${Object.keys(PARTS).join(", ")}.`);
      for await (const { what, measured, target } of await part()) {
        console.log(`${what.padEnd(60)} ${measured.padStart(10)}${target ? `   target ${target}` : ""}`);
      }
    } catch (error) {
      console.error(`${name}: ${(error as Error).message}`);
      process.exitCode = 1;
    }
  }
}

void main(process.argv.slice(2));
