import type { Calc } from "../../../calc/calc";
import { assumed } from "../../../calc/document";
import type { Operand } from "../../../calc/formula/expression";
import type { Text } from "../../../calc/text";
import { t } from "../../../calc/text";
import { constant, kN, kNm, mm, mm2, MPa, ratio, type Quantity } from "../../../calc/units";
import { characteristicStrength, designStrength, type ConcreteClass } from "../../../eurocode/concrete";
import { eurocode, NATIONAL } from "../../../eurocode/standard";
import { barArea } from "../../../eurocode/steel";
import type { Anchorage } from "../anchorage";
import { nearEdges } from "../edge";
import { FORCES_CLAUSE, polarMoment, shearOn, studShears, type Loads, type Pulled, type Sheared } from "../forces";
import { boxAround, onConcrete, rowAt, type Axis, type Box, type Layout } from "../layout";
import { pressureAnnex } from "../methods";
import { rigidPlate, type PlateForces } from "../rigid-plate";
import type { Plate } from "./fields";

export interface Tensions {
  readonly plate: PlateForces;
  readonly pulled: readonly Pulled[];
  readonly N_h: Quantity;
  readonly N_g: Quantity;
}

export interface Shears {
  /** The ways in which the shear may be spread. The first is over all studs. */
  readonly spreads: readonly [readonly Sheared[], ...(readonly Sheared[])[]];
  /** The one with the largest shear on a stud. */
  readonly worst: readonly Sheared[];
  readonly V_h: Quantity;
}

export function contactArea({ b_x, b_y }: Plate, layout: Layout): Box {
  return onConcrete(layout, boxAround({ x: 0, y: 0 }, b_x.value / 2, b_y.value / 2));
}

/** Each stud's tension under a set of loads. `name` tells the sets apart in print. */
export function studTensions(
  calc: Calc,
  input: Plate,
  { layout, stud }: Anchorage,
  { N, M_x, M_y }: Loads,
  name = (symbol: string): string => symbol,
): Tensions {
  const plate = rigidPlate(layout.studs, barArea(stud.d), contactArea(input, layout), {
    N: N.value,
    M_x: M_x.value,
    M_y: M_y.value,
  });
  if (!plate) {
    return calc.invalid(
      "N_Ed",
      t(
        "no equilibrium was found for this force with M_x and M_y on this plate.",
        "für diese Kraft mit M_x und M_y wurde auf dieser Platte kein Gleichgewicht gefunden.",
      ),
    );
  }
  const pulled: Pulled[] = [];
  layout.studs.forEach(({ x, y }, index) => {
    const tension = plate.tensions[index] as number;
    if (tension === 0) return;
    const where = t("Stud {0}, at x = {1} and y = {2} mm", "Bolzen {0}, bei x = {1} und y = {2} mm", index + 1, x, y);
    pulled.push({ x, y, N: calc.solved(name(`N_${index + 1}`), kN, FORCES_CLAUSE, tension, where) });
  });
  const forces = pulled.map((each) => each.N);
  const total = (symbol: string, how: "max" | "sum"): Quantity =>
    forces.length > 0
      ? calc.combine(name(symbol), kN, FORCES_CLAUSE, how, forces)
      : calc.solved(name(symbol), kN, FORCES_CLAUSE, 0, t("No stud is in tension", "Kein Bolzen ist gezogen"));
  return { plate, pulled, N_h: total("N_h", "max"), N_g: total("N_g", "sum") };
}

