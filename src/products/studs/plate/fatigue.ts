import type { Calc } from "../../../calc/calc";
import { assumed } from "../../../calc/document";
import { both, t, type Text } from "../../../calc/text";
import { constant, kN, mm2, MPa, ratio, type Quantity } from "../../../calc/units";
import { checked, type Anchorage, type Mode } from "../anchorage";
import { blowOutModes } from "../blow-out";
import { approval, cenTs, en1992_4 } from "../documents";
import { nearEdges } from "../edge";
import { largestShare, rowShares } from "../edge-load";
import { FORCES_CLAUSE, hasShear, LOAD_KEYS, type Loads } from "../forces";
import type { Axis } from "../layout";
import { pryOutModes } from "../pry-out";
import type { Plate } from "./fields";
import { hangerArea, hangersOf, unlappedEnds, type Hangers } from "./hangers";
import { ONE, worstRatio } from "./interaction";
import { LOAD_FIELDS, designLoads } from "./loads";
import { edgeModes, type ShearChecks } from "./shear";
import { shearHangerForce } from "./shear-hangers";
import { spreadShear, studTensions, type Shears, type Tensions } from "./stud-forces";
import { coneMode, coneOf, weakerCone, type TensionChecks } from "./tension";

const clause = approval.section("4.2");
const gamma_fat = constant("γ_Ms,fat", 1.35);
const FATIGUE = t("Fatigue", "Ermüdung");
const MORE_STEEL = t("Use more steel, or reduce the range.", "Mehr Stahl wählen oder die Schwingbreite verringern.");

interface Ranges {
  readonly loads: Loads;
  readonly tensions: Tensions;
  readonly shears: Shears;
}

function steelMode(
  calc: Calc,
  id: string,
  name: Text,
  symbol: string,
  force: Quantity,
  area: Quantity,
  limit: number,
): Mode {
  const demand = calc.step(symbol, MPa, clause)`${force} / ${area}`;
  const resistance = calc.step(`${symbol.slice(0, 2)}_Rd`, MPa, clause)`${constant("", limit, MPa)} / ${gamma_fat}`;
  return checked(calc, { id, name: both("{0}: {1}", FATIGUE, name), clause, advice: MORE_STEEL, demand, resistance });
}

/** A standing tension may lift the plate off the concrete. The studs alone then take the ranges, which strains them more. */
function tensionRange(
  calc: Calc,
  { layout: { studs } }: Anchorage,
  { loads: { N, M_x, M_y }, tensions }: Ranges,
): Quantity {
  const byMoment = (M: Quantity, axis: Axis): number => {
    const inertia = studs.reduce((sum, stud) => sum + stud[axis] ** 2, 0);
    return inertia === 0 ? 0 : (Math.abs(M.value) * (studs.at(-1)?.[axis] ?? 0)) / inertia;
  };
  const method = t(
    "ΔN / n + ΔM_x · y / Σy² + ΔM_y · x / Σx², with the plate lifted off",
    "ΔN / n + ΔM_x · y / Σy² + ΔM_y · x / Σx², bei abgehobener Platte",
  );
  const lifted = calc.solved(
    "ΔN_lift",
    kN,
    FORCES_CLAUSE,
    N.value / studs.length + byMoment(M_x, "y") + byMoment(M_y, "x"),
    method,
  );
  return calc.combine("ΔN_max", kN, assumed, "max", [tensions.N_h, lifted]);
}

function checkHangers(calc: Calc, id: string, name: Text, hangers: Hangers, force: Quantity): void {
  steelMode(calc, id, name, "Δσ_re", force, hangerArea(calc, clause, hangers), 60);
}

