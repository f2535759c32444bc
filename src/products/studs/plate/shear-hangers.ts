import type { Calc } from "../../../calc/calc";
import { assumed } from "../../../calc/document";
import { both, t, type Text } from "../../../calc/text";
import { constant, kN, mm, ratio, type Quantity } from "../../../calc/units";
import { f_yk } from "../../../eurocode/steel";
import type { Anchorage, Mode } from "../anchorage";
import { approval } from "../documents";
import { FORCES_CLAUSE } from "../forces";
import { lines } from "../layout";
import { sectionOn } from "../methods";
import { SHEAR_HANGERS } from "../tables";
import { clearBeside } from "./bundles";
import type { Plate } from "./fields";
import {
  admitsLength,
  admitsSize,
  admitted,
  bonded,
  bondResistance,
  bundleAnchorage,
  STANDARD_SIZES,
  gamma_s,
  MORE,
  PER_LEG,
  tabledAnchorage,
  type Bonded,
  type Hangers,
  type Setting,
} from "./hangers";
import { anchorLoops, fitLoops, type Loops, type Stack } from "./loop-room";

const SHEAR_HANGER = t("Shear hangers", "Rückhängung für Querkraft");

/** Hangers against an edge, with the lever of their load. The annexes have none. */
export interface Hung extends Loops {
  readonly e_s: Quantity | undefined;
}

/** The force in the hangers of the most loaded stud at an edge. */
export function shearHangerForce(
  calc: Calc,
  { h, c_nom }: Plate,
  { h_ef, method }: Anchorage,
  { hangers: { diameter }, edge, e_s }: Pick<Hung, "hangers" | "edge" | "e_s">,
  largest: number,
): Quantity {
  const V = calc.solved(
    "V_stud",
    kN,
    FORCES_CLAUSE,
    largest,
    t("Largest shear on a stud of the row at the edge", "Größte Querkraft an einem Bolzen der Randreihe"),
  );
  if (!e_s) return V;
  const clause = sectionOn("hangerForce", method);
  const z = calc.step("z", mm, assumed)`0.85 * min(${h} - ${c_nom} - ${diameter} / 2, 2 * ${h_ef}, 2 * ${edge.c})`;
  return calc.step("N_re", kN, clause)`${V} * (1 + ${e_s} / ${z})`;
}

type Named = Omit<Mode, "resistance">;

function modesByAnnex(calc: Calc, mode: Named, { n, diameter }: Hangers): Mode[] {
  calc.record?.assume(PER_LEG);
  const table = approval.table(14);
  const V_Rk_h = calc.lookup(
    "V_Rk,h",
    kN,
    table,
    SHEAR_HANGERS[diameter.value] as number,
    both("Ø{0}", diameter.value),
  );
  return [{ ...mode, resistance: calc.step("V_Rd,h", kN, table)`${n} * ${V_Rk_h} / ${constant("γ_Mh", 1.15)}` }];
}

function modesByStandard(
  calc: Calc,
  input: Plate,
  { layout, method }: Anchorage,
  mode: Named,
  { hangers, edge, form, bundle, top }: Loops,
  bond: Bonded,
  d_n: Quantity,
): Mode[] {
  const { id, clause } = mode;
  const l_1 = form === "loop" ? undefined : input.l_1_V;
  const source = l_1 ? t("surface bars", "Oberflächenbewehrung") : t("loops", "Schlaufen");
  const k = calc.lookup(method === "en-1992-4" ? "k_10" : "k_6", ratio, clause, l_1 ? 1 : 0.5, source);
  const steel = { ...mode, resistance: calc.step("V_Rd,re", kN, clause)`${k} * ${bond.A_s} * ${f_yk} / ${gamma_s}` };
  if (!l_1) return [steel];
  const name = t("Anchorage of the shear hangers, {0}", "Verankerung der Querkraft-Rückhängung, {0}", edge.label);
  // A bundle bonds on π Ø_n. The bars of every row cross the breakout, but no more than the first row's are counted.
  const rows = constant(`n_${edge.axis}`, lines(layout.studs, edge.axis).length);
  const k_n = bundle > 1 ? calc.step("k_n", ratio, assumed)`min(1, ${rows} * ${hangers.diameter} / ${d_n})` : undefined;
  // Their bends lie flat, so the cover at their side is their depth.
  const hasCover = top > 3 * hangers.diameter.value;
  return [
    steel,
    {
      ...mode,
      id: `${id}_bond`,
      name,
      resistance: bondResistance(calc, clause, input, hangers, l_1, bond, hasCover, k_n),
    },
  ];
}

