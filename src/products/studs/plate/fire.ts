import type { Calc } from "../../../calc/calc";
import { assumed } from "../../../calc/document";
import { both, t, type Text } from "../../../calc/text";
import { constant, kN, mm2, MPa, type Quantity } from "../../../calc/units";
import {
  anchorageOf,
  checked,
  FIRE_CLAUSE,
  fireFactor,
  gamma_fi,
  pullOutStrength,
  type Anchorage,
  type Mode,
} from "../anchorage";
import { nearEdges } from "../edge";
import { rowShares } from "../edge-load";
import { hasShear, type Loads } from "../forces";
import { PRY_OUT, pryOutModes } from "../pry-out";
import { FIRE, type FireClass } from "../tables";
import type { Plate } from "./fields";
import { hangersOf } from "./hangers";
import { checkApart } from "./interaction";
import { designLoads, loadsOf } from "./loads";
import { edgeModes, isThinEnough } from "./shear";
import { spreadShear, studTensions, type Shears, type Tensions } from "./stud-forces";
import { CONE, coneMode, coneOf, LARGER, weakerCone } from "./tension";

/** EN 1992-1-2, 2.4.2: the recommended simplification. */
const ETA_FI = constant("η_fi", 0.7);

const inFire = (name: Text): Text => t("Fire: {0}", "Brand: {0}", name);

function checkedInFire(calc: Calc, mode: Omit<Mode, "clause">): Mode {
  return checked(calc, { ...mode, id: `fire_${mode.id}`, name: inFire(mode.name), clause: FIRE_CLAUSE });
}

function stateLimits(calc: Calc, input: Plate, { layout, h_ef }: Anchorage, eta: Quantity): void {
  calc.record?.assume(
    t(
      "Fire: all design loads count {0} times, in cracked C20/25. The values of annex D are those of its predecessor and are unconfirmed. Hangers are not counted; in a narrow member h'_ef also sets k_fi.",
      "Brand: Alle Bemessungslasten zählen {0}-fach, in gerissenem C20/25. Die Werte des Anhangs D sind die seiner Vorgängernorm und unbestätigt. Rückhängung wird nicht angesetzt; im schmalen Bauteil bestimmt h'_ef auch k_fi.",
      eta.value,
    ),
  );
  calc.open(
    t(
      "Fire: the plate, its welds and the member, with its spalling, are not covered. Verify them.",
      "Brand: Platte, Schweißnähte und das Bauteil samt Abplatzungen sind nicht erfasst. Bitte nachweisen.",
    ),
  );
  if (layout.edges.some(({ c }) => c.value < Math.max(300, 2 * h_ef.value)))
    calc.open(
      t(
        "Fire: an edge is nearer than max(300 mm, 2 h_ef), so {0} holds for fire from one side only. Confirm that.",
        "Brand: Ein Rand liegt näher als max(300 mm; 2 h_ef); {0} gilt daher nur bei einseitigem Brand. Bitte bestätigen.",
        input.fire ?? "",
      ),
    );
  if (layout.edges.some(({ c }) => c.value <= 0.5 * h_ef.value))
    calc.open(
      t(
        "Fire: blow-out is not covered. Verify it.",
        "Brand: Lokaler Betonausbruch ist nicht erfasst. Bitte nachweisen.",
      ),
    );
}

function concreteInTension(calc: Calc, hot: Anchorage, fire: FireClass, { pulled, N_h, N_g }: Tensions): Mode[] {
  if (pulled.length === 0) return [];
  const [N_Rk_p, k_fi] = [pullOutStrength(calc, hot.stud, "C20/25"), fireFactor(calc, fire)];
  const pullOut = checkedInFire(calc, {
    id: "pull_out",
    name: t("Pull-out", "Herausziehen"),
    advice: LARGER,
    demand: N_h,
    resistance: calc.step("N_Rd,p,fi", kN, FIRE_CLAUSE)`${k_fi} * ${N_Rk_p} / ${gamma_fi}`,
  });
  calc.record?.heading(inFire(CONE));
  const advice = t("Use longer studs or larger distances.", "Längere Bolzen oder größere Abstände wählen.");
  const cone = coneMode(calc, hot, N_g, coneOf(calc, hot, pulled));
  const check = (mode: Mode): Mode => checkedInFire(calc, { ...mode, advice });
  return [pullOut, check(cone), ...weakerCone(calc, hot, cone, pulled).map(check)];
}

function concreteInShear(calc: Calc, input: Plate, hot: Anchorage, loads: Loads, { spreads }: Shears): Mode[] {
  if (!hasShear(loads)) return [];
  const modes: Mode[] = [];
  calc.record?.heading(inFire(PRY_OUT));
  for (const mode of pryOutModes(calc, hot, spreads, Boolean(hangersOf(input, "N") ?? hangersOf(input, "V"))))
    modes.push(checkedInFire(calc, mode));
  const advice = t("Move the studs away from this edge.", "Bolzen von diesem Rand abrücken.");
  for (const edge of nearEdges(hot)) {
    const shares = rowShares(hot, edge, loads);
    if (!isThinEnough(calc, input, hot, edge, shares)) continue;
    for (const mode of edgeModes(calc, input, hot, edge, shares, false))
      modes.push(checkedInFire(calc, { ...mode, advice }));
  }
  return modes;
}

/** EN 1992-4, annex D, on top of the checks at normal temperature. */
export function checkFire(calc: Calc, input: Plate, { layout, h_ef, stud, d }: Anchorage): void {
  const { fire, eta_fi = ETA_FI } = input;
  if (!fire) return;
  calc.record?.heading(inFire(both(fire)));
  const hot = { ...anchorageOf(calc, { ...input, uncracked: false }, layout, h_ef, "C20/25"), fire };
  stateLimits(calc, input, hot, eta_fi);
  const design = designLoads(input);
  const loads = loadsOf((key) => {
    const [load, symbol] = [design[key], `${key}${key.includes("_") ? "," : "_"}fi`];
    return load.value === 0 ? load : calc.step(symbol, load.unit, assumed)`${eta_fi} * ${load}`;
  });
  const tensions = studTensions(calc, input, hot, loads, (symbol) => `${symbol},fi`);
  const shears = spreadShear(calc, hot, loads, "V_h,fi");

  const source = t("Size {0}, {1}", "Größe {0}, {1}", stud.d, fire);
  const sigma = calc.lookup("σ_Rk,s,fi", MPa, FIRE_CLAUSE, FIRE[fire].stress[stud.d === 10 ? 0 : 1], source);
  const A_s = calc.step("A_s", mm2, FIRE_CLAUSE)`pi * ${d} ^ 2 / 4`;
  const resistance = calc.step("F_Rd,s,fi", kN, FIRE_CLAUSE)`${sigma} * ${A_s} / ${gamma_fi}`;
  const steel = (id: string, name: Text, demand: Quantity): Mode =>
    checkedInFire(calc, { id, name, advice: LARGER, demand, resistance });
  const pulled = steel("steel_tension", t("Steel in tension", "Stahlversagen, Zug"), tensions.N_h);
  const sheared = steel("steel_shear", t("Steel in shear", "Stahlversagen, Querkraft"), shears.V_h);
  const tension = { steel: pulled, others: concreteInTension(calc, hot, fire, tensions), hasHangers: false };
  const shear = { steel: sheared, others: concreteInShear(calc, input, hot, loads, shears), hasHangers: false };
  checkApart(calc, tension, shear, { tensions, shears }, (criterion) => ({
    ...criterion,
    id: `fire_${criterion.id}`,
    name: inFire(criterion.name),
  }));
}
