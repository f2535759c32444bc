import { Calc } from "../../../src/calc/calc";
import { say } from "../../../src/calc/text";
import { constant, kN, kNm, mm } from "../../../src/calc/units";
import { report } from "../../../src/design/report";
import { evaluateScalar } from "../../../src/design/scalar";
import { pullOutByHead } from "../../../src/products/studs/anchorage";
import { edgeResistance } from "../../../src/products/studs/edge";
import { studShears } from "../../../src/products/studs/forces";
import { layoutOf, rowAt } from "../../../src/products/studs/layout";
import { momentFactor } from "../../../src/products/studs/moment-factor";
import { checkApart } from "../../../src/products/studs/plate/interaction";
import { coneOf } from "../../../src/products/studs/plate/tension";
import { pryOutModes } from "../../../src/products/studs/pry-out";
import { rigidPlate } from "../../../src/products/studs/rigid-plate";
import { studScalars } from "../../../src/products/studs/scalars";
import { checkDesign } from "../../../src/project/designs";
import { near, variationsOf } from "../../support/designs";
import { OUTSIDE_FIGURES } from "./outside-figures";

/** Our equations with another product's sizes. Its k and γ are plain factors, so they are exchanged afterwards. */
function figuresOf(given) {
  const { k_cr = 8.9, k_8 = 2, gamma_Mc = 1.5, gamma_Mc_V = gamma_Mc, N_Ed = 0, V_x = 0, V_y = 0 } = given;
  const q: any = Object.fromEntries(
    Object.entries(given).map(([key, value]) => [key, constant(key, Number(value), mm)]),
  );
  const [calc, f_c, k] = [new Calc(), constant("f_ck", parseInt(given.concrete.slice(1))), k_cr / 8.9];
  const step = (symbol) => calc.record.entries.find((entry) => entry["symbol"] === symbol)?.["value"];
  if (given.d_h)
    return { N_Rk_p: pullOutByHead(calc, constant("k_2", given.uncracked ? 10.5 : 7.5), q.d, q.d_h, f_c).value / 1e3 };
  // The uneven group has no gap above s_cr, so its mean spacings give the same area.
  const mean = constant("s", 180, mm);
  const layout = given.studs
    ? { studs: given.studs.map(([x, y]) => ({ x, y })), spacing: { x: mean, y: mean }, edges: [] }
    : layoutOf(q);
  const { studs } = layout;
  const anchorage: any = { ...given, method: "en-1992-4", layout, d: q.d, h_ef: q.h_ef, f_c };
  const [x, y] = [(given.b_x ?? 500) / 2, (given.b_y ?? 500) / 2];
  const loads = { N: N_Ed * kN.factor, M_x: (given.M_x ?? 0) * kNm.factor, M_y: (given.M_y ?? 0) * kNm.factor };
  const plate = rigidPlate(studs, given.A_s ?? 200, { x: [-x, x], y: [-y, y] }, loads);
  const pulled = studs
    .map((stud, at) => ({ ...stud, N: constant("N", plate.tensions[at]) }))
    .filter(({ N }) => N.value);
  const found: any = { tensions: plate.tensions.map((N) => N / 1e3), C: plate.compression / 1e3 };
  if (pulled.length > 0) {
    const psi_M = momentFactor(calc, anchorage, pulled, plate);
    const { N_Rk_c, A_c_N } = coneOf(calc, { ...anchorage, psi_M }, pulled);
    Object.assign(found, { psi_M_N: psi_M.value, A_c_N: A_c_N.value, N_Rd_c: (k * N_Rk_c.value) / gamma_Mc / 1e3 });
  }
  const sheared = studShears(studs, studs, V_x * 1e3, V_y * 1e3, 0);
  if (V_x || V_y) {
    const [{ resistance }] = pryOutModes(calc, anchorage, [sheared], false);
    found.V_Rd_cp = (((resistance.value * k * k_8) / 2) * 1.5) / gamma_Mc_V / 1e3;
  }
  const edge = V_x > 0 && layout.edges.find(({ name }) => name === "right");
  if (edge) {
    const [member, none] = [{ h: q.h, c_nom: constant("", 30), edge_reinforcement: "none" } as const, constant("", 0)];
    const bearing = { ...anchorage, h_ef: q.l_f ?? q.h_ef };
    const body = edgeResistance(calc, bearing, member, edge, rowAt(studs, edge), { alpha: none, e_V: none });
    Object.assign(found, { V_Rd_c: body.V_Rd_c.value / 1e3, A_c_V: body.A_c_V.value });
  }
  if (edge && N_Ed) {
    const mode = (demand, resistance): any => ({ demand: constant("", demand), resistance: constant("", resistance) });
    const resisted = (...others) => ({ steel: mode(1, 1e6), others, hasHangers: false });
    const forces: any = { tensions: { pulled }, shears: { worst: sheared } };
    checkApart(
      calc,
      resisted(mode(N_Ed, found.N_Rd_c)),
      resisted(mode(V_x, found.V_Rd_cp), mode(V_x, found.V_Rd_c)),
      forces,
    );
  }
  return {
    ...found,
    N0_Rk_c: (k * step("N⁰_Rk,c")) / 1e3,
    A_c_N_cp: step("A_c,N"),
    V0_Rk_c: step("V⁰_Rk,c") / 1e3,
    psi_s_V: step("ψ_s,V"),
    psi_h_V: step("ψ_h,V"),
    h_ef_cone: step("h'_ef"),
    interaction_concrete: step("β_N,V,c"),
  };
}