function admitsForm(calc: Calc, input: Plate, { id, name, clause }: Omit<Named, "demand">, hangers: Hangers): boolean {
  const { method, hanger_V, l_1_V } = input;
  if (method === "annex" && hanger_V === "surface") {
    const advice = t(
      "This method admits only loops that touch the studs.",
      "Dieses Verfahren lässt nur Schlaufen zu, die an den Bolzen anliegen.",
    );
    calc.fail({ id, name, clause, advice });
    return false;
  }
  const sizes = method === "annex" ? Object.keys(SHEAR_HANGERS) : STANDARD_SIZES;
  if (!admitsSize(calc, id, name, clause, hangers, sizes)) return false;
  return (
    hanger_V !== "surface" || !l_1_V || admitsLength(calc, id, sectionOn("surfaceBars", method), hangers, l_1_V, input)
  );
}

function placingRule(name: Text, { hangers, form, length, isBent, bundle }: Loops, d_n: Quantity): Text {
  return t(
    "{0}: {1} legs Ø{2} B500B at every stud, close under the plate, {3}. They run away from that edge, anchored over {4} mm beyond the {6}{5}.{7}",
    "{0}: {1} Schenkel Ø{2} B500B an jedem Bolzen, dicht unter der Platte, {3}. Sie laufen vom Rand weg, hinter der {6} über {4} mm verankert{5}.{7}",
    name,
    hangers.n,
    hangers.diameter.value,
    form === "loop"
      ? t("as loops that touch the shank", "als am Schaft anliegende Schlaufen")
      : t("beside it and up to an edge bar", "neben ihm und bis zu einem Randstab"),
    Math.ceil(length),
    isBent ? t(", bent down at the opposite face", ", am Gegenrand nach unten abgebogen") : "",
    form === "loop" ? t("last row", "letzten Reihe") : t("first row", "ersten Reihe"),
    bundle > 1
      ? t(
          " Up to {0} legs lie together; keep {1} mm clear between such bundles.",
          " Bis zu {0} Schenkel liegen aneinander; zwischen solchen Bündeln {1} mm lichten Abstand halten.",
          bundle,
          Math.ceil(clearBeside(d_n).value),
        )
      : "",
  );
}

/** The place of the hangers against an edge, with their modes if they count. Nothing, where they break a rule. */
export function shearHangers(
  calc: Calc,
  input: Plate,
  anchorage: Anchorage,
  { concrete, depth, use }: Setting,
  hangers: Hangers,
  stack: Stack,
  largest: number,
): { loops: Hung; modes: Mode[] } | undefined {
  const { edge } = stack;
  const isAnnex = anchorage.method === "annex";
  const clause = isAnnex ? approval.annex(21, "4.4") : sectionOn("shearHangers", anchorage.method);
  const named = {
    id: `hanger_shear_${edge.name}`,
    name: both("{0}, {1}", SHEAR_HANGER, edge.label),
    clause,
    advice: MORE,
  };
  return admitted(calc, named.name, "V", use, (into) => {
    const fitted = admitsForm(into, input, named, hangers) && fitLoops(into, input, anchorage, depth, hangers, stack);
    if (!fitted) return undefined;
    const { e_s, d_n } = fitted;
    const demand = shearHangerForce(into, input, anchorage, { hangers, edge, e_s }, largest);
    const bondOf = (): Bonded => bonded(into, clause, input, concrete, hangers, demand, d_n);
    const tabled = (): Quantity => {
      const l_V_R = tabledAnchorage(into, 14, hangers);
      return stack.bundle > 1 ? bundleAnchorage(into, l_V_R, bondOf()) : l_V_R;
    };
    const bond = isAnnex ? undefined : bondOf();
    const loops = anchorLoops(into, input, anchorage, hangers, stack, fitted, bond?.l_bd ?? tabled());
    if (!loops) return undefined;
    into.record?.detail(placingRule(named.name, loops, d_n));
    const mode = { ...named, demand };
    const modes = (): Mode[] =>
      bond ? modesByStandard(into, input, anchorage, mode, loops, bond, d_n) : modesByAnnex(into, mode, hangers);
    return { loops: { ...loops, e_s }, modes: use === "spare" ? [] : modes() };
  });
}
