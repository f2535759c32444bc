import type { Calc } from "../../../calc/calc";
import { assumed } from "../../../calc/document";
import type { Criterion } from "../../../calc/entries";
import { t, type Text } from "../../../calc/text";
import { constant, kN, ratio, type Quantity } from "../../../calc/units";
import { utilisationOf, worstOf, type Mode } from "../anchorage";
import { approval, en1992_4 } from "../documents";
import { FORCES_CLAUSE, shearOn } from "../forces";
import { sectionOn, type Method } from "../methods";
import type { ShearChecks } from "./shear";
import type { Shears, Tensions } from "./stud-forces";
import type { Resisted } from "./tension";

export const ONE = constant("", 1);

/** The ratio of the worst of one or more modes. */
export function worstRatio(calc: Calc, symbol: string, modes: readonly Mode[]): Quantity {
  const { demand, resistance, name } = worstOf(modes) as Mode;
  return calc.step(symbol, ratio, name)`${demand} / ${resistance}`;
}

const name = t("Tension with shear", "Interaktion Zug/Querkraft");
const WITHOUT_STEEL = t("Tension and shear, without steel", "Zug und Querkraft, ohne Stahlversagen");
const ONE_HUNG = t("Only one of the two loads has hangers.", "Nur eine der beiden Lasten ist rückgehängt.");
const advice = t(
  "Relieve the governing mode in tension or in shear.",
  "Die maßgebende Versagensart bei Zug oder Querkraft entlasten.",
);

interface Forces {
  readonly tensions: Tensions;
  readonly shears: Shears;
}

/** Eq. (7.54) at the stud where it is worst, with that stud's own forces. */
function steelSum(calc: Calc, N_Rd: Quantity, V_Rd: Quantity, { tensions, shears }: Forces): Quantity {
  const studs = shears.worst.map((stud) => {
    const N = tensions.pulled.find(({ x, y }) => x === stud.x && y === stud.y)?.N ?? constant("N", 0, kN);
    return { stud, N, sum: (N.value / N_Rd.value) ** 2 + (shearOn(stud) / V_Rd.value) ** 2 };
  });
  const { stud, N } = studs.reduce((a, b) => (b.sum > a.sum ? b : a));
  const where = t("The stud at x = {0} and y = {1} mm", "Bolzen bei x = {0} und y = {1} mm", stud.x, stud.y);
  const V = calc.solved("V", kN, FORCES_CLAUSE, shearOn(stud), where);
  return calc.step("β_N,V,s", ratio, en1992_4.eq("7.54"))`(${N} / ${N_Rd}) ^ 2 + (${V} / ${V_Rd}) ^ 2`;
}

/** EN 1992-4, table 7.3: the studs' steel and the other modes apart. Gives the larger sum, where both loads act. */
export function checkApart(
  calc: Calc,
  tension: Resisted,
  shear: Resisted,
  forces: Forces,
  renamed = (criterion: Criterion): Criterion => criterion,
): Quantity | undefined {
  if (tension.steel.demand.value === 0 || shear.steel.demand.value === 0) return undefined;
  const clause = en1992_4.table("7.3");
  const named = (id: string, title: Text): Criterion => renamed({ id, name: title, clause, advice });
  calc.record?.heading(named("interaction", name).name);
  const steel = steelSum(calc, tension.steel.resistance, shear.steel.resistance, forces);
  calc.check(named("interaction_steel", t("Tension and shear, steel", "Zug und Querkraft, Stahlversagen")), steel, ONE);
  const [beta_N, beta_V] = [worstRatio(calc, "β_N", tension.others), worstRatio(calc, "β_V", shear.others)];
  const isOneHung = tension.hasHangers !== shear.hasHangers;
  if (isOneHung) {
    calc.record?.remark(ONE_HUNG);
    calc.record?.assume(
      t(
        "With hangers for one load only, the studs' steel stays out of eq. (7.57) (unconfirmed).",
        "Bei Rückhängung nur einer Last bleibt der Bolzenstahl in Gl. (7.57) außer Ansatz (unbestätigt).",
      ),
    );
  }
  const step = calc.step("β_N,V,c", ratio, clause);
  const rest = isOneHung
    ? step`${beta_N} ^ (2 / 3) + ${beta_V} ^ (2 / 3)`
    : step`min(${beta_N} ^ 1.5 + ${beta_V} ^ 1.5, (${beta_N} + ${beta_V}) / 1.2)`;
  calc.check(named("interaction", WITHOUT_STEEL), rest, ONE);
  return steel.value > rest.value ? steel : rest;
}

