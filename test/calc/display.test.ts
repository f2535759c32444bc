import fc from "fast-check";
import { formatNumber, rounded } from "../../src/calc/display";

test("rounding agrees with toFixed, next to a half too", () => {
  const halves = fc
    .tuple(fc.integer({ min: -1e9, max: 1e9 }), fc.integer({ min: 0, max: 8 }))
    .map(([whole, decimals]) => [(whole + 0.5) / 10 ** decimals, decimals]);
  const any = fc.tuple(fc.double({ min: -1e15, max: 1e15, noNaN: true }), fc.integer({ min: 0, max: 12 }));
  const usual = fc.tuple(
    fc.noBias(fc.integer()).map((whole) => whole / 70_001),
    fc.integer({ min: 0, max: 6 }),
  );
  const samples = fc.sample(fc.oneof(halves, any, usual), { seed: 15, numRuns: 20_000 });
  expect(samples.filter(([value, decimals]) => rounded(value, decimals) !== Number(value.toFixed(decimals)))).toEqual(
    [],
  );
});

test("a number is written as the language itself writes it", () => {
  const sizes = fc.tuple(fc.noBias(fc.integer()), fc.integer({ min: 0, max: 14 }), fc.integer({ min: 0, max: 9 }));
  const samples = fc
    .sample(sizes, { seed: 15, numRuns: 20_000 })
    .map(([whole, shift, decimals]) => [whole / 10 ** shift, decimals]);
  const isWrong = ([value, decimals]) => {
    const expected = String(Number(value.toFixed(decimals)));
    return (
      formatNumber(value, "en", decimals) !== expected ||
      formatNumber(value, "de", decimals) !== expected.replace(".", ",")
    );
  };
  expect([...samples, [0.000001, 6], [999999.999999, 6], [2.0000004, 6], [0.0000004, 6]].filter(isWrong)).toEqual([]);
});
