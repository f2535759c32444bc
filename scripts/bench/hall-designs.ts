// Endless designs as a hall's schedules hold them: the sizing is blank, and some cannot pass.
import type { Design } from "./corbels";
import { dice } from "./dice";

// prettier-ignore
const CONCRETES = ["C20/25", "C25/30", "C30/37", "C35/45", "C40/50", "C45/55", "C50/60", "C55/67", "C60/75", "C70/85"];

export function* hallCorbels(): Generator<Design, never> {
  const { random, between, oneOf } = dice(20_261_201);
  for (let number = 1; ; number++) {
    const [concrete, b_col, h_c] = [oneOf(...CONCRETES), between(400, 500, 50), between(300, 700, 50)];
    const [b_c, a_c, a_L] = [b_col - oneOf(0, 0, 50), between(125, Math.min(325, h_c), 25), oneOf(120, 150, 200)];
    // From a trifle to about what the strut carries.
    const F_Ed = Math.round((0.01 * 17 ** random() * b_c * h_c * parseInt(concrete.slice(1))) / 1000);
    // prettier-ignore
    yield {
      item: `K${number}`, concrete, c_nom: between(20, 35, 5), b_col, h_col: between(400, 500, 50),
      bars_col: between(4, 6, 1), d_col: oneOf(20, 25, 28), N_col: -between(200, 3500, 50), V_col: oneOf(0, 0, 25, 60),
      heads: oneOf("vertical", "horizontal"), b_c, h_c, a_c, a_L, b_L: oneOf(180, 200, 250), d_L: oneOf(10, 20),
      l_c: Math.max(400, a_c + a_L / 2 + oneOf(40, 75, 100)), joint: oneOf("monolithic", "monolithic", "key", "indented"),
      u: between(20, 30, 5), F_Ed, H_Ed: Math.round(F_Ed * oneOf(0, 0.1, 0.2, 0.35)),
      friction_excluded: oneOf("no", "no", "no", "yes"),
    };
  }
}

export function* hallPlates(): Generator<Design, never> {
  const { between, oneOf } = dice(20_261_202);
  for (let number = 1; ; number++) {
    const [n_x, n_y, s_x, s_y] = [oneOf(2, 3), oneOf(2, 3), oneOf(100, 150, 220), oneOf(100, 150, 220)];
    // prettier-ignore
    yield {
      item: `A${number}`, method: oneOf("cen-ts", "annex", "en-1992-4"), concrete: oneOf(...CONCRETES), h: oneOf(250, 400),
      c_nom: 25, t: oneOf(12, 15, 20), n_x, n_y, s_x, s_y, b_x: (n_x - 1) * s_x + 100, b_y: (n_y - 1) * s_y + 100,
      N_Ed: between(10, 80, 5), M_x: oneOf(-5, 0, 2, 8), M_y: oneOf(-4, 0, 0, 3), V_x: between(5, 50, 5),
      c_right: oneOf<number | string>("", "", "", 120, 150, 150, 150, 200, 300), c_top: oneOf<number | string>("", "", 200),
    };
  }
}

export function* hallJoints(): Generator<Design, never> {
  const { between, oneOf } = dice(20_261_203);
  for (let number = 1; ; number++) {
    const h = between(200, 400, 20);
    // prettier-ignore
    yield {
      item: `F${number}`, concrete: oneOf(...CONCRETES.slice(0, 5)), h, c_nom: oneOf(25, 30), f: between(20, 40, 10),
      length: between(5000, 30_000, 500), q_Ed: between(20, h / 3, 5),
    };
  }
}
