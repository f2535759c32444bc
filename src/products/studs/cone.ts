import { Calc } from "../../calc/calc";
import { geometry } from "../../calc/document";
import { t, type Text } from "../../calc/text";
import { constant, kN, mm, mm2, ratio, type Quantity } from "../../calc/units";
import { FIRE_CLAUSE, type Anchorage } from "./anchorage";
import { approval, etag } from "./documents";
import {
  areaOf,
  boxAround,
  distanceTo,
  largest,
  least,
  lines,
  on,
  onConcrete,
  projectedLength,
  unionOf,
  type Axis,
  type Box,
  type Edge,
  type Stud,
} from "./layout";
import { sectionOn } from "./methods";
import { FIRE } from "./tables";

export interface Cone {
  readonly N_Rk_c: Quantity;
  readonly A_c_N: Quantity;
  /** The studs' squares on the surface, cut by the edges. */
  squares(): Box[];
}

/** An eccentricity with the name of its factor. */
export interface Eccentricity {
  readonly factor: string;
  readonly e: Quantity;
}

interface Distance {
  readonly edge: Edge;
  readonly c: Quantity;
}

const AXES = ["x", "y"] as const;

export function coneClause({ method }: Anchorage): Text {
  return method === "annex" ? approval.eq(2) : sectionOn("cone", method);
}

/** c_cr over h_ef. */
const reachOf = ({ fire }: Anchorage): number => (fire ? 2 : 1.5);

type Depth = (calc: Calc) => Quantity;

/** In a narrow member the cone is that of a shallower stud. There is one depth for each reading of s_max. */
function coneDepths(calc: Calc, anchorage: Anchorage, group: readonly Stud[], distances: readonly Distance[]): Depth[] {
  const { method, h_ef, layout } = anchorage;
  const [isEn, reach] = [method === "en-1992-4", reachOf(anchorage)];
  const near = distances.filter(({ c }) => c.value < reach * h_ef.value);
  if (method === "annex" || near.length < 3) return [() => h_ef];
  const counted = isEn ? near : distances.filter(({ c }) => c.value <= reach * h_ef.value);
  const c_max = largest(counted.map(({ c }) => c)) as Quantity;
  calc.record?.remark(
    t("Three or more edges are closer than {0} h_ef.", "Drei oder mehr Ränder liegen näher als {0} h_ef.", reach),
  );
  calc.record?.assume(
    t(
      "Narrow member: through h'_ef the cone's resistance can rise as an edge comes nearer. That lies in the standard's formula; do not move an edge closer to gain by it.",
      "Schmales Bauteil: Durch h'_ef kann der Widerstand des Ausbruchkegels steigen, wenn ein Rand näher rückt. Das liegt an der Formel der Norm; keinen Rand deshalb näher legen.",
    ),
  );
  const depthOver =
    (axes: readonly Axis[]): Depth =>
    (into) => {
      const spans = axes.flatMap((axis) => {
        const [gaps, s] = [lines(group, axis).length - 1, layout.spacing[axis]];
        if (gaps === 0 || !s) return [];
        return isEn && gaps > 1 ? into.step(`s_${axis},max`, mm, geometry)`${gaps} * ${s}` : s;
      });
      const [s_max, step] = [largest(spans), into.step("h'_ef", mm, coneClause(anchorage))];
      return s_max ? step`max(${c_max} / ${reach}, min(${s_max} / ${2 * reach}, ${h_ef}))` : step`${c_max} / ${reach}`;
    };
  if (!isEn) return [depthOver(AXES)];
  calc.record?.assume(
    t(
      "Narrow member (unconfirmed): ψ_re,N keeps the true h_ef, and s_max runs between the outer studs. With three edges it lies between the opposite two or in either direction, whichever resists less.",
      "Schmales Bauteil (unbestätigt): ψ_re,N behält das wahre h_ef, und s_max reicht über die äußeren Bolzen. Bei drei Rändern liegt es zwischen den gegenüberliegenden oder in beliebiger Richtung; der kleinere Widerstand gilt.",
    ),
  );
  const between = AXES.filter((axis) => near.filter(({ edge }) => edge.axis === axis).length === 2);
  return near.length === 3 ? [depthOver(AXES), depthOver(between)] : [depthOver(AXES)];
}

function baseResistance(calc: Calc, anchorage: Anchorage, h_ef: Quantity): Quantity {
  const { method, f_c, isUncracked, fire } = anchorage;
  const [cracked, uncracked] = method === "en-1992-4" ? [8.9, 12.7] : [8.5, 11.9];
  const k =
    method === "annex" ? constant("", 8) : isUncracked ? constant("k_ucr", uncracked) : constant("k_cr", cracked);
  const clause = method === "annex" ? approval.eq("2a") : coneClause(anchorage);
  const N_0 = calc.step("N⁰_Rk,c", kN, clause)`${k} * sqrt(${f_c}) * ${h_ef} ^ 1.5`;
  if (!fire) return N_0;
  const k_fi = calc.step("k_fi", ratio, FIRE_CLAUSE)`min(1, ${FIRE[fire].cone} * ${h_ef} / ${constant("", 200, mm)})`;
  return calc.step("N⁰_Rk,c,fi", kN, FIRE_CLAUSE)`${k_fi} * ${N_0}`;
}