/** Hangers for both loads leave out the shear along an edge, which then meets hung tension as an unhung load. */
function checkUnhungEdge(calc: Calc, beta_N: Quantity, edges: readonly Mode[]): void {
  const title = t("Hung tension with an unhung edge", "Rückgehängter Zug mit nicht rückgehängtem Rand");
  const beta_edge = worstRatio(calc, "β_V,edge", edges);
  const sum = calc.step("β_N,V,edge", ratio, assumed)`${beta_N} ^ (2 / 3) + ${beta_edge} ^ (2 / 3)`;
  calc.check({ id: "interaction_edge", name: title, clause: assumed, advice }, sum, ONE);
}

export function checkInteraction(
  calc: Calc,
  method: Method,
  tension: Resisted,
  shear: ShearChecks,
  forces: Forces,
): void {
  if (tension.steel.demand.value === 0 || shear.steel.demand.value === 0) return;
  const hasUnhungEdge = tension.hasHangers && shear.hasHangers && shear.edges.length > 0;
  if (method === "en-1992-4") {
    calc.publish("interaction", checkApart(calc, tension, shear, forces) as Quantity);
    if (hasUnhungEdge) checkUnhungEdge(calc, worstRatio(calc, "β_N", tension.others), shear.edges);
    return;
  }
  const clause = method === "annex" ? approval.eq(1) : sectionOn("interaction", method);
  const combine = (id: string, title: Text, place: Text, sum: Quantity): Quantity => {
    calc.check({ id, name: title, clause: place, advice }, sum, ONE);
    return sum;
  };
  calc.record?.heading(name);
  const beta_N = worstRatio(calc, "β_N", [tension.steel, ...tension.others]);
  const beta_V = worstRatio(calc, "β_V", [shear.steel, ...shear.others]);
  const step = calc.step("β_N,V", ratio, clause);
  const steelGoverns = [tension, shear].every(({ steel, others }) =>
    others.every((mode) => utilisationOf(mode) <= utilisationOf(steel)),
  );

  if (tension.hasHangers !== shear.hasHangers) {
    calc.record?.remark(ONE_HUNG);
    return calc.publish(
      "interaction",
      combine("interaction", name, clause, step`${beta_N} ^ (2 / 3) + ${beta_V} ^ (2 / 3)`),
    );
  }
  if (hasUnhungEdge) checkUnhungEdge(calc, beta_N, shear.edges);
  if (method === "annex" || !steelGoverns)
    return calc.publish("interaction", combine("interaction", name, clause, step`${beta_N} ^ 1.5 + ${beta_V} ^ 1.5`));

  calc.publish("interaction", combine("interaction", name, clause, step`${beta_N} ^ 2 + ${beta_V} ^ 2`));
  calc.record?.assume(
    t(
      "Where steel governs both loads, the other modes must still pass with the exponent 1.5.",
      "Ist der Stahl bei beiden Lasten maßgebend, müssen die übrigen Versagensarten dennoch mit dem Exponenten 1,5 bestehen.",
    ),
  );
  const [rest_N, rest_V] = [worstRatio(calc, "β_N,c", tension.others), worstRatio(calc, "β_V,c", shear.others)];
  combine(
    "interaction_concrete",
    WITHOUT_STEEL,
    assumed,
    calc.step("β_N,V,c", ratio, assumed)`${rest_N} ^ 1.5 + ${rest_V} ^ 1.5`,
  );
}
