import type { Calc } from "../../../calc/calc";
import { assumed, geometry } from "../../../calc/document";
import { t, type Text } from "../../../calc/text";
import { constant, kN, mm, type Quantity } from "../../../calc/units";
import { f_yk } from "../../../eurocode/steel";
import type { Anchorage, Mode } from "../anchorage";
import { approval } from "../documents";
import { least } from "../layout";
import { sectionOn } from "../methods";
import { HANGER_STUD_LENGTHS, TENSION_HANGERS } from "../tables";
import { bundleDiameter } from "./bundles";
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
  hangersOf,
  MORE,
  PER_LEG,
  tabledAnchorage,
  type Hangers,
  type Setting,
} from "./hangers";
import { legForm, legWidths, placeLegs, type LegForm, type LegLengths, type Legs } from "./leg-room";
import { depthBelow, stacksOf } from "./loop-room";

const TENSION_HANGER = t("Tension hangers", "Rückhängung für Zug");

const FORMS: Readonly<Record<LegForm, Text>> = {
  straight: t("as straight bars", "als gerade Stäbe"),
  hairpin: t("as loops, as in annex 20", "als Schlaufen nach Anhang 20"),
  stirrup: t("as closed stirrups", "als geschlossene Bügel"),
};

/** What a method asks of the bars' lengths, and their modes. Those are printed when they are asked for. */
interface Demands extends Omit<LegLengths, "z_N"> {
  modes(): Mode[];
}

function byAnnex(
  calc: Calc,
  input: Plate,
  { layout, h_ef }: Anchorage,
  { concrete }: Setting,
  hangers: Hangers,
  N_h: Quantity,
): Demands | undefined {
  const clause = approval.annex(19, "3.6");
  const [{ h_n }, { n, diameter }] = [input, hangers];
  const c = least(layout.edges.map((edge) => edge.c));
  const longer = {
    id: "hanger_stud_length",
    name: t("Stud length for hangers", "Bolzenlänge für Rückhängung"),
    clause,
    advice: t("Use a longer stud.", "Längeren Bolzen wählen."),
  };
  const further = {
    id: "hanger_edge_distance",
    name: t("Edge distance for hangers", "Randabstand für Rückhängung"),
    clause,
    advice: t("Leave the hangers out, or use CEN/TS.", "Ohne Rückhängung oder nach CEN/TS nachweisen."),
  };
  const kept = [
    admitsSize(calc, "hanger_tension_size", TENSION_HANGER, approval.table(11), hangers, Object.keys(TENSION_HANGERS)),
    calc.rule(longer, constant("", 150, mm), "≤", h_n),
    !c || calc.rule(further, calc.step("c_cr", mm, clause)`1.5 * ${h_ef}`, "≤", c),
  ];
  if (!kept.every(Boolean)) return undefined;
  calc.record?.assume(PER_LEG);
  calc.record?.assume(
    t(
      "The tension hangers' l_V,R (annex 20) is taken beyond the cone, along the bar, and straight for the first 10 Ø.",
      "l_V,R der Zug-Rückhängung (Anhang 20) wird hinter dem Ausbruchkörper angesetzt, entlang des Stabs und auf den ersten 10 Ø gerade.",
    ),
  );
  const row = HANGER_STUD_LENGTHS.filter((length) => length <= h_n.value).length - 1;
  const source = t(
    "Ø{0}, row h_n ≥ {1} mm",
    "Ø{0}, Zeile h_n ≥ {1} mm",
    diameter.value,
    HANGER_STUD_LENGTHS[row] as number,
  );
  const modes = (): Mode[] => {
    const printed = TENSION_HANGERS[diameter.value]?.[row] as number;
    const N_Rk_h = calc.lookup("N_Rk,h", kN, approval.table(11), printed, source);
    const resistance = calc.step("N_Rd,h", kN, approval.table(11))`${n} * ${N_Rk_h} / ${constant("γ_Mh", 1.5)}`;
    return [{ id: "hanger_tension", name: TENSION_HANGER, clause, advice: MORE, demand: N_h, resistance }];
  };
  const [l_1, l_bd] = [calc.step("l_1,min", mm, assumed)`4 * ${diameter}`, tabledAnchorage(calc, 11, hangers)];
  const inBundle = (m: Quantity): Quantity => {
    const d_n = bundleDiameter(calc, diameter, m.value);
    return bundleAnchorage(calc, l_bd, bonded(calc, clause, input, concrete, hangers, N_h, d_n));
  };
  return { l_1, l_bd, inBundle, modes };
}