test.each(OUTSIDE_FIGURES)("the figures of $id reproduce", ({ input, printed, tolerance }) => {
  const found = figuresOf(input);
  const missed = Object.entries(printed).filter(([key, figures]) =>
    [figures].flat().some((figure, at) => !(Math.abs([found[key]].flat()[at] - figure) <= tolerance * figure)),
  );
  expect(missed.map(([key, figure]) => [key, figure, found[key]])).toEqual([]);
});

// h_ef is 200 and √f_ck is 5.
// prettier-ignore
const base = {
  kind: "stud-plate", method: "en-1992-4", concrete: "C25/30", h: 500, c_nom: 30, t: 8, b_x: 100, b_y: 100, size: 16, h_n: 200,
};
const one = variationsOf(base);
const pair = { n_y: 2, s_y: 200, b_y: 300 };
const cone = (h_ef = 200, k = 8.9, f_ck = 25) => (k * Math.sqrt(f_ck) * h_ef ** 1.5) / 1e3;
const edge = (k = 1.7, f_ck = 25) =>
  (k * 16 ** (0.1 * Math.sqrt(1.92)) * 192 ** (0.1 * 0.16 ** 0.2) * Math.sqrt(f_ck) * 100 ** 1.5) / 1e3;
const A_h = (Math.PI / 4) * (32 ** 2 - 16 ** 2);
const step = (changes, symbol) =>
  checkDesign({ ...base, ...changes }).entries.find((entry) => entry["symbol"] === symbol)?.["value"];

test("a whole design meets the printout for a corner", () => {
  const group = { n_x: 2, s_x: 200, n_y: 2, s_y: 125, b_x: 280, b_y: 200, c_right: 150, c_bottom: 200, c_top: 500 };
  const { values } = one({ ...group, concrete: "C20/25", h: 175, h_n: 120, V_x: 15 });
  expect([values.V_Rd_cp, values.V_Rd_c]).toEqual([expect.closeTo(131.447, 1), expect.closeTo(16.882, 1)]);
});

test("tension", () => {
  expect(one({ N_Ed: 5, uncracked: true }).values.N_Rd_c).toEqual(near(cone(200, 12.7) / 1.5));
  expect(one({ N_Ed: 5, concrete: "C35/45" }).values.N_Rd_p).toEqual(near((7.5 * A_h * 35) / 1500));
  expect(one({ N_Ed: 5 }).values.N_Rd_p).toEqual(near((1.2 * 90) / 1.5));
  expect([false, true].map((uncracked) => one({ N_Ed: 5, c_left: 60, uncracked }).values.N_Rd_cb)).toEqual(
    [8.7, 12.2].map((k) => near((k * 60 * Math.sqrt(A_h) * 5) / 1500)),
  );
  expect([undefined, 299].map((c_left) => step({ ...pair, M_x: 3, c_left }, "ψ_M,N") > 1)).toEqual([true, false]);
});

test("a narrow cone spans the outer studs, and keeps the true depth for spalling", () => {
  const narrow = { N_Ed: 5, n_x: 3, s_x: 120, b_x: 300, c_left: 60, c_right: 60, c_top: 60, c_bottom: 60 };
  expect([step(narrow, "h'_ef"), step(narrow, "ψ_re,N")]).toEqual([80, 1]);
});

test.each([
  [{}, edge()],
  [{ uncracked: true, edge_reinforcement: "stirrups" }, edge(2.4)],
  [{ edge_reinforcement: "bar" }, edge()],
  [{ edge_reinforcement: "stirrups" }, 1.4 * edge()],
  [{ V_x: 0, V_y: 5 }, 2 * edge()],
])("the edge with %j", (changes, V_Rk_c) =>
  expect(one({ c_right: 100, V_x: 5, ...changes }).values.V_Rd_c).toEqual(near(V_Rk_c / 1.5)),
);

test("opposing shears weaken the edge within 1.5 (h_ef + c_1)", () =>
  expect([450, 451].map((s_y) => step({ ...pair, s_y, b_y: 550, c_right: 100, T_Ed: 1 }, "k_T"))).toEqual([
    0.8,
    undefined,
  ]));

