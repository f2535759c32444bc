import type { Calc } from "../../calc/calc";
import { t } from "../../calc/text";
import { constant, mm, type Quantity } from "../../calc/units";
import { centroid, on, type Axis, type Stud } from "./layout";

export const LOAD_KEYS = ["N", "V_x", "V_y", "M_x", "M_y", "T"] as const;
/** At the studs' centroid. */
export type Loads = Readonly<Record<(typeof LOAD_KEYS)[number], Quantity>>;

export interface Pulled extends Stud {
  readonly N: Quantity;
}

export interface Sheared extends Stud {
  /** In N. */
  readonly V: Readonly<Record<Axis, number>>;
}

/** All methods find the forces in the same way. */
export const FORCES_CLAUSE = t("Elastic theory", "Elastizitätstheorie");

/** From the studs' centroid to the resultant of their tensions. */
export function tensionOffset(calc: Calc, symbol: string, group: readonly Pulled[], axis: Axis): Quantity {
  const total = group.reduce((sum, { N }) => sum + N.value, 0);
  const resultant = group.reduce((sum, stud) => sum + stud.N.value * on(axis, stud), 0) / total;
  const middle = centroid(group, axis);
  const method = t(
    "Resultant of the tensions at {0}, centroid of those studs at {1}",
    "Zugresultierende bei {0}, Schwerpunkt dieser Bolzen bei {1}",
    constant("", resultant, mm),
    constant("", middle, mm),
  );
  const offset = Math.abs(resultant - middle);
  return calc.solved(symbol, mm, FORCES_CLAUSE, offset < 1e-7 ? 0 : offset, method);
}

/** I_p in mm². */
export function polarMoment(studs: readonly Stud[]): number {
  return studs.reduce((sum, { x, y }) => sum + x * x + y * y, 0);
}

/** A stud's share of the torsion. */
export function torsionShare(studs: readonly Stud[], { x, y }: Stud, T: number): Sheared["V"] {
  const perRadius = T === 0 ? 0 : T / polarMoment(studs);
  return { x: -perRadius * y, y: perRadius * x };
}

/** The shear spread evenly over the `carrying` studs, each with its share of the torsion. */
export function studShears(
  studs: readonly Stud[],
  carrying: readonly Stud[],
  V_x: number,
  V_y: number,
  T: number,
): Sheared[] {
  return carrying.map((stud) => {
    const share = torsionShare(studs, stud, T);
    return { x: stud.x, y: stud.y, V: { x: V_x / carrying.length + share.x, y: V_y / carrying.length + share.y } };
  });
}

export const shearOn = ({ V }: Sheared): number => Math.hypot(V.x, V.y);

export function hasShear({ V_x, V_y, T }: Loads): boolean {
  return V_x.value !== 0 || V_y.value !== 0 || T.value !== 0;
}
