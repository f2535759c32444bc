import type { Calc } from "../../../calc/calc";
import { t } from "../../../calc/text";
import { constant, kN, mm2, type Quantity } from "../../../calc/units";
import { f_yk } from "../../../eurocode/steel";
import {
  checked,
  concreteFactor,
  pullOutResistance,
  steelResistance,
  tensionTable,
  worstOf,
  type Anchorage,
  type Mode,
} from "../anchorage";
import { blowOutModes } from "../blow-out";
import { coneClause, coneResistance, type Cone, type Eccentricity } from "../cone";
import { approval, cenTs, en1992_4 } from "../documents";
import { FORCES_CLAUSE, tensionOffset, type Pulled } from "../forces";
import { lines } from "../layout";
import { sectionOn } from "../methods";
import { momentFactor } from "../moment-factor";
import { subgroupsOf, weakerSubgroup } from "../subgroups";
import type { Plate } from "./fields";
import { unlappedEnds, type Setting } from "./hangers";
import type { Legs } from "./leg-room";
import type { Tensions } from "./stud-forces";
import { tensionHangers } from "./tension-hangers";

/** The checks of one kind of load. */
export interface Resisted {
  readonly steel: Mode;
  readonly others: readonly Mode[];
  readonly hasHangers: boolean;
}

export interface TensionChecks extends Resisted {
  readonly cone?: Cone;
  readonly legs?: Legs;
}

export const CONE = t("Concrete cone", "Betonausbruch");
export const LARGER = t("Use larger or more studs.", "Größere oder mehr Bolzen wählen.");

const ECCENTRICITIES = (["x", "y"] as const).map((axis) => ({ axis, factor: `ψ_ec,N,${axis}`, offset: `e_N,${axis}` }));

/** The cone of the tensioned studs, with their eccentricity. */
export function coneOf(calc: Calc, anchorage: Anchorage, pulled: readonly Pulled[]): Cone {
  const eccentricities: Eccentricity[] = [];
  for (const { axis, factor, offset } of ECCENTRICITIES) {
    if (lines(pulled, axis).length > 1) eccentricities.push({ factor, e: tensionOffset(calc, offset, pulled, axis) });
  }
  return coneResistance(calc, anchorage, pulled, eccentricities);
}

export function coneMode(calc: Calc, anchorage: Anchorage, demand: Quantity, { N_Rk_c }: Cone): Mode {
  const clause = coneClause(anchorage);
  const advice = t(
    "Use longer studs, set them further apart or from the edges, or add hangers.",
    "Längere Bolzen, größere Achs- oder Randabstände oder eine Rückhängung wählen.",
  );
  return {
    id: "cone",
    name: CONE,
    clause,
    advice,
    demand,
    resistance: calc.step("N_Rd,c", kN, clause)`${N_Rk_c} / ${concreteFactor(anchorage)}`,
  };
}

/** A part of the tensioned studs whose own cone is worse than the group's. */
export function weakerCone(calc: Calc, anchorage: Anchorage, whole: Mode, pulled: readonly Pulled[]): Mode[] {
  return weakerSubgroup(
    calc,
    whole,
    subgroupsOf(anchorage.layout, pulled, 1.5 * anchorage.h_ef.value),
    (into, part) => {
      const demand = into.combine(
        "N_part",
        kN,
        FORCES_CLAUSE,
        "sum",
        part.map(({ N }) => N),
      );
      return coneMode(into, anchorage, demand, coneOf(into, anchorage, part));
    },
  );
}

/** Annex 19: with hangers, the cone must still hold in service. */
function serviceCone(calc: Calc, anchorage: Anchorage, service: Tensions): Mode {
  const clause = approval.annex(19, "3.6");
  const name = t("Concrete cone in service", "Betonausbruch unter Gebrauchslast");
  calc.record?.heading(name);
  const resistance = calc.step("N_Rd,c,ser", kN, clause)`${coneOf(calc, anchorage, service.pulled).N_Rk_c} / 1.3`;
  const advice = t(
    "Give the service loads, or use longer studs.",
    "Gebrauchslasten angeben oder längere Bolzen wählen.",
  );
  return { id: "cone_service", name, clause, advice, demand: service.N_g, resistance };
}

/** EN 1992-4, 7.2.1.2: hangers that lap no bars of the member end in a cone of their own. */
function checkHangerEnds(calc: Calc, input: Plate, anchorage: Anchorage, { pulled, N_g }: Tensions): Mode[] {
  const [clause, h_ef] = [sectionOn("tensionHangers", "en-1992-4"), unlappedEnds(input)];
  if (input.hangers_lapped) {
    calc.record?.detail(
      t(
        "Lap the tension hangers with the member's bars ({0}).",
        "Die Zug-Rückhängung mit der Bauteilbewehrung übergreifen ({0}).",
        clause,
      ),
    );
    return [];
  }
  if (!h_ef) {
    calc.open(
      t(
        "Tension hangers: lap them with the member's bars (hangers_lapped), or give the depth of their ends (h_hanger_N) to check the cone from there.",
        "Zug-Rückhängung: mit der Bauteilbewehrung übergreifen (hangers_lapped) oder die Tiefe der Enden angeben (h_hanger_N), um den Ausbruchkegel von dort nachzuweisen.",
      ),
      "h_hanger_N",
    );
    return [];
  }
  const name = t("Concrete cone from the hangers' ends", "Betonausbruch ab den Enden der Rückhängung");
  const advice = t(
    "Lead the hangers deeper, or lap them with the member's bars.",
    "Die Rückhängung tiefer führen oder mit der Bauteilbewehrung übergreifen.",
  );
  calc.record?.heading(name);
  calc.record?.detail(
    t("Lead the tension hangers to a depth of at least {0}.", "Die Zug-Rückhängung mindestens {0} tief führen.", h_ef),
  );
  const deeper = { ...anchorage, h_ef };
  const cone = coneMode(calc, deeper, N_g, coneOf(calc, deeper, pulled));
  const whole = checked(calc, { ...cone, id: "cone_hanger_ends", name, clause, advice });
  return [whole, ...weakerCone(calc, deeper, whole, pulled).map((mode) => checked(calc, { ...mode, advice }))];
}

