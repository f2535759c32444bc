import type { Calc } from "../../../calc/calc";
import { t } from "../../../calc/text";
import { mm } from "../../../calc/units";
import { checked, shearTable, steelResistance, worstOf, type Anchorage, type Mode } from "../anchorage";
import { edgeClause, edgeResistance, nearEdges, type EdgeResistance } from "../edge";
import { edgeLoad, largestShare, rowShares, total, type RowShare } from "../edge-load";
import { hasShear, type Loads } from "../forces";
import type { Edge } from "../layout";
import { PRY_OUT, pryOutModes } from "../pry-out";
import { subgroupsOf, weakerSubgroup } from "../subgroups";
import type { Plate } from "./fields";
import { hangersOf, type Setting } from "./hangers";
import { stacksOf } from "./loop-room";
import { shearHangers, type Hung } from "./shear-hangers";
import type { Shears } from "./stud-forces";
import type { Resisted } from "./tension";

export interface EdgeMode extends Mode, EdgeResistance {
  readonly edge: Edge;
}

export interface ShearChecks extends Resisted {
  /** The governing concrete edge. */
  readonly breakout?: EdgeMode;
  /** The modes of the concrete edges, which no hanger helps. */
  readonly edges: readonly Mode[];
  /** The hangers that are placed, and those of them that carry the load towards their edge. */
  readonly loops: readonly Hung[];
  readonly hung: readonly Hung[];
}

/**
 * The concrete edge under its row's load, if it has one, and any weaker stud of the row. Hangers take only the part
 * towards the edge. Each mode is printed when it is asked for.
 */
export function* edgeModes(
  calc: Calc,
  input: Plate,
  anchorage: Anchorage,
  edge: Edge,
  all: readonly RowShare[],
  isHung: boolean,
): Generator<Mode | EdgeMode> {
  const shares = isHung ? all.map((share) => ({ ...share, towards: 0 })) : all;
  const isLoaded = (row: readonly RowShare[]): boolean => total(row, "towards") + total(row, "along") > 0;
  if (!isLoaded(shares)) return;
  const name = t("Concrete edge, {0}", "Betonkantenbruch, {0}", edge.label);
  const advice = t(
    "Move the studs away from this edge, or add edge reinforcement or hangers.",
    "Bolzen von diesem Rand abrücken oder Randbewehrung oder Rückhängung anordnen.",
  );
  const modeOf = (into: Calc, row: readonly RowShare[]): EdgeMode => {
    const load = edgeLoad(into, edge, row);
    const { V_Rd_c, A_c_V, reach } = edgeResistance(into, anchorage, input, edge, row, load);
    return {
      V_Rd_c,
      A_c_V,
      reach,
      edge,
      id: `edge_${edge.name}`,
      name,
      clause: edgeClause(anchorage),
      advice,
      demand: load.V,
      resistance: V_Rd_c,
    };
  };
  calc.record?.heading(anchorage.fire ? t("Fire: {0}", "Brand: {0}", name) : name);
  if (isHung)
    calc.record?.assume(
      t(
        "Shear hangers replace the edge check for the load towards the edge only.",
        "Die Rückhängung ersetzt den Kantennachweis nur für die Last zum Rand hin.",
      ),
    );
  const whole = modeOf(calc, shares);
  yield whole;
  yield* weakerSubgroup(calc, whole, subgroupsOf(anchorage.layout, shares, whole.reach).filter(isLoaded), modeOf);
}

/** EN 1992-4, 7.2.2.5(1): a thicker plate lies outside the formula for shear towards an edge. */
export function isThinEnough(
  calc: Calc,
  { t: plate }: Plate,
  anchorage: Anchorage,
  edge: Edge,
  shares: readonly RowShare[],
): boolean {
  const { method, h_ef, fire } = anchorage;
  if (method !== "en-1992-4" || total(shares, "towards") === 0) return true;
  const [clause, name] = [edgeClause(anchorage), t("Plate thickness, {0}", "Plattendicke, {0}", edge.label)];
  const rule = {
    id: `${fire ? "fire_" : ""}edge_${edge.name}_plate`,
    name: fire ? t("Fire: {0}", "Brand: {0}", name) : name,
    clause,
    advice: t("Use longer studs or a thinner plate.", "Längere Bolzen oder eine dünnere Platte wählen."),
  };
  calc.record?.heading(rule.name);
  calc.record?.assume(
    t(
      "Concrete edge: under shear towards it, the formula holds for a plate thinner than 0.25 h_ef (unconfirmed).",
      "Betonkantenbruch: Bei Querkraft zum Rand gilt die Formel für Platten dünner als 0,25 h_ef (unbestätigt).",
    ),
  );
  return calc.rule(rule, plate, "<", calc.step("t_max", mm, clause)`0.25 * ${h_ef}`);
}