function coneArea(
  calc: Calc,
  anchorage: Anchorage,
  group: readonly Stud[],
  distances: readonly Distance[],
  c_cr: Quantity,
  squares: () => Box[],
  isAlone: boolean,
): Quantity {
  const clause = coneClause(anchorage);
  const counts = { x: lines(group, "x").length, y: lines(group, "y").length };
  if (isAlone || counts.x * counts.y !== group.length) {
    const method = isAlone
      ? t(
          "The stud's square, cut by the edges and half-way to its neighbours",
          "Quadrat des Bolzens, begrenzt durch Ränder und halben Abstand zu den Nachbarn",
        )
      : t("Union of the studs' squares, cut by the edges", "Vereinigung der Bolzenquadrate, begrenzt durch die Ränder");
    return calc.solved(
      "A_c,N",
      mm2,
      clause,
      unionOf(squares()).reduce((sum, box) => sum + areaOf(box), 0),
      method,
    );
  }
  const side = (axis: Axis): Quantity => {
    const ends = distances.filter(({ edge }) => edge.axis === axis).map(({ c }) => c);
    return projectedLength(
      calc,
      axis === "x" ? "l_x" : "l_y",
      geometry,
      ends,
      on(axis, counts),
      on(axis, anchorage.layout.spacing),
      c_cr,
    );
  };
  const [l_x, l_y] = [side("x"), side("y")];
  return calc.step("A_c,N", mm2, clause)`${l_x} * ${l_y}`;
}

function halfWayToNeighbours({ layout }: Anchorage, stud: Stud, square: Box): Box {
  const cut = (axis: Axis): [number, number] => {
    const middles = lines(layout.studs, axis).map((other) => (other + stud[axis]) / 2);
    const [from, to] = square[axis];
    return [
      Math.max(from, ...middles.filter((at) => at < stud[axis])),
      Math.min(to, ...middles.filter((at) => at > stud[axis])),
    ];
  };
  return { x: cut("x"), y: cut("y") };
}

/** N_Rk,c of some of the studs. A stud that is `alone` among loaded neighbours shares the concrete with them. */
export function coneResistance(
  calc: Calc,
  anchorage: Anchorage,
  group: readonly Stud[],
  eccentricities: readonly Eccentricity[],
  isAlone = false,
): Cone {
  const { layout } = anchorage;
  const distances = layout.edges.map((edge) => ({ edge, c: distanceTo(calc, layout, edge, group) }));
  const coneAt = (into: Calc, depth: Depth): Cone =>
    coneOfDepth(into, anchorage, group, eccentricities, isAlone, distances, depth(into));
  const resisted = (depth: Depth): number => coneAt(Calc.scratch(), depth).N_Rk_c.value;
  const depths = coneDepths(calc, anchorage, group, distances);
  return coneAt(
    calc,
    depths.reduce((a, b) => (resisted(b) < resisted(a) ? b : a)),
  );
}

function coneOfDepth(
  calc: Calc,
  anchorage: Anchorage,
  group: readonly Stud[],
  eccentricities: readonly Eccentricity[],
  isAlone: boolean,
  distances: readonly Distance[],
  h_ef: Quantity,
): Cone {
  const { method, layout, wide_reinforcement, psi_M, fire } = anchorage;
  const clause = coneClause(anchorage);
  const factorClause = method === "annex" ? etag.section("5.2.2.4") : clause;
  const [reach, reachClause] = [reachOf(anchorage), fire ? FIRE_CLAUSE : approval.table(4)];
  const c_cr = calc.step("c_cr", mm, reachClause)`${reach} * ${h_ef}`;
  const s_cr = calc.step("s_cr", mm, reachClause)`${2 * reach} * ${h_ef}`;
  const N_0 = baseResistance(calc, anchorage, h_ef);

  const squares = (): Box[] =>
    group.map((stud) => {
      const square = onConcrete(layout, boxAround(stud, c_cr.value));
      return isAlone ? halfWayToNeighbours(anchorage, stud, square) : square;
    });
  const A_c_N = coneArea(calc, anchorage, group, distances, c_cr, squares, isAlone);
  const c_min = least(distances.map(({ c }) => c));
  const psi_s = c_min
    ? calc.step("ψ_s,N", ratio, factorClause)`min(1, 0.7 + 0.3 * ${c_min} / ${c_cr})`
    : calc.lookup("ψ_s,N", ratio, factorClause, 1, t("no edge", "kein Rand"));
  const spalling = method === "en-1992-4" ? anchorage.h_ef : h_ef;
  const psi_re = wide_reinforcement
    ? calc.lookup("ψ_re,N", ratio, factorClause, 1, t("widely spaced reinforcement", "Bewehrung mit großem Abstand"))
    : calc.step("ψ_re,N", ratio, factorClause)`min(1, 0.5 + ${spalling} / ${constant("", 200, mm)})`;
  const [first, second] = eccentricities.map(
    ({ factor, e }) => calc.step(factor, ratio, factorClause)`1 / (1 + 2 * ${e} / ${s_cr})`,
  );
  const psi_ec =
    first && second
      ? calc.step("ψ_ec,N", ratio, factorClause)`${first} * ${second}`
      : (first ?? calc.lookup("ψ_ec,N", ratio, factorClause, 1, t("no eccentricity", "keine Ausmitte")));
  const step = calc.step("N_Rk,c", kN, clause);
  const N_Rk_c = psi_M
    ? step`${N_0} * ${A_c_N} / ${s_cr} ^ 2 * ${psi_s} * ${psi_re} * ${psi_ec} * ${psi_M}`
    : step`${N_0} * ${A_c_N} / ${s_cr} ^ 2 * ${psi_s} * ${psi_re} * ${psi_ec}`;
  return { N_Rk_c, A_c_N, squares };
}
