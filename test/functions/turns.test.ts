import { functionsMetadata } from "../../scripts/site/metadata";
import { FUNCTIONS } from "../../src/functions/declarations";
import { findKind } from "../../src/products/kinds";
import { cell } from "../support/designs";
import { startOffice, type RunningOffice } from "../support/excel-host/vm";

const corbel = findKind("corbel")!;
const { n_HSC: _n, ...unsized } = corbel.example;
const tableOf = (length: number, change: (row: number) => object) => {
  const designs = Array.from({ length }, (_, row) => ({ ...unsized, ...change(row) }));
  return [Object.keys(designs[0]), ...designs.map(Object.values)];
};
const nextTask = () => new Promise((resolve) => setImmediate(resolve));

// The clock moves only with the work: each calculation takes 10 ms, and each screen 1 ms.
let [now, lastPause, longest] = [0, 0, 0];
let office: RunningOffice;
let onPause: () => unknown;

beforeAll(async () => {
  office = await startOffice();
  Object.assign(globalThis, { CustomFunctions: office.page.CustomFunctions });
  require("../../src/functions");
  const { calculate, screen } = corbel;
  corbel.calculate = (...args) => ((now += 10), calculate(...args));
  corbel.screen = (...args) => ((now += 1), screen(...args));
  Object.defineProperty(globalThis, "performance", { value: { now: () => now } });
  (globalThis as any).MessageChannel = class {
    port1: any = { close() {} };
    port2 = {
      postMessage: () => {
        [longest, lastPause] = [Math.max(longest, now - lastPause), now];
        setImmediate(async () => (await onPause(), this.port1.onmessage()));
      },
    };
  };
});
afterAll(() => office.close());
beforeEach(() => ((now = lastPause = longest = 0), (onPause = () => {})));

const overloaded = { ...unsized, F_Ed: 900 };
test.each<[string, string, unknown[], number]>([
  ["many rows", "SCHEDULE", [tableOf(40, (row) => ({ item: `K${row}` })), null, null], 1],
  ["many load cases", "SCHEDULE", [tableOf(40, (row) => ({ case: `L${row}`, F_Ed: 200 + row })), null, null], 1],
  ["cases that nothing carries", "SCHEDULE", [tableOf(15, (row) => ({ case: `L${row}`, F_Ed: 900 })), null, null], 1],
  ["remedies in a schedule", "SCHEDULE", [tableOf(1, () => overloaded), [["remedy"]], null], 1],
  ["the remedy of CHECK", "CHECK", [Object.entries(overloaded), "remedy", null], 1],
  ["many calls at once", "CHECK", [Object.entries(corbel.example), "verdict", null], 40],
])("the thread is free every 100 ms: %s", async (_, name, args, calls) => {
  const call = () => office.host.callFunction(`HSC.CORBEL.${name}`, ...args);
  const replies = await Promise.all(Array.from({ length: calls }, call));
  expect(now).toBeGreaterThan(300);
  expect(Math.max(longest, now - lastPause)).toBeLessThanOrEqual(100);
  expect(replies).toEqual(new Array(calls).fill({ value: cell(`HSC.CORBEL.${name}`, ...args) }));
});

test("a cancelled call calculates no further, and the next one is answered", async () => {
  const cancelledAt = await new Promise((resolve) => {
    onPause = async () => now > 0 && (await office.host.cancelFunction(), resolve(now));
    void office.host.callFunction(
      "HSC.CORBEL.SCHEDULE",
      tableOf(200, (row) => ({ item: `K${row}` })),
      null,
      null,
    );
  });
  for (let turn = 0; turn < 10; turn++) await nextTask();
  expect(now).toBe(cancelledAt);
  onPause = () => {};
  const reply = await office.host.callFunction("HSC.CORBEL.CHECK", Object.entries(corbel.example), "verdict", null);
  expect(reply).toEqual({ value: [["pass"]] });
});

test("the metadata lets Excel cancel CHECK and SCHEDULE", () => {
  const { functions }: any = functionsMetadata(FUNCTIONS, "en", "");
  expect(functions.filter(({ options }) => options?.cancelable)).toEqual(
    functions.filter(({ name }) => /\.(CHECK|SCHEDULE)$/.test(name)),
  );
});