function mindRowsBehind(
  calc: Calc,
  { layout }: Anchorage,
  edge: Edge,
  shares: readonly RowShare[],
  { T }: Loads,
): void {
  const s = layout.spacing[edge.axis];
  if (!s || (total(shares, "along") === 0 && T.value === 0) || s.value >= edge.c.value || edge.c.value >= 150) return;
  calc.open(
    t(
      "Concrete edge, {0}: under shear along it or torsion, the method needs s ≥ c_1 or c_1 ≥ 150 mm. Verify the concrete between the studs.",
      "Betonkantenbruch, {0}: Bei Querkraft längs des Rands oder Torsion setzt das Verfahren s ≥ c_1 oder c_1 ≥ 150 mm voraus. Den Beton zwischen den Bolzen nachweisen.",
      edge.label,
    ),
  );
}

export function checkShear(
  calc: Calc,
  input: Plate,
  anchorage: Anchorage,
  setting: Setting,
  loads: Loads,
  { spreads, V_h }: Shears,
): ShearChecks {
  const { method, stud, layout } = anchorage;
  calc.record?.heading(t("Shear: steel", "Querkraft: Stahl"));
  const steel = checked(calc, {
    id: "steel_shear",
    name: t("Steel in shear", "Stahlversagen, Querkraft"),
    clause: shearTable(method),
    advice: t("Use larger or more studs.", "Größere oder mehr Bolzen wählen."),
    demand: V_h,
    resistance: steelResistance(calc, "shear", method, stud, input.stainless),
  });
  if (!hasShear(loads)) return { steel, others: [], hasHangers: false, loops: [], hung: [], edges: [] };

  const hangers = hangersOf(input, "V");
  calc.record?.heading(PRY_OUT);
  const [others, edges, breakouts, loops, hung]: [Mode[], Mode[], EdgeMode[], Hung[], Hung[]] = [[], [], [], [], []];
  for (const mode of pryOutModes(calc, anchorage, spreads, Boolean(hangers ?? hangersOf(input, "N"))))
    others.push(checked(calc, mode));
  const [near, stacks] = [nearEdges(anchorage), stacksOf(input, anchorage)];
  for (const { c } of layout.edges.filter((edge) => !near.includes(edge)))
    calc.record?.assume(
      t(
        "{0} = {1} is at least max(10 h_ef, 60 d). That edge is far, and is not checked in shear.",
        "{0} = {1} ist mindestens max(10 h_ef, 60 d). Dieser Rand liegt fern und wird für Querkraft nicht nachgewiesen.",
        c.symbol,
        c,
      ),
    );
  for (const edge of near) {
    const shares = rowShares(anchorage, edge, loads);
    mindRowsBehind(calc, anchorage, edge, shares, loads);
    const stack = stacks.find((one) => one.edge === edge);
    const found =
      hangers && stack && total(shares, "towards") > 0
        ? shearHangers(calc, input, anchorage, setting, hangers, stack, largestShare(shares))
        : undefined;
    const isHung = Boolean(found?.modes.length);
    for (const mode of found?.modes ?? []) others.push(checked(calc, mode));
    if (found) loops.push(found.loops);
    if (found && isHung) hung.push(found.loops);
    if (!isHung && !isThinEnough(calc, input, anchorage, edge, shares)) continue;
    for (const mode of edgeModes(calc, input, anchorage, edge, shares, isHung)) {
      edges.push(checked(calc, mode));
      if (mode.id === `edge_${edge.name}`) breakouts.push(mode as EdgeMode);
    }
  }
  const breakout = worstOf(breakouts);
  if (breakout) {
    calc.publish("V_Rd_c", breakout.V_Rd_c);
    calc.publish("A_c_V", breakout.A_c_V);
  }
  return { steel, others: [...others, ...edges], hasHangers: hung.length > 0, loops, hung, edges, breakout };
}
