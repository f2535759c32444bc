import { assess } from "../../src/design/assess";
import { studPlate } from "../../src/products/studs/plate";
import { medianTime, ms, type Figure } from "./timing";

const NINE_STUDS = {
  n_x: 3,
  n_y: 3,
  s_x: 100,
  s_y: 100,
  c_left: 75,
  c_right: 300,
  c_top: 150,
  V_x: 8,
  M_y: 3,
  T_Ed: 2,
};

export function plates(): Figure[] {
  return Object.entries({ "the example": {}, "nine studs, four edges, all six loads": NINE_STUDS }).map(
    ([name, changes]) => {
      const design: Record<string, unknown> = { ...studPlate.example, ...changes };
      // The forces under the very same load would be remembered.
      const check = (): unknown => assess(studPlate, Object.assign(design, { N_Ed: Number(design.N_Ed) + 1e-3 }));
      return {
        what: `Stud plate, ${name}`,
        measured: ms(medianTime(check, 500)),
        target: "1 ms",
      };
    },
  );
}
