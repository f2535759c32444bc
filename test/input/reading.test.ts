import { say } from "../../src/calc/text";
import { CellReader } from "../../src/input/reading";
import { KINDS } from "../../src/products/kinds";

function read(fields, field, cells, header = {}) {
  const headers = cells.map(() => ({ is: "field", field, scale: 1, ...header }));
  const { given, errors, doubts } = new CellReader(fields, headers).read(cells, {});
  return [[...given], ...[errors, doubts].map((all) => all.map(({ message }) => say(message, "en")))];
}

test.each(KINDS.map((kind) => [kind.id, kind.fields]))(
  "%s reads a whole number as it reads its digits",
  (_, fields) => {
    for (const field of fields.filter(({ type }) => type === "number") as any[]) {
      const bounds = [0, 1, 20, 1e6, field.min, field.max, field.plausibleFrom].filter(Number.isFinite).map(Math.round);
      for (const number of bounds.flatMap((bound) => [bound - 1, bound, bound + 1])) {
        expect(read([field], field, [number])).toEqual(read([field], field, [`${number}`]));
        expect(read([field], field, [number], { scale: 1000 })).toEqual(
          read([field], field, [`${number}`], { scale: 1000 }),
        );
        expect(read([field], field, [400, number])).toEqual(read([field], field, ["400", `${number}`]));
      }
    }
  },
);

test("a value added to one row's reading reaches no other row", () => {
  const [first, second] = KINDS[0].fields.filter(({ key }) => ["b_c", "h_c"].includes(key));
  const reader = new CellReader([first, second], [{ is: "field", field: first, scale: 1 }]);
  reader.read([400], {}).given.add(second, 500);
  expect([...reader.read([""], {}).given]).toEqual([]);
  expect(reader.read([400], {}).given.fields).toEqual([first]);
});
