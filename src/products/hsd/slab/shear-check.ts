import type { Calc } from "../../../calc/calc";
import { t } from "../../../calc/text";
import { kNPerM, mm, type Quantity } from "../../../calc/units";
import { catalogue } from "../documents";
import type { Slab } from "./fields";
import type { Row } from "./row";
import type { SlabShear } from "./shear";

const clause = catalogue.page(10);
const advice = t(
  "The slab needs shear reinforcement: provide it and set shear_reinforced. Or thicken the slab, or spread the load more evenly.",
  "Die Platte braucht Querkraftbewehrung: einlegen und shear_reinforced setzen. Alternativ die Platte dicker ausbilden oder die Last gleichmäßiger verteilen.",
);
const BETWEEN = {
  id: "spacing",
  name: t("Slab shear between the dowels", "Plattenquerkraft zwischen den Dornen"),
  clause,
  advice,
};
const AT_THE_ENDS = {
  id: "edge_shear",
  name: t("Slab shear at the joint's ends", "Plattenquerkraft an den Fugenenden"),
  clause,
  advice,
};

function leaveShearOpen(calc: Calc, { a_D, a_r }: Row, V_Ed_max: Quantity, v_Rd: Quantity): void {
  calc.open(
    t(
      "Shear reinforcement: design it in both slab edges for v_Ed = {0}, which exceeds v_Rd,c = {1} (EN 1992-1-1, 6.2.3 and 9.3.2).",
      "Querkraftbewehrung: in beiden Plattenrändern für v_Ed = {0} bemessen; v_Rd,c = {1} ist überschritten (EN 1992-1-1, 6.2.3 und 9.3.2).",
      calc.step("v_Ed", kNPerM, clause)`${V_Ed_max} / min(${a_D}, 2 * ${a_r})`,
      v_Rd,
    ),
  );
}

/** The slab must carry each dowel's force over its share of the joint. Returns a_D,min. */
export function checkSlabShear(
  calc: Calc,
  { shear_reinforced }: Slab,
  { v_Rd, rho_l }: SlabShear,
  row: Row,
  V_Ed_max: Quantity,
  h_min: Quantity,
): Quantity | undefined {
  const { a_D, a_r } = row;
  if (v_Rd.value === 0) {
    // Closer than 2 h_min the dowel's own resistance falls with v_Rd,c, whatever the reinforcement.
    if (shear_reinforced && a_D.value >= 2 * h_min.value && a_r.value > 0) leaveShearOpen(calc, row, V_Ed_max, v_Rd);
    else calc.fail(BETWEEN);
    return undefined;
  }
  const a_D_min = calc.step("a_D,min", mm, clause)`${V_Ed_max} / ${v_Rd}`;
  const half = calc.step("a_r,V", mm, clause)`${a_D_min} / 2`;
  if (shear_reinforced && a_r.value > 0 && (a_D_min.value > a_D.value || half.value > a_r.value)) {
    leaveShearOpen(calc, row, V_Ed_max, v_Rd);
    calc.publish("a_r_min", h_min);
  } else {
    calc.check(BETWEEN, a_D_min, a_D);
    calc.check(AT_THE_ENDS, half, a_r);
    calc.step("a_r,min", mm, catalogue.page(12))`max(${half}, ${h_min})`;
  }
  calc.record?.detail(
    t(
      "Provide ρ_l ≥ {0} across the joint, over {1} on either side of each dowel.",
      "Quer zur Fuge ρ_l ≥ {0} einlegen, über {1} beiderseits jedes Dorns.",
      rho_l,
      half,
    ),
  );
  return a_D_min;
}
