import { constant, shown, type Quantity } from "../../../calc/units";
import { LOAD_KEYS, type Loads } from "../forces";
import type { GivenPlate } from "./fields";

type Key = keyof Loads;

/** The fields of each load: its design value, its service value and its fatigue range. */
export const LOAD_FIELDS = {
  N: ["N_Ed", "N_Sk", "dN"],
  V_x: ["V_x", "V_x_Sk", "dV_x"],
  V_y: ["V_y", "V_y_Sk", "dV_y"],
  M_x: ["M_x", "M_x_Sk", "dM_x"],
  M_y: ["M_y", "M_y_Sk", "dM_y"],
  T: ["T_Ed", "T_Sk", "dT"],
} as const;

export function loadsOf(pick: (key: Key) => Quantity): Loads {
  return { N: pick("N"), V_x: pick("V_x"), V_y: pick("V_y"), M_x: pick("M_x"), M_y: pick("M_y"), T: pick("T") };
}

export function designLoads(input: GivenPlate): Loads {
  return loadsOf((key) => input[LOAD_FIELDS[key][0]]);
}

/** A blank service load takes its design value, unless that is a helpful compression. With all of them blank there are none. */
export function serviceLoads(input: GivenPlate): Loads | undefined {
  if (LOAD_KEYS.every((key) => !input[LOAD_FIELDS[key][1]])) return undefined;
  const design = { ...designLoads(input), N: input.N_Ed.value < 0 ? constant("N_Sk", 0, input.N_Ed.unit) : input.N_Ed };
  return loadsOf((key) => input[LOAD_FIELDS[key][1]] ?? design[key]);
}

/** The ranges act in the design loads' directions, and that of the normal force as tension. */
export function loadRanges(input: GivenPlate): Loads | undefined {
  if (LOAD_KEYS.every((key) => !input[LOAD_FIELDS[key][2]]?.value)) return undefined;
  return loadsOf((key) => {
    const [design, range] = [input[LOAD_FIELDS[key][0]], input[LOAD_FIELDS[key][2]]];
    if (!range) return constant(`Δ${key}`, 0, design.unit);
    return key !== "N" && design.value < 0 ? constant(range.symbol, -shown(range), range.unit) : range;
  });
}
