// Makes calls of the schedule functions in a process of its own: call-schedule.js FUNCTIONS.js CALL.json…
const { readFileSync } = require("node:fs");
const { runInThisContext } = require("node:vm");

const [script, ...callFiles] = process.argv.slice(2);
const functions = new Map();
globalThis.CustomFunctions = { associate: (id, call) => functions.set(id, call), Error, ErrorCode: {} };
// As a page runs a script. A context of its own would slow every use of a global.
runInThisContext(readFileSync(script, "utf8"), { filename: script });

async function measure() {
  for (const file of callFiles) {
    const { id, table } = JSON.parse(readFileSync(file, "utf8"));
    const start = performance.now();
    const lines = await functions.get(id)(table, null, null, {});
    const time = performance.now() - start;
    const outcomes = lines.slice(1).map(([, verdict, utilisation]) => [verdict, utilisation]);
    console.log(JSON.stringify({ time, outcomes }));
  }
}

measure();