/** Sums the forces and moments again, for the checking engineer to hold against the loads. */
export function showEquilibrium(calc: Calc, { plate, pulled, N_g }: Tensions, { N, M_x, M_y }: Loads): void {
  if (!calc.record) return;
  const where = t("Where C acts", "Angriffspunkt von C");
  const C = calc.solved(
    "C",
    kN,
    FORCES_CLAUSE,
    plate.compression,
    t("The concrete's force under the plate", "Betondruckkraft unter der Platte"),
  );
  const centre = C.value > 0 && {
    x: calc.solved("x_C", mm, FORCES_CLAUSE, plate.centre[0], where),
    y: calc.solved("y_C", mm, FORCES_CLAUSE, plate.centre[1], where),
  };
  calc.record?.remark(
    t(
      "Equilibrium with N_Ed = {0}, M_x = {1} and M_y = {2}:",
      "Gleichgewicht mit N_Ed = {0}, M_x = {1} und M_y = {2}:",
      N,
      M_x,
      M_y,
    ),
  );
  calc.step("ΣN", kN, FORCES_CLAUSE)`${N_g} - ${C}`;
  const moment = (symbol: string, axis: Axis, [concrete, studs]: string): void => {
    const levered = pulled.filter((stud) => stud[axis] !== 0);
    const operands = levered.flatMap((stud): Operand[] => [
      stud.N,
      constant(`${axis}_${stud.N.symbol.slice(2)}`, stud[axis], mm),
    ]);
    const signs = [...(centre ? [concrete] : []), ...levered.map(() => studs)] as string[];
    if (signs.length === 0) return;
    calc.step(symbol, kNm, FORCES_CLAUSE)(
      [...signs.flatMap((sign, index) => [index === 0 && sign === "+" ? "" : sign, "*"]), ""],
      ...(centre ? [C, centre[axis]] : []),
      ...operands,
    );
  };
  moment("ΣM_x", "y", "-+");
  moment("ΣM_y", "x", "+-");
}

/** The rigid plate's peak pressure against EN 1992-1-1, 6.7, with the whole plate as the loaded area. */
export function checkPressure(
  calc: Calc,
  input: Plate,
  layout: Layout,
  { plate }: Tensions,
  concrete: ConcreteClass,
): void {
  if (plate.compression === 0) return;
  const { b_x, b_y, h } = input;
  const name = t("Pressure under the plate", "Pressung unter der Platte");
  const sigma = calc.solved(
    "σ_c",
    MPa,
    FORCES_CLAUSE,
    plate.peakPressure,
    t("Peak pressure under the plate", "Größte Pressung unter der Platte"),
  );
  const f_cd = designStrength(
    calc,
    characteristicStrength(calc, concrete),
    NATIONAL[pressureAnnex(input.method, input.national)],
  );
  const byEdges = layout.edges.map((edge) => (2 * Math.abs(edge.at)) / (edge.axis === "x" ? b_x : b_y).value);
  const room = calc.solved(
    "k_edge",
    ratio,
    assumed,
    Math.min(3, ...byEdges),
    t(
      "By how much the plate can grow within the edges, at most 3",
      "Mögliche Vergrößerung der Platte innerhalb der Ränder, höchstens 3",
    ),
  );
  const limit = calc.step(
    "σ_Rd",
    MPa,
    eurocode.eq("6.63"),
  )`${f_cd} * max(1, min(${room}, 1 + ${h} / max(${b_x}, ${b_y})))`;
  const advice = t("Enlarge the plate.", "Platte vergrößern.");
  if (
    calc.check({ id: "pressure", name, clause: eurocode.section("6.7"), advice }, sigma, limit) &&
    sigma.value > f_cd.value
  ) {
    calc.open(
      t(
        "The pressure under the plate is above f_cd. Design the steel for its transverse tension.",
        "Die Pressung unter der Platte liegt über f_cd. Bewehrung für den Querzug bemessen.",
      ),
    );
  }
}

/** Annex 13: at an edge closer than this, only its row carries shear. */
function closeRows(anchorage: Anchorage): ReturnType<typeof rowAt>[] {
  if (anchorage.method !== "annex") return [];
  const { studs } = anchorage.layout;
  return nearEdges(anchorage)
    .map((edge) => rowAt(studs, edge))
    .filter((row) => row.length < studs.length);
}

