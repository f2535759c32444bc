import type { Calc } from "../calc/calc";
import { both, t, type Text } from "../calc/text";
import { constant, mm, type Quantity } from "../calc/units";
import { demandsOf, type ExposureClass } from "./exposure-classes";
import { NATIONAL, type Annex } from "./standard";

/** A bar whose bond needs cover. */
export interface CoveredBar {
  readonly d: Quantity;
  /** How much deeper than c_nom it lies, as behind a stirrup. */
  readonly behind?: Quantity;
}

/** Bars that lie right at the cover, as far as there are any. */
export function atCover(...diameters: (Quantity | undefined)[]): CoveredBar[] {
  return diameters.flatMap((d) => (d ? { d } : []));
}

export interface Environment {
  readonly annex: Annex;
  readonly classes: readonly ExposureClass[];
  /** What quality control takes off Δc_dev. */
  readonly reduction?: Quantity;
}

const FIVE = constant("", 5, mm);
const BOND_ALLOWANCE = constant("Δc_dev,b", 10, mm);

interface Durability {
  readonly name: ExposureClass;
  readonly c_min: number;
  readonly dc_dev: number;
  readonly isReduced: boolean;
}

function worstClass({ annex, classes }: Environment, f_ck: number): Durability {
  const all = classes.flatMap((name) => {
    const { cover } = demandsOf(name, annex);
    if (!cover) return [];
    const isReduced = f_ck >= cover[2];
    return { name, c_min: cover[0] - (isReduced ? 5 : 0), dc_dev: cover[1], isReduced };
  });
  return all.reduce((a, b) => (b.c_min + b.dc_dev > a.c_min + a.dc_dev ? b : a));
}

export function coverClause(annex: Annex): Text {
  return NATIONAL[annex].document.section("4.4.1");
}

function durableCover(calc: Calc, environment: Environment, f_ck: number): Quantity {
  const { annex, classes } = environment;
  const { name, c_min, dc_dev, isReduced } = worstClass(environment, f_ck);
  const clause = coverClause(annex);
  const table = NATIONAL[annex].document.table(annex === "DE" ? "4.4DE" : "4.4N");
  const source = isReduced
    ? t("{0}, 5 mm less for the concrete class", "{0}, 5 mm weniger wegen der Betonfestigkeit", name)
    : both(name);
  if (isReduced) {
    calc.record?.assume(
      t(
        "Cover: c_min,dur is 5 mm less for the stronger concrete. That rule rests on one secondary source.",
        "Betondeckung: c_min,dur ist wegen der höheren Festigkeit um 5 mm vermindert. Diese Regel beruht auf einer einzigen Sekundärquelle.",
      ),
    );
  }
  const terms = [calc.lookup("c_min,dur", mm, table, c_min, source)];
  const wear = classes.filter((one) => one.startsWith("XM")).at(-1);
  if (wear) terms.push(calc.lookup("Δc_XM", mm, clause, 5 * Number(wear[2]), both(wear)));
  terms.push(calc.lookup("Δc_dev", mm, clause, dc_dev, both(name)));
  return calc.combine("c_dur", mm, clause, "sum", terms);
}

const bondNeed = ({ d, behind }: CoveredBar): number => d.value - (behind?.value ?? 0);

/** The least c_nom for durability and for the bond of each bar. With `f_ck`, stronger concrete counts. */
export function leastCover(calc: Calc, environment: Environment, bars: readonly CoveredBar[], f_ck = 0): Quantity {
  const { annex, reduction } = environment;
  const clause = coverClause(annex);
  const terms = [durableCover(calc, environment, f_ck)];
  const worst = [...bars].sort((a, b) => bondNeed(b) - bondNeed(a))[0];
  if (worst) {
    const step = calc.step("c_b", mm, clause);
    const { d, behind } = worst;
    terms.push(behind ? step`${d} + ${BOND_ALLOWANCE} - ${behind}` : step`${d} + ${BOND_ALLOWANCE}`);
  }
  calc.record?.assume(
    t(
      "Cover: for 50 years, aggregate up to 32 mm, and the bars named here. It suits the fire rating and the member's other bars.",
      "Betondeckung: für 50 Jahre, Größtkorn bis 32 mm und die hier genannten Stäbe. Sie genügt für den Brandschutz und die übrigen Stäbe des Bauteils.",
    ),
  );
  if (!reduction?.value) return calc.combine("c_nom,min", mm, clause, "max", terms);
  calc.record?.assume(
    t(
      "Cover: Δc_dev is reduced, which needs quality control that measures the cover. For the German annex this rule is unconfirmed.",
      "Betondeckung: Δc_dev ist vermindert; das setzt eine Qualitätskontrolle mit Messung der Betondeckung voraus. Für den deutschen Anhang ist die Regel unbestätigt.",
    ),
  );
  const unreduced = calc.combine("c_nom,0", mm, clause, "max", terms);
  return calc.step("c_nom,min", mm, clause)`${unreduced} - ${reduction}`;
}

export function roundedCover(calc: Calc, annex: Annex, least: Quantity): Quantity {
  return calc.step("c_nom", mm, coverClause(annex))`ceil(${least} / ${FIVE}) * ${FIVE}`;
}
