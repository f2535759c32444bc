// The hangers and U-bars that suit one layout of anchors. They depend on each other through l_C and d_b.
import { Calc } from "../../../calc/calc";
import { count, mm, type Quantity, type Unit } from "../../../calc/units";
import type { Steering } from "../../../design/kind";
import { bondStress } from "../../../eurocode/bond";
import { barArea } from "../../../eurocode/steel";
import { horizontalLoad } from "../corbel/tie";
import { CLEAR_GAP, effectiveDepth, placeLayers, type Layers } from "../layers";
import { materials, type Materials } from "../materials";
import { strutResistance } from "../strut";
import { BOTTOM_BAR, checkLoops, legResistance, placeBottomTie } from "./bottom-tie";
import { MOST_HANGERS, MOST_LOOPS, WEB_BAR_SIZES, type GivenHalfJoint, type HalfJoint } from "./fields";
import { checkHangerGroup, checkVerticalTies, hangerArea, placeHangers } from "./hangers";
import { checkNodes } from "./nodes";
import { bottomForce, isShortNib, nibForces, solveTruss, type Nib } from "./truss";

export type Cases = readonly [GivenHalfJoint & Steering, ...(GivenHalfJoint & Steering)[]];
type Values = Readonly<Record<string, number>>;
type HangerSet = Record<"d_v" | "n_v" | "s_v", number>;
export type Web = HangerSet & Partial<Record<"d_loop" | "n_loop" | "m_loop", number>>;

const USUAL_SPACING = 50;
const SPACINGS = [USUAL_SPACING, 60, 45, 40, 35, 30];
/** More hangers than the force needs lengthen the U-bars' anchorage. */
const MOST_SPARE_HANGERS = 3;
const MOST_SIDE_BY_SIDE = 4;
/** Those beyond would be too crowded to build. */
const MOST_TRIED = 40;
/** One more bar to fix weighs as much as this much of a bar's section, in mm². */
const FIXING = 150;

/** One load case with its anchors placed. */
interface Loaded {
  readonly input: HalfJoint;
  readonly layers: Layers;
  readonly strengths: Materials;
  readonly nib: Omit<Nib, "x_v" | "d_2">;
}

function withValues(input: GivenHalfJoint, values: Values): HalfJoint {
  const filled: Record<string, unknown> = { ...input };
  for (const key in values) {
    const unit: Unit = key.startsWith("d_") || key.startsWith("s_") ? mm : count;
    filled[key] = { symbol: key, value: values[key], unit };
  }
  return filled as HalfJoint;
}

function load(input: HalfJoint): Loaded | undefined {
  return Calc.scratch().run((calc) => {
    const { V_Ed, a_0, d_L, b, h_n } = input;
    const strengths = materials(calc, input.concrete);
    if (!strengths) return undefined;
    const layers = placeLayers(calc, input, false);
    const d = effectiveDepth(calc, h_n, layers);
    const H_Ed = horizontalLoad(calc, { F_Ed: V_Ed, H_Ed: input.H_Ed, friction_excluded: input.friction_excluded });
    const V_Rd_max = strutResistance(calc, b, d, strengths.f_ck);
    return { input, layers, strengths, nib: { V_Ed, H_Ed, V_Rd_max, a_0, d_L, d, d_1: layers.d_1 } };
  });
}

function given(cases: Cases, key: keyof Web): number | undefined {
  return cases.find((input) => input[key]?.origin === "given")?.[key]?.value;
}

const choices = (fixed: number | undefined, free: readonly number[]): readonly number[] =>
  fixed === undefined ? free : [fixed];
const STEPS = [0, 1, 2, 3];
const upFrom = (least: number, more: number): number[] => STEPS.slice(0, more + 1).map((step) => least + step);
const effort = (n = 0, d = 0): number => n * (FIXING + barArea(d));
const effortOf = ({ n_v, d_v, s_v, n_loop, d_loop, m_loop = 0 }: Web): number =>
  effort(n_v, d_v) + effort(n_loop, d_loop) + (s_v === USUAL_SPACING ? 0 : FIXING) + m_loop;

/** Those that are short enough for the beam, or else the shortest. */
function hangerSets(cases: Cases, area: number, thickest: number): HangerSet[] {
  const n = given(cases, "n_v");
  const sizes = choices(
    given(cases, "d_v"),
    WEB_BAR_SIZES.filter((size) => size <= thickest),
  );
  const sets: HangerSet[] = [];
  for (const d_v of sizes) {
    const least = Math.min(MOST_HANGERS, Math.max(2, Math.ceil(area / (2 * barArea(d_v)))));
    const spacings = choices(
      given(cases, "s_v") ?? (n && USUAL_SPACING),
      SPACINGS.filter((s) => s >= d_v + CLEAR_GAP.value),
    );
    const counts = choices(n, upFrom(least, Math.min(MOST_SPARE_HANGERS, MOST_HANGERS - least)));
    for (const n_v of counts) for (const s_v of spacings) sets.push({ d_v, n_v, s_v });
  }
  const [{ h, c_nom }] = cases;
  const lengthOf = ({ n_v, s_v, d_v }: HangerSet): number => (n_v - 1) * s_v + d_v;
  const short = sets.filter((set) => lengthOf(set) <= (h.value - c_nom.value - BOTTOM_BAR.value) / 4);
  return short.length > 0 ? short : sets.sort((a, b) => lengthOf(a) - lengthOf(b)).slice(0, 1);
}