export function spreadShear(calc: Calc, anchorage: Anchorage, { V_x, V_y, T }: Loads, symbol = "V_h"): Shears {
  const { studs } = anchorage.layout;
  const over = (carrying: Layout["studs"]): Sheared[] => studShears(studs, carrying, V_x.value, V_y.value, T.value);
  const spreads: Shears["spreads"] = [over(studs), ...closeRows(anchorage).map(over)];
  const peak = (spread: readonly Sheared[]): Sheared => spread.reduce((a, b) => (shearOn(b) > shearOn(a) ? b : a));
  const worst = spreads.reduce((a, b) => (shearOn(peak(b)) > shearOn(peak(a)) ? b : a));
  if (worst !== spreads[0])
    calc.record?.remark(
      t(
        "Near an edge, only the {0} studs of its row carry the shear.",
        "In Randnähe tragen nur die {0} Bolzen der Randreihe die Querkraft.",
        worst.length,
      ),
    );
  const n = constant("n", worst.length);
  if (T.value === 0)
    return { spreads, worst, V_h: calc.step(symbol, kN, FORCES_CLAUSE)`sqrt(${V_x} ^ 2 + ${V_y} ^ 2) / ${n}` };
  const I_p = calc.solved(
    "I_p",
    mm2,
    FORCES_CLAUSE,
    polarMoment(studs),
    t("Σ(x² + y²) over all studs", "Σ(x² + y²) über alle Bolzen"),
  );
  const [x, y] = [constant("x", peak(worst).x, mm), constant("y", peak(worst).y, mm)];
  return {
    spreads,
    worst,
    V_h: calc.step(
      symbol,
      kN,
      FORCES_CLAUSE,
    )`sqrt((${V_x} / ${n} - ${T} * ${y} / ${I_p}) ^ 2 + (${V_y} / ${n} + ${T} * ${x} / ${I_p}) ^ 2)`,
  };
}

function listShears(calc: Calc, title: Text, studs: readonly Sheared[]): void {
  const inKN = (value: number): Quantity => ({ symbol: "", value, unit: kN });
  calc.record?.remark(title);
  for (const { x, y, V } of studs) {
    calc.record?.remark(
      t(
        "at x = {0} and y = {1} mm: V_x = {2}, V_y = {3}",
        "bei x = {0} und y = {1} mm: V_x = {2}, V_y = {3}",
        x,
        y,
        inKN(V.x),
        inKN(V.y),
      ),
    );
  }
}

export function showShears(calc: Calc, { spreads, worst }: Shears, { T }: Loads): void {
  const [studs] = spreads;
  if (spreads.length > 1) {
    calc.record?.assume(
      t(
        "At an edge closer than max(10 h_ef; 60 d), its row alone carries the shear. All studs share the torsion.",
        "An einem Rand näher als max(10 h_ef; 60 d) trägt allein seine Reihe die Querkraft. Die Torsion teilen sich alle Bolzen.",
      ),
    );
    if (T.value !== 0)
      calc.open(
        t(
          "Torsion near an edge: annex 13 may mean that the row at the edge carries it alone. Confirm it.",
          "Torsion in Randnähe: Nach Anhang 13 trägt sie möglicherweise die Randreihe allein. Bitte klären.",
        ),
      );
  }
  if (!calc.record) return;
  if (worst !== studs)
    listShears(
      calc,
      t(
        "The shear on that row alone, which governs the steel:",
        "Querkraft allein auf dieser Reihe, maßgebend für den Stahl:",
      ),
      worst,
    );
  listShears(calc, t("The shear spread over all studs:", "Querkraft auf alle Bolzen verteilt:"), studs);
  const sum = (term: (stud: Sheared) => number): number => studs.reduce((total, stud) => total + term(stud), 0);
  const sums = t("Sum over the studs, as the load", "Summe über die Bolzen, gleich der Last");
  calc.solved(
    "ΣV_x",
    kN,
    FORCES_CLAUSE,
    sum(({ V }) => V.x),
    sums,
  );
  calc.solved(
    "ΣV_y",
    kN,
    FORCES_CLAUSE,
    sum(({ V }) => V.y),
    sums,
  );
  calc.solved(
    "ΣT",
    kNm,
    FORCES_CLAUSE,
    sum(({ x, y, V }) => x * V.y - y * V.x),
    sums,
  );
}
