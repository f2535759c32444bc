import type { Calc } from "../../calc/calc";
import { joined, t, type Text } from "../../calc/text";
import { degree, kN, mm, type Quantity } from "../../calc/units";
import type { Anchorage } from "./anchorage";
import { FORCES_CLAUSE, torsionShare, type Loads } from "./forces";
import type { Stud } from "./layout";
import { across, centroid, on, rowAt, type Edge } from "./layout";

/** What one stud of the row at an edge carries, in N. */
export interface RowShare extends Stud {
  readonly towards: number;
  readonly along: number;
  /** The distance to the nearest other stud of the row that pushes away from the edge. */
  readonly opposedAt: number;
}

export interface EdgeLoad {
  readonly V: Quantity;
  readonly alpha: Quantity;
  readonly e_V: Quantity;
  /** The least distance between two studs whose shears oppose. */
  readonly opposedAt?: number;
}

/** The row takes all the shear towards the edge, and its torsion shares. Components that point away are dropped. */
export function rowShares({ layout: { studs }, method }: Anchorage, edge: Edge, { V_x, V_y, T }: Loads): RowShare[] {
  const [row, tangent, V] = [rowAt(studs, edge), across(edge.axis), { x: V_x.value, y: V_y.value }];
  const away = row.filter(
    (stud) =>
      edge.sign * (on(edge.axis, V) / studs.length + on(edge.axis, torsionShare(studs, stud, T.value))) < -NO_LOAD,
  );
  return row.map((stud) => {
    const share = torsionShare(studs, stud, T.value);
    const towards = Math.max(
      0,
      Math.max(0, edge.sign * on(edge.axis, V)) / row.length + edge.sign * on(edge.axis, share),
    );
    return {
      x: stud.x,
      y: stud.y,
      towards,
      opposedAt: Math.min(...away.map((other) => Math.abs(on(tangent, other) - on(tangent, stud)) || Infinity)),
      along: on(tangent, V) / (method === "annex" ? row : studs).length + on(tangent, share),
    };
  });
}

/** Below this, in N, a load is what rounding has left of none. */
const NO_LOAD = 1e-6;

/** The size of the shares' sum in one direction. */
export function total(shares: readonly RowShare[], direction: "towards" | "along"): number {
  const size = Math.abs(shares.reduce((sum, share) => sum + (direction === "along" ? share.along : share.towards), 0));
  return size < NO_LOAD ? 0 : size;
}

export function largestShare(shares: readonly RowShare[]): number {
  return Math.max(...shares.map(({ towards, along }) => Math.hypot(towards, along)));
}

export function edgeLoad(calc: Calc, edge: Edge, shares: readonly RowShare[]): EdgeLoad {
  const tangent = across(edge.axis);
  const listed = (direction: "towards" | "along"): Text =>
    joined(
      shares.map((share) => ({ symbol: "", value: share[direction], unit: kN })),
      " + ",
    );
  const towards = calc.solved(
    "V_n",
    kN,
    FORCES_CLAUSE,
    total(shares, "towards"),
    t("Towards the edge, with torsion: {0}", "Zum Rand hin, mit Torsion: {0}", listed("towards")),
  );
  const along = calc.solved(
    "V_t",
    kN,
    FORCES_CLAUSE,
    total(shares, "along"),
    t("Along the edge, with torsion: |{0}|", "Längs des Rands, mit Torsion: |{0}|", listed("along")),
  );
  const V = calc.step("V_row", kN, FORCES_CLAUSE)`sqrt(${towards} ^ 2 + ${along} ^ 2)`;
  const alpha = calc.solved(
    "α_V",
    degree,
    FORCES_CLAUSE,
    Math.atan2(along.value, towards.value),
    t("arctan(V_t / V_n), from the edge's normal", "arctan(V_t / V_n), gegen die Randnormale"),
  );
  const middle = centroid(shares, tangent);
  const offset =
    Math.abs(shares.reduce((sum, share) => sum + share.towards * (on(tangent, share) - middle), 0)) / V.value;
  const method = t(
    "Moment of the shares in V_n about their studs' middle, over V_row",
    "Moment der Anteile von V_n um die Mitte ihrer Bolzen, geteilt durch V_row",
  );
  const opposedAt = Math.min(...shares.map((share) => (share.towards > NO_LOAD ? share.opposedAt : Infinity)));
  return { V, alpha, opposedAt, e_V: calc.solved("e_V", mm, FORCES_CLAUSE, offset < 1e-7 ? 0 : offset, method) };
}
