import { Memory, sizeOf } from "../../src/calc/memory";

const of = (...cells) => ({ setting: "", cells });

test("only the very same cells under the same setting are recalled", () => {
  const memory = new Memory();
  memory.keep(of("K1", 345, true, null), "kept");
  expect(memory.recall(of("K1", 345, true, null))).toBe("kept");
  const others = [
    of("K1", 345.00001, true, null),
    of("K1", "345", true, null),
    of("K1", 345, true, 0),
    of("K1", 345, true, false),
    of("K1", 345, true),
    { ...of("K1", 345, true, null), setting: "MN" },
  ];
  expect(others.map((other) => memory.recall(other))).toEqual(others.map(() => undefined));
});

test("cells that change afterwards, or could, are not taken for the same", () => {
  const [memory, row, withList] = [new Memory(), of(345), of([800, 2200])];
  memory.keep(row, "kept");
  memory.keep(withList, "kept");
  row.cells[0] = 345.00001;
  expect([memory.recall(row), memory.recall(withList)]).toEqual([undefined, undefined]);
});

test("it stays within its capacity, and keeps what is in use", () => {
  const memory = new Memory(100 * (sizeOf([0]) + 1000), () => 1000);
  memory.keep(of(-1), "in use");
  const rows = Array.from({ length: 1000 }, (_, row) => of(row));
  for (const row of rows) {
    memory.keep(row, "once");
    expect(memory.recall(of(-1))).toBe("in use");
  }
  expect(rows.slice(0, -100).filter((row) => memory.recall(row))).toEqual([]);
  expect(rows.slice(-40).filter((row) => memory.recall(row))).toHaveLength(40);

  memory.keep(of("x".repeat(1e5)), "too large");
  expect(memory.recall(of("x".repeat(1e5)))).toBeUndefined();
});