/** EN 1992-4 allows the concrete 0.5 of its static resistance and CEN/TS 0.6, up to two million cycles. */
function checkConcrete(
  calc: Calc,
  input: Plate,
  anchorage: Anchorage,
  { loads, tensions, shears }: Ranges,
  tension: TensionChecks,
  shear: ShearChecks,
): void {
  const [inTension, inShear]: [Mode[], Mode[]] = [[], []];
  // Hangers that lap no bars only move the cone down to their ends.
  const h_ef = tension.hasHangers ? unlappedEnds(input) : anchorage.h_ef;
  if (tensions.pulled.length > 0 && h_ef) {
    calc.record?.heading(t("Fatigue: concrete in tension", "Ermüdung: Beton unter Zug"));
    const held = { ...anchorage, h_ef };
    const cone = coneMode(calc, held, tensions.N_g, coneOf(calc, held, tensions.pulled));
    inTension.push(cone, ...weakerCone(calc, held, cone, tensions.pulled));
  }
  inTension.push(...blowOutModes(calc, anchorage, input.h, tensions.pulled));
  if (hasShear(loads)) {
    calc.record?.heading(t("Fatigue: concrete in shear", "Ermüdung: Beton unter Querkraft"));
    inShear.push(
      ...pryOutModes(calc, anchorage, shears.spreads, Boolean(hangersOf(input, "N") ?? hangersOf(input, "V"))),
    );
    for (const edge of nearEdges(anchorage)) {
      inShear.push(
        ...edgeModes(
          calc,
          input,
          anchorage,
          edge,
          rowShares(anchorage, edge, loads),
          shear.hung.some((hung) => hung.edge === edge),
        ),
      );
    }
  }
  if (inTension.length + inShear.length === 0) return;
  const name = t("Fatigue: concrete", "Ermüdung: Beton");
  calc.record?.heading(name);
  const [beta_N, beta_V] = [
    inTension.length > 0 ? worstRatio(calc, "Δβ_N", inTension) : 0,
    inShear.length > 0 ? worstRatio(calc, "Δβ_V", inShear) : 0,
  ];
  const [standard, share] = anchorage.method === "en-1992-4" ? [en1992_4.section("8"), 0.5] : [cenTs.name, 0.6];
  const sum = calc.step("Δβ_c", ratio, standard)`(${beta_N} + ${beta_V}) / ${share}`;
  calc.check(
    {
      id: "fatigue_concrete",
      name,
      clause: standard,
      advice: t("Use longer studs or larger distances.", "Längere Bolzen oder größere Abstände wählen."),
    },
    sum,
    ONE,
  );
}

function leaveOpen(calc: Calc, input: Plate, loads: Loads, coversConcrete: boolean): void {
  calc.open(
    t(
      "Fatigue: the approval gives no range for pull-out, and no factor for uneven sharing in a group. Verify both.",
      "Ermüdung: Die Zulassung nennt keine Schwingbreite für Herausziehen und keinen Gruppenfaktor. Beides nachweisen.",
    ),
  );
  if (input.method === "en-1992-4") {
    calc.open(
      t(
        "Fatigue: EN 1992-4 needs a product assessed for it, with its exponent for tension with shear. That may lie below the 1 taken here.",
        "Ermüdung: EN 1992-4 verlangt ein dafür bewertetes Produkt, mit seinem Exponenten für Zug mit Querkraft. Dieser kann unter der hier angesetzten 1 liegen.",
      ),
    );
    calc.record?.assume(
      t(
        "Fatigue (unconfirmed): the concrete takes 0.5 of its static resistance, and is checked apart from the steel.",
        "Ermüdung (unbestätigt): Der Beton trägt das 0,5-fache seines statischen Widerstands und wird getrennt vom Stahl nachgewiesen.",
      ),
    );
  }
  if (!coversConcrete) {
    calc.open(
      t(
        "Fatigue of the concrete: only EN 1992-4 and CEN/TS give a limit, up to 2·10⁶ cycles. Verify it.",
        "Ermüdung des Betons: Nur EN 1992-4 und CEN/TS nennen eine Grenze, bis 2·10⁶ Lastwechsel. Bitte nachweisen.",
      ),
      input.method === "annex" ? "method" : "cycles",
    );
  }
  const design = designLoads(input);
  const reversing = LOAD_KEYS.find((key) => Math.abs(loads[key].value) > Math.abs(design[key].value));
  if (reversing) {
    calc.open(
      t(
        "A fatigue range is larger than its design load, so that load reverses. Check the other direction as a load case.",
        "Eine Schwingbreite ist größer als ihre Bemessungslast; die Last kehrt sich also um. Die Gegenrichtung als Lastfall nachweisen.",
      ),
      LOAD_FIELDS[reversing][2],
    );
  }
  calc.record?.assume(
    t(
      "Fatigue: the ranges act together, in the design loads' directions, and their ratios add up linearly.",
      "Ermüdung: Die Schwingbreiten wirken gleichzeitig, in Richtung der Bemessungslasten; ihre Ausnutzungen werden linear addiert.",
    ),
  );
  calc.record?.detail(
    t(
      "Fatigue: use an ultrasonically tested plate ({0}).",
      "Ermüdung: ultraschallgeprüfte Platte verwenden ({0}).",
      approval.section("4.3.1.2"),
    ),
  );
}