function splitting(calc: Calc, { method, isUncracked, layout }: Anchorage, N_g: Quantity): void {
  const isEn = method === "en-1992-4";
  const isExempt = isEn && isUncracked && layout.edges.length === 0;
  if (isExempt)
    return calc.record?.assume(
      t(
        "Splitting of uncracked concrete needs no check, since no edge is given.",
        "Spalten des ungerissenen Betons braucht keinen Nachweis, da kein Rand angegeben ist.",
      ),
    );
  calc.record?.heading(t("Splitting", "Spalten"));
  const clause = method === "annex" ? approval.eq(4) : sectionOn("splitting", method);
  const A_s = calc.step("A_s,split", mm2, clause)`0.5 * ${N_g} / (${f_yk} / ${constant("γ_Mh", 1.15)})`;
  calc.record?.detail(
    t(
      "Against splitting: {0} of steel at the studs, in at least three bars no more than 150 mm apart and anchored beyond them. Slabs and walls need it both ways, on each face in tension; near an edge also as edge bars with hangers.",
      "Gegen Spalten: {0} Bewehrung an den Bolzen, mindestens drei Stäbe im Abstand bis 150 mm, dahinter verankert. In Platten und Wänden in beiden Richtungen, an jeder gezogenen Seite; in Randnähe auch als Randbewehrung mit Rückhängung.",
      A_s,
    ),
  );
  if (isEn)
    calc.record?.detail(
      t(
        "The steel against splitting must hold cracks to 0.3 mm ({0}).",
        "Die Spaltbewehrung muss die Rissbreite auf 0,3 mm begrenzen ({0}).",
        clause,
      ),
    );
  if (method === "annex")
    calc.record?.detail(
      t(
        "A mesh of Ø8 B500B at 150 mm both ways at the studs replaces that steel ({0}).",
        "Eine kreuzweise Bewehrung Ø8/150 B500B an den Bolzen ersetzt diese Bewehrung ({0}).",
        approval.annex(19, "3.5"),
      ),
    );
  if (isUncracked)
    calc.open(
      t(
        "Splitting of uncracked concrete: verify it by {0}.",
        "Spalten des ungerissenen Betons: nach {0} nachweisen.",
        (isEn ? en1992_4 : cenTs).name,
      ),
      "uncracked",
    );
}

export function checkTension(
  calc: Calc,
  input: Plate,
  anchorage: Anchorage,
  setting: Setting,
  tensions: Tensions,
  service: Tensions,
): TensionChecks {
  const { method, stud } = anchorage;
  const { N_h, N_g, pulled } = tensions;
  const clause = tensionTable(method);
  calc.record?.heading(t("Tension: steel and pull-out", "Zug: Stahl und Herausziehen"));
  const N_Rd_s = steelResistance(calc, "tension", method, stud, input.stainless);
  const steel = checked(calc, {
    id: "steel_tension",
    name: t("Steel in tension", "Stahlversagen, Zug"),
    clause,
    advice: LARGER,
    demand: N_h,
    resistance: N_Rd_s,
  });
  const N_Rd_p = pullOutResistance(calc, method, stud, setting.concrete);
  const others = [
    checked(calc, {
      id: "pull_out",
      name: t("Pull-out", "Herausziehen"),
      clause,
      advice: LARGER,
      demand: N_h,
      resistance: N_Rd_p,
    }),
  ];
  if (pulled.length === 0) return { steel, others, hasHangers: false };

  const { legs, modes = [] } = tensionHangers(calc, input, anchorage, setting, N_h) ?? {};
  const hung = modes.length > 0;
  for (const mode of modes) others.push(checked(calc, mode));
  calc.record?.heading(CONE);
  const isEn = method === "en-1992-4";
  const pressed = isEn ? { ...anchorage, psi_M: momentFactor(calc, anchorage, pulled, tensions.plate) } : anchorage;
  const cone = coneOf(calc, pressed, pulled);
  const unaided = coneMode(calc, anchorage, N_g, cone);
  calc.publish("A_c_N", cone.A_c_N);
  calc.publish("N_Rd_c", unaided.resistance);
  if (!hung)
    others.push(
      checked(calc, unaided),
      ...weakerCone(calc, pressed, unaided, pulled).map((mode) => checked(calc, mode)),
    );
  else
    calc.record?.remark(
      t(
        "The hangers carry the design load in the cone's place.",
        "Die Rückhängung trägt die Bemessungslast anstelle des Betons.",
      ),
    );
  if (hung && isEn) others.push(...checkHangerEnds(calc, input, anchorage, tensions));
  if (hung && method === "annex") others.push(checked(calc, serviceCone(calc, anchorage, service)));

  const blowOuts: Mode[] = [];
  for (const mode of blowOutModes(calc, anchorage, input.h, pulled)) blowOuts.push(checked(calc, mode));
  const worst = worstOf(blowOuts.filter(({ id }) => !id.endsWith("_alone")));
  if (worst) calc.publish("N_Rd_cb", worst.resistance);
  splitting(calc, anchorage, N_g);
  return { steel, others: [...others, ...blowOuts], hasHangers: hung, cone, legs };
}
