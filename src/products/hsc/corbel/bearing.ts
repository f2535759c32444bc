import type { Calc } from "../../../calc/calc";
import type { Criterion } from "../../../calc/entries";
import { assumed, geometry } from "../../../calc/document";
import { t } from "../../../calc/text";
import { mm2, ratio, type Quantity } from "../../../calc/units";
import { partialAreaResistance } from "../../../eurocode/partial-area";
import { approval } from "../documents";
import type { Corbel } from "./fields";

type Plate = Pick<Corbel, "a_L" | "b_L" | "a_c" | "l_c" | "b_c">;

const BEARING = t("Bearing under the plate", "Pressung unter der Platte");

export function bearingResistance(
  calc: Calc,
  { a_L, b_L, a_c, l_c, b_c }: Plate,
  d_1: Quantity,
  f_cd: Quantity,
): Quantity {
  calc.record?.assume(
    t(
      "Bearing (figure 6): the plate's area grows in its own shape, each side by at most d_1, within the corbel's faces. k_L is √(A_c1 / A_c0). This gives the catalogue's example.",
      "Pressung (Bild 6): Die Plattenfläche wächst geometrisch ähnlich um höchstens d_1 je Seitenlänge, innerhalb der Konsole. k_L ist √(A_c1 / A_c0). So ergibt sich das Katalogbeispiel.",
    ),
  );
  const k_L = calc.step(
    "k_L",
    ratio,
    assumed,
  )`min(3, 1 + ${d_1} / ${a_L}, 1 + ${d_1} / ${b_L}, 2 * (${l_c} - ${a_c}) / ${a_L}, ${b_c} / ${b_L})`;
  return partialAreaResistance(calc, "F_Rdu", calc.step("A_L", mm2, geometry)`${a_L} * ${b_L}`, f_cd, k_L);
}

const BEARING_CHECK: Criterion = {
  id: "bearing",
  name: BEARING,
  clause: approval.annex(4, 7),
  advice: t(
    "Enlarge the plate, or choose a stronger concrete.",
    "Platte vergrößern oder eine höhere Betonfestigkeitsklasse wählen.",
  ),
};

export function checkBearing(
  calc: Calc,
  input: Plate & Pick<Corbel, "c_nom" | "F_Ed">,
  d_1: Quantity,
  f_cd: Quantity,
): void {
  calc.record?.heading(BEARING);
  const enclosed = input.b_c.value - 2 * input.c_nom.value;
  if (input.b_L.value > enclosed) {
    calc.open(
      t(
        "The plate is wider than the stirrups, b_L = {0} > {1} mm, and bears on the cover. Narrow it, or verify the edges against spalling.",
        "Die Platte ist breiter als die Bügel, b_L = {0} > {1} mm, und liegt auf der Betondeckung. Platte schmaler wählen oder die Kanten gegen Abplatzen nachweisen.",
        input.b_L,
        enclosed,
      ),
      "b_L",
    );
  }
  calc.check(BEARING_CHECK, input.F_Ed, bearingResistance(calc, input, d_1, f_cd));
}
