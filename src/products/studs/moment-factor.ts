import type { Calc } from "../../calc/calc";
import { t, type Text } from "../../calc/text";
import { mm, ratio, type Quantity } from "../../calc/units";
import type { Anchorage } from "./anchorage";
import { en1992_4 } from "./documents";
import { FORCES_CLAUSE, type Pulled } from "./forces";
import type { Axis } from "./layout";
import type { PlateForces } from "./rigid-plate";

/** ψ_M,N of EN 1992-4: the concrete's force under the plate holds the cone down. */
export function momentFactor(
  calc: Calc,
  { layout, h_ef }: Anchorage,
  pulled: readonly Pulled[],
  { compression, centre }: PlateForces,
): Quantity {
  const clause = en1992_4.eq("7.7");
  const none = (reason: Text): Quantity => calc.lookup("ψ_M,N", ratio, clause, 1, reason);
  const total = pulled.reduce((sum, { N }) => sum + N.value, 0);
  if (compression < 0.8 * total) return none(t("C is below 0.8 N_g", "C liegt unter 0,8 N_g"));
  if (layout.edges.some(({ c }) => c.value < 1.5 * h_ef.value))
    return none(t("an edge is nearer to a stud than 1.5 h_ef", "ein Rand liegt näher als 1,5 h_ef an einem Bolzen"));
  const resultant = (axis: Axis): number => pulled.reduce((sum, stud) => sum + stud.N.value * stud[axis], 0) / total;
  const z = calc.solved(
    "z",
    mm,
    FORCES_CLAUSE,
    Math.hypot(resultant("x") - centre[0], resultant("y") - centre[1]),
    t("From the resultant of the tensions to C", "Von der Zugresultierenden bis C"),
  );
  const psi_M = calc.step("ψ_M,N", ratio, clause)`max(1, 2 - ${z} / (1.5 * ${h_ef}))`;
  if (psi_M.value > 1)
    calc.record?.assume(
      t(
        "ψ_M,N is above 1, which needs a truly rigid plate. Studs checked alone take the group's value; pry-out, fatigue and fire take 1.",
        "ψ_M,N liegt über 1 und setzt eine wirklich starre Platte voraus. Einzeln nachgewiesene Bolzen erhalten den Wert der Gruppe; rückwärtiger Ausbruch, Ermüdung und Brand den Wert 1.",
      ),
    );
  return psi_M;
}
