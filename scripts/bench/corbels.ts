import { dice } from "./dice";

export type Design = Record<string, string | number>;
export type Table = (string | number)[][];

const SEED = 20_260_101;

/** Endless corbels, the same in every run, with anchors and node stirrups given. Some pass and some fail. */
export function* corbels(): Generator<Design, never> {
  const { random, between, oneOf } = dice(SEED);
  for (let number = 1; ; number++) {
    const b_c = between(350, 500, 50);
    const F_Ed = between(2000, 5000, 1) / 10;
    yield {
      item: `K${number}`,
      concrete: oneOf("C30/37", "C35/45", "C40/50", "C45/55"),
      c_nom: between(20, 35, 5),
      b_col: b_c + between(0, 50, 50),
      h_col: between(400, 500, 50),
      bars_col: 4,
      d_col: oneOf(20, 25),
      N_col: -between(100, 900, 1),
      b_c,
      l_c: between(350, 400, 10),
      h_c: between(380, 500, 10),
      a_c: between(150, 200, 5),
      a_L: between(160, 200, 20),
      b_L: between(180, 240, 20),
      d_L: between(10, 20, 5),
      F_Ed,
      H_Ed: Math.round(F_Ed * (0.1 + 0.2 * random())),
      joint: "key",
      u: 20,
      d_HSC: oneOf(16, 20, 25),
      n_HSC: between(3, 4, 1),
      heads: "vertical",
      A_sj_eff: between(400, 1200, 100),
    };
  }
}

/** A header row and a row for each design, as Excel hands over a range. */
export function tableOf(designs: readonly Design[]): Table {
  return [Object.keys(designs[0] as Design), ...designs.map((design) => Object.values(design))];
}
