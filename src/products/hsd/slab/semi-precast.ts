import type { Calc } from "../../../calc/calc";
import { assumed } from "../../../calc/document";
import { both, t } from "../../../calc/text";
import { constant, mm, mm2, type Quantity } from "../../../calc/units";
import { designYield } from "../../../eurocode/steel";
import { cretDimensions } from "../dimensions";
import { catalogue } from "../documents";
import type { DowelType } from "../types";
import type { GivenSlab } from "./fields";

const clause = catalogue.page(5);
const TOLERANCE = constant("", 10, mm);

function checkInSitu(calc: Calc, { h, h_insitu, c_nom }: GivenSlab, h_min: Quantity): void {
  const least = calc.step("h_insitu,min", mm, assumed)`${h_min} - ${TOLERANCE}`;
  const thinner = t(
    "Thicken the slab, or choose a smaller type.",
    "Platte verstärken oder einen kleineren Typ wählen.",
  );
  const needed = calc.step("h_req", mm, assumed)`${h_insitu ?? least} + ${c_nom}`;
  calc.rule(
    {
      id: "plank",
      name: t("Room for a plank as thick as the cover", "Platz für ein Fertigteil in Dicke der Betondeckung"),
      clause: assumed,
      advice: thinner,
    },
    needed,
    "≤",
    h,
  );
  if (!h_insitu)
    return calc.open(
      t(
        "Semi-precast slab: give h_insitu. It must be about h_min = {0}.",
        "Elementdecke: h_insitu angeben. Nötig ist etwa h_min = {0}.",
        h_min,
      ),
      "h_insitu",
    );
  const advice = t(
    "Thicken the in-situ concrete, or choose a smaller type.",
    "Ortbeton verstärken oder einen kleineren Typ wählen.",
  );
  const isThick = calc.rule(
    { id: "in_situ", name: t("Thickness of the in-situ concrete", "Ortbetondicke"), clause, advice },
    least,
    "≤",
    h_insitu,
  );
  if (isThick && h_insitu.value < h_min.value + TOLERANCE.value) {
    calc.open(
      t(
        "In-situ concrete: thinner than h_min + 10 mm. Confirm with the manufacturer that h_min − 10 mm is enough.",
        "Ortbeton: dünner als h_min + 10 mm. Vom Hersteller bestätigen lassen, dass h_min − 10 mm genügt.",
      ),
      "h_insitu",
    );
  }
}

/** Checks the in-situ concrete, and returns the thickness at which the dowel is read: twice the depth of its axis. */
export function thicknessOverPlank(calc: Calc, input: GivenSlab, type: DowelType): Quantity {
  const { h, h_insitu } = input;
  const { h_min: least, dowel } = cretDimensions(type);
  const h_min = calc.lookup("h_min", mm, clause, least, both(type.name));
  checkInSitu(calc, input, h_min);
  calc.record?.assume(
    t(
      "Over a plank, the dowel is read at twice the depth of its axis.",
      "Über einem Fertigteil wird der Dorn für die doppelte Tiefe seiner Achse abgelesen.",
    ),
  );
  if (!h_insitu) return calc.step("h_eff", mm, assumed)`min(${h}, ${h_min})`;
  const g = calc.lookup("g", mm, catalogue.page(6), dowel.g, t("{0}, overall height", "{0}, Gesamthöhe", type.name));
  return calc.step("h_eff", mm, assumed)`min(${h}, max(${h_min}, 2 * ${h_insitu} - ${g}))`;
}

export function detailPlank(calc: Calc, V_Rd: Quantity): void {
  const A_s = calc.step("A_s,plank", mm2, clause)`${V_Rd} / 3 / ${designYield(calc)}`;
  calc.record?.detail(
    t(
      "Semi-precast slab: {0} of suspension steel in the plank at each dowel. The edge bars may lie above the plank if the in-situ concrete is thick enough ({1}).",
      "Elementdecke: {0} Aufhängebewehrung im Fertigteil je Dorn. Die Randlängsstäbe dürfen bei ausreichender Ortbetondicke über dem Fertigteil liegen ({1}).",
      A_s,
      clause,
    ),
  );
}