/** For each diameter, the fewest U-bars that carry T_b at best, in full layers, and one layer more. */
function withLoops(cases: Cases, loaded: readonly Loaded[], set: HangerSet, limit: number): Web[] {
  if (cases[0].bottom_anchored) return [set];
  const calc = Calc.scratch();
  const ties = loaded
    .map(({ input, layers, nib, strengths }) =>
      calc.run(() => {
        const { x_v, d_2, l_C } = placeHangers(calc, withValues(input, set), layers);
        return { l_C, strengths, T_b: bottomForce(calc, nib.V_Ed, nibForces(calc, { x_v, d_2, ...nib }).T_h).T_b };
      }),
    )
    .filter((tie) => tie !== undefined);
  const { d_v, n_v, s_v } = set;
  const [n, m] = [given(cases, "n_loop"), given(cases, "m_loop")];
  const anchored = WEB_BAR_SIZES.filter(
    (size, index) => index === 0 || ties.every(({ l_C }) => 10 * size <= l_C.value),
  );
  const webs: Web[] = [];
  const sideBySide = choices(m ?? (n && 1), upFrom(1, MOST_SIDE_BY_SIDE - 1));
  for (const d_loop of choices(given(cases, "d_loop"), anchored)) {
    const d: Quantity = { symbol: "d_U", value: d_loop, unit: mm };
    let needed = 1;
    for (const { l_C, T_b, strengths } of ties) {
      const leg = legResistance(calc, d, l_C, bondStress(calc, strengths.f_ctk, "good", d), true, strengths.f_yd);
      needed = Math.max(needed, T_b.value / (2 * limit * leg.value));
    }
    for (const m_loop of sideBySide) {
      const least = Math.ceil(needed / m_loop) * m_loop;
      for (const n_loop of choices(n, [Math.min(MOST_LOOPS, least), Math.min(MOST_LOOPS, least + m_loop)]))
        webs.push({ d_v, n_v, s_v, d_loop, n_loop, m_loop });
    }
  }
  return webs;
}

/** A quick sieve before the checks: the U-bars can be bent, and their stack leaves the hangers their length. */
function mayFit({ b, h, c_nom, d_b }: GivenHalfJoint, { n_v, s_v, d_v, n_loop, d_loop, m_loop }: Web): boolean {
  if (!n_loop || !d_loop || !m_loop) return true;
  const [inside, gap] = [c_nom.value + d_v, CLEAR_GAP.value];
  const centroid = d_b?.value ?? inside + BOTTOM_BAR.value + d_loop / 2 + ((n_loop / m_loop - 1) * (d_loop + gap)) / 2;
  return (b.value - 2 * inside + gap) / m_loop - gap >= 6 * d_loop && (n_v - 1) * s_v + d_v <= (h.value - centroid) / 4;
}

/** Runs the checks that hangers and U-bars bear on. Returns how many were passed before one failed, or Infinity. */
function progress({ input: unsized, layers, strengths, nib }: Loaded, web: Web, limit: number): number {
  const input = withValues(unsized, web);
  const calc = Calc.scratch(limit);
  const isThrough = calc.run(() => {
    const hangers = placeHangers(calc, input, layers);
    const { d_b, loops } = placeBottomTie(calc, input, layers, hangers);
    checkHangerGroup(calc, input.h, hangers.l_C, d_b);
    isShortNib(calc, input.a_0, hangers.x_v, input.h_n);
    const placed = { x_v: hangers.x_v, d_2: hangers.d_2, ...nib };
    const truss = solveTruss(calc, placed, input.h, d_b);
    if (!truss) return false;
    checkVerticalTies(calc, input, hangers, truss.x_E, strengths.f_yd);
    if (loops) checkLoops(calc, input, loops, hangers, truss.T_b, strengths);
    checkNodes(calc, input, placed, truss, d_b, strengths);
    return true;
  });
  return isThrough ? Infinity : calc.checksMade;
}

/** The least effort that passes in every case, within the user's limit if one does. Or else what gets furthest. */
export function proposeWeb(
  cases: Cases,
  anchors: Values,
  thickest: number,
  limit = Math.min(1, ...cases.map(({ utilisation_max }) => utilisation_max.value)),
): Web {
  const loaded = cases.flatMap((input) => load(withValues(input, anchors)) ?? []);
  const area = Math.max(
    0,
    ...loaded.map(({ nib, strengths }) => hangerArea(Calc.scratch(), nib.V_Ed, strengths.f_yd).value),
  );
  const fitting: { web: Web; effort: number }[] = [];
  let lightest: Web | undefined;
  for (const set of hangerSets(cases, area / limit, thickest)) {
    for (const web of withLoops(cases, loaded, set, limit)) {
      if (mayFit(cases[0], web)) fitting.push({ web, effort: effortOf(web) });
      else if (!lightest || effortOf(web) < effortOf(lightest)) lightest = web;
    }
  }
  fitting.sort((a, b) => a.effort - b.effort);
  let [best, furthest] = [(fitting[0]?.web ?? lightest) as Web, 0];
  for (const { web } of fitting.slice(0, MOST_TRIED)) {
    const reached = Math.min(...loaded.map((one) => progress(one, web, limit)));
    if (reached === Infinity) return web;
    if (reached > furthest) [best, furthest] = [web, reached];
  }
  return limit < 1 ? proposeWeb(cases, anchors, thickest, 1) : best;
}
