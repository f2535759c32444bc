import fc from "fast-check";
import { Calc } from "../../src/calc/calc";
import { both } from "../../src/calc/text";
import { constant, ratio } from "../../src/calc/units";

const BINARY = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "^": (a, b) => (b === 2 ? a * a : a ** b),
};
const UNARY = {
  sqrt: Math.sqrt,
  abs: Math.abs,
  ln: Math.log,
  sin: Math.sin,
  cos: Math.cos,
  acos: Math.acos,
  "-": (a) => -a,
};

/** A formula's text with # for each operand, and its value by plain recursion. */
const { formula } = fc.letrec((tie) => {
  const value = fc.constantFrom(0.25, 0.7, 1, 2, 3, 17.5);
  const joined = (text, value, parts) => ({ text, value, operands: parts.flatMap(({ operands }) => operands) });
  return {
    formula: fc.oneof(
      { maxDepth: 5, depthSize: "xlarge" },
      value.map((value) => ({ text: "#", value, operands: [constant("x", value)] })),
      value.map((value) => ({ text: "#", value, operands: [value] })),
      value.map((value) => ({ text: String(value), value, operands: [] })),
      ...Object.entries(BINARY).map(([sign, apply]) =>
        fc
          .tuple(tie("formula"), tie("formula"))
          .map(([a, b]: any) => joined(`(${a.text} ${sign} ${b.text})`, apply(a.value, b.value), [a, b])),
      ),
      fc
        .tuple(fc.constantFrom(...Object.keys(UNARY)), tie("formula"))
        .map(([name, a]: any) => joined(`(${name}(${a.text}))`, UNARY[name](a.value), [a])),
      fc
        .tuple(fc.constantFrom("min", "max"), fc.array(tie("formula"), { minLength: 1, maxLength: 3 }))
        .map(([name, all]: any) =>
          joined(`${name}(${all.map(({ text }) => text)})`, Math[name](...all.map(({ value }) => value)), all),
        ),
    ),
  };
}) as any;

test("any formula has the value that plain arithmetic gives it, to the last bit", () => {
  const samples: any[] = fc.sample(formula, { seed: 15, numRuns: 600 });
  const values = samples.map(({ text, operands }) =>
    Calc.scratch().run((calc) => calc.step("x", ratio, both(""))(text.split("#"), ...operands).value),
  );
  expect(values).toEqual(samples.map(({ value }) => (Number.isFinite(value) ? value : undefined)));
  expect(samples.filter(({ text, value }) => text.length > 40 && Number.isFinite(value)).length).toBeGreaterThan(100);
});