test("a thick plate has no edge resistance", () => {
  const thick = { t: 20, h_n: 68, c_right: 100, V_x: 2 };
  expect([one(thick).failed, one(thick).values.V_Rd_c]).toEqual([["edge_right_plate"], undefined]);
  expect([{ h_n: 69 }, { V_x: -2 }].map((changes) => one({ ...thick, ...changes }).failed)).toEqual([[], []]);
});

test("steel and concrete interact apart, and the sum of 1.2 is enough", () => {
  const { check } = one({ h_n: 100, N_Ed: (0.96 * cone(100)) / 1.5, V_x: (0.2 * 2 * cone(100)) / 1.5 });
  expect(check("interaction").utilisation).toEqual(near(1.16 / 1.2));
  expect(one({ N_Ed: 30, V_x: 20 }).check("interaction_steel").utilisation).toEqual(
    near(((30 * 1.54) / 90) ** 2 + ((20 * 1.28) / 54) ** 2),
  );
});

test("hangers are lapped, or end in a cone of their own", () => {
  const hung = { h_n: 120, N_Ed: 42, n_hanger_N: 4, d_hanger_N: 10, l_1_N: 70, hooked: true, good_bond: true };
  const isOpen = (changes) =>
    checkDesign({ ...base, ...hung, ...changes }).openItems.some(({ field }) => field === "h_hanger_N");
  expect([{}, { hangers_lapped: true }, { h_hanger_N: 300 }].map(isOpen)).toEqual([true, false, false]);
  expect(one({ ...hung, h_hanger_N: 300 }).check("cone_hanger_ends").resistance).toEqual(near(cone(300) / 1.5));
  expect(one({ ...hung, h_hanger_N: 471 }).failed).toContain("hanger_tension_anchorage");
  const printed = report(checkDesign({ ...base, ...hung, dN: 5 }), "en", { remedies: false });
  expect(JSON.stringify(printed)).toContain("their bond is checked for the static load only");
  expect(one({ ...hung, h_hanger_N: 300, dN: 10 }).check("fatigue_concrete").utilisation).toEqual(
    near(10 / ((0.5 * cone(300)) / 1.5)),
  );
});

test("fatigue leaves the concrete half its resistance", () =>
  expect(one({ N_Ed: 20, dN: 10 }).check("fatigue_concrete").utilisation).toEqual(near(10 / ((0.5 * cone()) / 1.5))));

test.each([
  [{ N_Sk: 60 }, ["member_load"]],
  [{ N_Sk: 60, member_hangers: true }, []],
  [{ N_Sk: 59, V_Ed_member: 90, V_Rd_ct: 100 }, ["member_shear"]],
  [{ N_Sk: 59, V_Ed_member: 90, V_Rd_member: 120 }, []],
])("the member's shear with %j", (changes, failed) =>
  expect(one({ ...pair, N_Ed: 80, ...changes }).failed).toEqual(failed),
);

test("fire takes cracked C20/25, whatever the concrete", () => {
  const hot = { concrete: "C50/60", uncracked: true, fire: "R120", N_Ed: 1, V_x: 1, c_right: 100 };
  const N_Rk_c = 0.8 * cone(200, 8.9, 20) * (500 / 800) * (0.7 + (0.3 * 100) / 400);
  const { check } = one(hot);
  expect(
    ["steel_tension", "pull_out", "cone", "pry_out", "edge_right"].map((id) => check(`fire_${id}`).resistance),
  ).toEqual([(10 * Math.PI * 64) / 1e3, 0.2 * 90, N_Rk_c, 2 * N_Rk_c, 0.2 * edge(1.7, 20)].map((value) => near(value)));
  expect([check("fire_cone").demand, one({ ...hot, eta_fi: 0.5 }).check("fire_cone").demand]).toEqual([
    near(0.7),
    near(0.5),
  ]);
  expect(one({ ...hot, method: "cen-ts" }).invalid).toEqual(["fire"]);
});

test.each([
  [{}, ["EN 1992-4", "EN 1992-1-1"], 25 / 1.5],
  [{ national: "DE" }, ["EN 1992-4", "EN 1992-1-1", "EN 1992-1-1/NA"], (0.85 * 25) / 1.5],
  [{ method: undefined }, ["CEN/TS 1992-4-2", "EN 1992-1-1", "EN 1992-1-1/NA"], (0.85 * 25) / 1.5],
])("%j has its own documents and f_cd", (changes, names, f_cd) => {
  expect(checkDesign({ ...base, ...changes }).documents.map(({ name }) => say(name, "en"))).toEqual([
    "ETA-03/0041",
    ...names,
  ]);
  expect(step({ ...changes, N_Ed: -5 }, "f_cd")).toEqual(near(f_cd));
});

test("a cell function takes the method last", () => {
  const pullOut = studScalars.find(({ name }) => name === "STUD.NRDP");
  expect([undefined, "EN 1992-4"].map((method) => evaluateScalar(pullOut, [16, "C35/45", method]))).toEqual([
    { value: near((1.8 * 90) / 1.5) },
    { value: near((7.5 * A_h * 35) / 1500) },
  ]);
});