/** Section 4.2. */
export function checkFatigue(
  calc: Calc,
  input: Plate,
  anchorage: Anchorage,
  loads: Loads,
  tension: TensionChecks,
  shear: ShearChecks,
): void {
  calc.record?.heading(t("Fatigue: steel", "Ermüdung: Stahl"));
  const ranges = {
    loads,
    tensions: studTensions(calc, input, anchorage, loads, (symbol) => `Δ${symbol}`),
    shears: spreadShear(calc, anchorage, loads, "ΔV_h"),
  };
  const A_s = calc.step("A_s", mm2, clause)`pi * ${anchorage.d} ^ 2 / 4`;
  const dN = tensionRange(calc, anchorage, ranges);
  const normal = steelMode(calc, "fatigue_tension", t("stud in tension", "Bolzen unter Zug"), "Δσ_s", dN, A_s, 100);
  const tangential = steelMode(
    calc,
    "fatigue_shear",
    t("stud in shear", "Bolzen unter Querkraft"),
    "Δτ_s",
    ranges.shears.V_h,
    A_s,
    35,
  );
  if (normal.demand.value > 0 && tangential.demand.value > 0) {
    const sum = calc.step(
      "Δβ_s",
      ratio,
      assumed,
    )`${normal.demand} / ${normal.resistance} + ${tangential.demand} / ${tangential.resistance}`;
    calc.check(
      {
        id: "fatigue_interaction",
        name: t("Fatigue: stud in tension and shear", "Ermüdung: Bolzen unter Zug und Querkraft"),
        clause: assumed,
        advice: MORE_STEEL,
      },
      sum,
      ONE,
    );
  }

  const inTension = hangersOf(input, "N");
  if (inTension && tension.hasHangers)
    checkHangers(calc, "fatigue_hanger_tension", t("tension hangers", "Rückhängung für Zug"), inTension, dN);
  for (const hung of shear.hung) {
    const { edge, hangers } = hung;
    const force = shearHangerForce(calc, input, anchorage, hung, largestShare(rowShares(anchorage, edge, loads)));
    checkHangers(
      calc,
      `fatigue_hanger_${edge.name}`,
      t("hangers, {0}", "Rückhängung, {0}", edge.label),
      hangers,
      force,
    );
  }
  if (tension.hasHangers || shear.hung.length > 0)
    calc.record?.assume(
      t(
        "Fatigue: hangers are checked for the range in their steel; their bond is checked for the static load only.",
        "Ermüdung: Die Rückhängung wird für die Schwingbreite im Stahl nachgewiesen, ihr Verbund nur für die ruhende Last.",
      ),
    );
  const coversConcrete = anchorage.method !== "annex" && input.cycles.value <= 2e6;
  if (anchorage.method !== "annex") checkConcrete(calc, input, anchorage, ranges, tension, shear);
  leaveOpen(calc, input, loads, coversConcrete);
}