/** EN 1992-1-1, table 8.2: a bend shortens the anchorage only with more than 3 Ø of concrete at its side. */
function hasSideCover(calc: Calc, { layout }: Anchorage, { diameter }: Hangers, b_2: Quantity): boolean {
  const c = least(layout.edges.map((edge) => edge.c));
  return !c || calc.step("c_d", mm, geometry)`${c} - ${b_2} / 2`.value > 3 * diameter.value;
}

function byStandard(
  calc: Calc,
  input: Plate,
  { concrete }: Setting,
  hangers: Hangers,
  l_1: Quantity,
  N_h: Quantity,
  isLooped: boolean,
): Demands | undefined {
  const { method } = input;
  const [rules, clause, bond] = [
    sectionOn("tensionHangers", method),
    sectionOn("hangerSteel", method),
    sectionOn("hangerBond", method),
  ];
  const hasSize = admitsSize(calc, "hanger_tension_size", TENSION_HANGER, rules, hangers, STANDARD_SIZES);
  if (!admitsLength(calc, "hanger_tension", rules, hangers, l_1, input) || !hasSize) return undefined;
  const anchored = bonded(calc, clause, input, concrete, hangers, N_h, hangers.diameter, isLooped);
  const { A_s, l_bd } = anchored;
  const modes = (): Mode[] => [
    {
      id: "hanger_tension",
      name: TENSION_HANGER,
      clause,
      advice: MORE,
      demand: N_h,
      resistance: calc.step("N_Rd,re", kN, clause)`${A_s} * ${f_yk} / ${gamma_s}`,
    },
    {
      id: "hanger_tension_bond",
      name: t("Anchorage of the tension hangers", "Verankerung der Zug-Rückhängung"),
      clause: bond,
      advice: MORE,
      demand: N_h,
      resistance: bondResistance(calc, bond, input, hangers, l_1, anchored, isLooped),
    },
  ];
  return { l_1, l_bd, modes };
}

/** The tension hangers' place, with their modes if they count. Nothing, where there are none or they break a rule. */
export function tensionHangers(
  calc: Calc,
  input: Plate,
  anchorage: Anchorage,
  setting: Setting,
  N_h: Quantity,
): { legs: Legs; modes: Mode[] } | undefined {
  const [hangers, { l_1_N }] = [hangersOf(input, "N"), input];
  if (!hangers) return undefined;
  return admitted(calc, TENSION_HANGER, "N", setting.use, (into) => {
    const widths = legWidths(into, input, anchorage, hangers);
    const isLooped = legForm(input) === "stirrup" && hasSideCover(into, anchorage, hangers, widths[1]);
    const demands =
      anchorage.method === "annex" || !l_1_N
        ? byAnnex(into, input, anchorage, setting, hangers, N_h)
        : byStandard(into, input, setting, hangers, l_1_N, N_h, isLooped);
    if (!demands) return undefined;
    const z_N = depthBelow(into, "z_N", input, stacksOf(input, anchorage));
    const legs = placeLegs(into, input, anchorage, setting.depth, hangers, widths, { ...demands, z_N });
    if (!legs) return undefined;
    into.record?.detail(
      t(
        "Tension hangers: {0} legs Ø{1} B500B directly at every stud, {2}, from {3} mm below the surface, anchored over {4} mm beyond the cone{5}. Surface steel ties them together.",
        "Rückhängung für Zug: {0} Schenkel Ø{1} B500B unmittelbar an jedem Bolzen, {2}, ab {3} mm unter der Oberfläche, hinter dem Ausbruchkörper über {4} mm verankert{5}. Oberflächenbewehrung verbindet sie.",
        hangers.n,
        hangers.diameter.value,
        FORMS[legs.form],
        legs.top,
        Math.ceil(legs.length),
        legs.foot > 0 ? t(", bent outwards at the far face", ", an der Gegenseite nach außen abgebogen") : "",
      ),
    );
    return { legs, modes: setting.use === "spare" ? [] : demands.modes() };
  });
}
