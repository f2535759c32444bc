import type { Calc } from "../../../calc/calc";
import { t } from "../../../calc/text";
import type { Quantity } from "../../../calc/units";
import {
  beginLengths,
  connectingBar,
  fittedBar,
  lappedBar,
  lengthOf,
  socketSizes,
  STOCK_TOLERANCE,
  type Bar,
} from "../bars";
import type { Plate } from "../product-range";
import { detailBend } from "./bend";
import type { ColumnSteel } from "./column";
import type { Corbel } from "./fields";

export interface CorbelBars {
  /** The bars with heads in the corbel: those at full length, and those set back. */
  readonly full: Bar;
  readonly setBack: Bar;
  /** The column's bar at a joint. */
  readonly female?: Bar;
}

function staggered({ a_HSC, n_HSC }: Corbel, barOf: (setBack: number) => Bar, female?: Bar): CorbelBars {
  const full = barOf(0);
  return { full, setBack: a_HSC.value > 0 && n_HSC.value > 1 ? barOf(a_HSC.value) : full, female };
}

function castInBars(calc: Calc, input: Corbel, { bend, stirrups }: ColumnSteel, spare: number): CorbelBars {
  const { h_col, l_c, c_nom, bilateral, d_HSC } = input;
  if (bend) {
    const L = lengthOf(calc, "HSC-H")`${l_c} - ${c_nom} + ${bend.developed}`;
    const bars = staggered(input, (setBack) => lappedBar(L.value - setBack));
    const setBack = bars.setBack === bars.full ? 0 : input.a_HSC.value;
    detailBend(calc, bend, Math.min(bars.full.length, bars.setBack.length + setBack) - L.value);
    return bars;
  }
  const L = bilateral
    ? lengthOf(calc, "HSC-HD")`${h_col} + 2 * ${l_c} - 2 * ${c_nom}`
    : lengthOf(calc, "HSC-HD")`${h_col} + ${l_c} - ${c_nom} - ${stirrups.c_head}`;
  return staggered(input, (setBack) =>
    fittedBar(calc, "HSC-HD", d_HSC.value, L.value - (bilateral ? 2 : 1) * setBack, spare),
  );
}

function femaleBar(
  calc: Calc,
  { h_col, t_j, bilateral, d_HSC }: Corbel,
  { bend, stirrups }: ColumnSteel,
  H: Quantity,
): Bar {
  if (bend) {
    const nominal = bend.developed.value - H.value - t_j.value;
    const bar = connectingBar(t("bent socket bar", "Muffenstab, gebogen,"), nominal);
    detailBend(calc, bend, bar.length - nominal);
    return bar;
  }
  if (bilateral)
    return fittedBar(calc, "HSC-SD", d_HSC.value, lengthOf(calc, "HSC-SD")`${h_col} - 2 * ${H} - 2 * ${t_j}`.value, 1);
  const L = lengthOf(calc, "HSC-S")`${h_col} - ${stirrups.c_head} - ${H} - ${t_j}`;
  return fittedBar(calc, "HSC-S", d_HSC.value, L.value, STOCK_TOLERANCE);
}

/** `spare` is how much the heads in the corbel may fall short of their nominal place. */
export function orderBars(
  calc: Calc,
  input: Corbel,
  plate: Plate | undefined,
  column: ColumnSteel,
  spare: number,
): CorbelBars {
  const { l_c, c_nom, t_j, d_HSC } = input;
  beginLengths(calc);
  if (input.joint === "monolithic") return castInBars(calc, input, column, spare);
  const { H, L_3 } = socketSizes(calc, d_HSC.value, plate, t_j);
  const female = femaleBar(calc, input, column, H);
  const L = lengthOf(calc, "HSC-A")`${l_c} - ${c_nom} + ${H} + ${L_3} + ${t_j}`;
  return staggered(input, (setBack) => fittedBar(calc, "HSC-A", d_HSC.value, L.value - setBack, spare), female);
}
