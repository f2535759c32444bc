module.exports = {
  roots: ["<rootDir>/src", "<rootDir>/scripts", "<rootDir>/test"],
  testMatch: ["**/test/**/*.test.ts"],
  transform: { "\\.(tsx?|mjs)$": "<rootDir>/test/support/transform.js" },
  testEnvironment: "<rootDir>/test/support/environment.js",
  transformIgnorePatterns: ["/node_modules/(?!hucre/)"],
  // A global is slow to look up inside the sandbox, and the calculations use these all the time.
  sandboxInjectedGlobals: ["Math", "Number", "String", "Object", "Array", "Map", "Set", "WeakMap", "JSON", "Infinity"],
  // A worker keeps what its suites loaded, and collecting around that slows every later one.
  workerIdleMemoryLimit: "700MB",
  // Suites that build the site or start a browser wait for other programs.
  testTimeout: 120_000,
  // By default two cores get one worker, which mostly waits.
  maxWorkers: Math.min(4, require("node:os").availableParallelism()),
};
