import { Calc } from "../../src/calc/calc";
import { formatUtilisation } from "../../src/calc/display";
import { parseFormula } from "../../src/calc/formula/parse";
import { numericLine, symbolicLine } from "../../src/calc/formula/print";
import { spreadsheetFormula } from "../../src/calc/formula/spreadsheet";
import { keyOfSymbol, subscriptRuns } from "../../src/calc/symbols";
import { both, say } from "../../src/calc/text";
import { constant, kN, mm, mm2, ratio } from "../../src/calc/units";

const clause = both("clause");
const d = constant("d", 347, mm);
const V = constant("V_Ed", 345, kN);
const R = constant("V_Rd,max", 687.06, kN);
const criterion = { id: "x", name: clause, clause, advice: clause };

test("a formula that cannot be read never gives the value of the one before it", () => {
  const step = Calc.scratch().step("x", mm, clause);
  const broken = ["", "+ (", ""];
  expect(step`${d} + ${d}`.value).toBe(694);
  expect(() => step(broken, d, d)).toThrow();
  expect(() => step(broken, d, d)).toThrow();
});

describe("a formula written once", () => {
  const z = new Calc().step("z_0", mm, clause)`${d} * (1 - 0.4 * ${V} / ${R})`;

  test("gives the number", () => expect(z.value).toBe(347 * (1 - (0.4 * 345000) / 687060)));

  test("prints symbols and numbers, with decimal commas in German", () => {
    expect(symbolicLine(z.formula, "en")).toBe("d · (1 − 0.4 · V_Ed / V_Rd,max)");
    expect(numericLine(z.formula, "de")).toBe("347 mm · (1 − 0,4 · 345 kN / 687,1 kN)");
  });

  test("gives a spreadsheet formula over cells in displayed units", () => {
    const cells = new Map([
      [d, "A1"],
      [V, "A2"],
    ]);
    expect(spreadsheetFormula(z.formula, mm, (q) => cells.get(q))).toBe("A1*(1-0.4*(A2*1000)/687060)");
  });

  test("brackets negative operands, and bases that carry a unit", () => {
    const step = new Calc().step("A", mm2, clause)`${d} ^ 2 - ${constant("B", -5, mm2)}`;
    expect(numericLine(step.formula, "en")).toBe("(347 mm)² − (−5 mm²)");
  });

  test("keeps the minus outside a power, where Excel would not", () => {
    const step = new Calc().step("x", ratio, clause)`-${3} ^ 2`;
    expect(step.value).toBe(-9);
    expect(spreadsheetFormula(step.formula, ratio, () => undefined)).toBe("(-(3^2))");
  });

  test.each([
    ["sum", 9],
    ["min", 2],
    ["max", 4],
  ])("combines a list by %s", (how, expected) => {
    expect(new Calc().combine("x", ratio, clause, how, [3, 2, 4]).value).toBe(expected);
    expect(new Calc().combine("x", ratio, clause, how, [7]).value).toBe(7);
  });

  test.each(["1 +", "(1", "2 ^ 3 ^ 4", "tan(1)", "sqrt(1, 2)", "1 2"])("refuses the malformed %s", (text) => {
    expect(() => parseFormula([text])).toThrow("Malformed");
  });

  test("a step without a value ends the calculation as invalid", () => {
    const calc = new Calc();
    expect(calc.run(() => calc.step("x", ratio, clause)`sqrt(${-1})`)).toBeUndefined();
    expect(calc.passes).toBe(false);
    expect(say(calc.errors[0].message, "en")).toMatch(/^x: has no value/);
  });
});

describe("a check", () => {
  test("compares unrounded, and a failure never shows as 1.00", () => {
    const calc = new Calc();
    expect(calc.check(criterion, constant("", 100), constant("", 100))).toBe(true);
    expect(calc.check(criterion, constant("", 100.0000001), constant("", 100))).toBe(false);
    expect(calc.checks.map((check) => formatUtilisation(check.utilisation, "en"))).toEqual(["1.00", "1.01"]);
  });

  test("against no resistance fails without a utilisation", () => {
    const calc = new Calc();
    calc.check(criterion, constant("", 1), constant("", 0));
    expect(calc.checks[0]).toMatchObject({ status: "fail", utilisation: undefined });
  });
});

describe("symbols", () => {
  test("spell their result keys", () => {
    expect(["V_Rd,max", "ü_req", "Δσ_s", "ρ_col"].map(keyOfSymbol)).toEqual([
      "V_Rd_max",
      "ue_req",
      "dsigma_s",
      "rho_col",
    ]);
  });

  test("are lowered, while field keys stay as typed", () => {
    const lowered = subscriptRuns("V_Rd,max, Δσ_s and bars_col or A_sj_eff").filter((run) => run.subscript);
    expect(lowered.map((run) => run.text)).toEqual(["Rd,max", "s"]);
  });
});
