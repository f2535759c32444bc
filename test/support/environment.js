const { setTimeout: pause } = require("node:timers/promises");
const { TestEnvironment } = require("jest-environment-node");

const PATIENCE_MS = 5000;

/** Fails a suite that leaves a timer, port, server or process behind, which would keep its worker from ending. */
module.exports = class extends TestEnvironment {
  async setup() {
    await super.setup();
    this.before = process.getActiveResourcesInfo();
  }

  leftOver() {
    const resources = process.getActiveResourcesInfo();
    for (const name of this.before) if (resources.includes(name)) resources.splice(resources.indexOf(name), 1);
    return resources;
  }

  async teardown() {
    await super.teardown();
    for (let waited = 0; this.leftOver().length > 0 && waited < PATIENCE_MS; waited += 50) await pause(50);
    if (this.leftOver().length > 0) throw new Error(`The suite left open: ${this.leftOver().join(", ")}`);
  }
};
