import type { Calc } from "../calc/calc";
import { citable } from "../calc/document";
import { both, mention, t, type Text } from "../calc/text";
import { constant, kN, kNPerM, ratio, type Quantity, type Unit } from "../calc/units";
import type { Derivation } from "../design/derivation";
import { choiceField, numberField, type FieldSpecs } from "../input/fields";
import type { AnyInput } from "../input/reading";

const basis = citable({
  name: both("EN 1990"),
  title: t(
    "Eurocode: Basis of structural design (for characteristic loads; values taken from secondary sources)",
    "Eurocode: Grundlagen der Tragwerksplanung (für charakteristische Lasten; Werte aus Sekundärquellen)",
  ),
  edition: both("2002 + A1:2005"),
});

const gamma_G = constant("γ_G", 1.35);
const gamma_Q = constant("γ_Q", 1.5);

type Factors = readonly [psi_0: number, psi_2: number, label: Text, ...aliases: string[]];

/** Table A1.1. The German annex has the same values, and adds the last row. */
const CATEGORIES = {
  A: [0.7, 0.3, t("A, dwellings", "A, Wohnräume")],
  B: [0.7, 0.3, t("B, offices", "B, Büros")],
  C: [0.7, 0.6, t("C, assembly", "C, Versammlung")],
  D: [0.7, 0.6, t("D, shops", "D, Verkauf")],
  E: [1, 0.8, t("E, storage", "E, Lager")],
  F: [0.7, 0.6, t("F, vehicles to 30 kN", "F, Fahrzeuge bis 30 kN")],
  G: [0.7, 0.3, t("G, vehicles to 160 kN", "G, Fahrzeuge bis 160 kN")],
  H: [0, 0, t("H, roofs", "H, Dächer")],
  snow: [0.5, 0, t("snow to 1000 m", "Schnee bis 1000 m"), "Schnee"],
  "snow-high": [0.7, 0.2, t("snow above 1000 m", "Schnee über 1000 m")],
  wind: [0.6, 0, t("wind", "Wind")],
  other: [0.8, 0.5, t("other", "sonstige")],
} as const satisfies Record<string, Factors>;
type Category = keyof typeof CATEGORIES;

// "B, offices" is also read as "offices".
const OPTIONS = Object.entries(CATEGORIES).map(([value, [, , label, ...aliases]]) => ({
  value,
  label,
  aliases: [...aliases, ...[label.en, label.de].flatMap((words) => words.split(", ").slice(1))],
}));
/** A load that was rounded by hand is not below its combination. */
const ROUNDING = 0.999;

type Keys = readonly [permanent: string, first: string, second: string];

function fieldsFor([G, Q, Q2]: Keys, unit: Unit, design: string): FieldSpecs {
  const load = { min: 0, isLate: true };
  const category = { ofLoad: true, isLate: true, help: t("Blank counts as E.", "Leer gilt als E.") };
  return {
    [G]: numberField(t("Permanent load", "Ständige Last"), unit, {
      ...load,
      help: t(
        "Characteristic. With it, a blank {0} is combined by EN 1990.",
        "Charakteristisch. Damit wird ein leeres {0} nach EN 1990 kombiniert.",
        design,
      ),
    }),
    [Q]: numberField(t("Variable load", "Veränderliche Last"), unit, {
      ...load,
      aliases: [`${Q}1`],
      help: t("Characteristic.", "Charakteristisch."),
    }),
    category: choiceField(t("Category of the variable load", "Kategorie der veränderlichen Last"), OPTIONS, category),
    [Q2]: numberField(t("Second variable load", "Zweite veränderliche Last"), unit, { ...load, advanced: true }),
    category_2: choiceField(t("Category of the second load", "Kategorie der zweiten Last"), OPTIONS, {
      ...category,
      advanced: true,
    }),
  };
}

interface Variable {
  readonly Q: Quantity;
  readonly category: Category | undefined;
  readonly number: number;
}

function factor(calc: Calc, index: 0 | 2, { category, number }: Variable): Quantity {
  const [psi_0, psi_2, label] = CATEGORIES[category ?? "E"];
  if (category === "H" || category === "other") {
    calc.record?.assume(
      t(
        "The factors ψ of the category “{0}” rest on one secondary source. Confirm them.",
        "Die Beiwerte ψ der Kategorie „{0}“ beruhen auf einer einzigen Sekundärquelle. Bitte bestätigen.",
        label,
      ),
    );
  }
  const source = category ? label : t("no category given: as {0}", "ohne Kategorie: wie {0}", label);
  return calc.lookup(`ψ_${index},${number}`, ratio, basis.table("A1.1"), index === 0 ? psi_0 : psi_2, source);
}

/** Equation (6.10), with each variable load leading in turn. */
function fundamental(calc: Calc, symbol: string, G: Quantity, [first, second]: readonly Variable[]): Quantity {
  const clause = basis.eq("6.10");
  if (!first) return calc.step(symbol, G.unit, clause)`${gamma_G} * ${G}`;
  if (!second) return calc.step(symbol, G.unit, clause)`${gamma_G} * ${G} + ${gamma_Q} * ${first.Q}`;
  calc.record?.assume(
    t(
      "The two variable loads are independent of each other.",
      "Die beiden veränderlichen Lasten sind voneinander unabhängig.",
    ),
  );
  const led = ({ Q, number }: Variable, other: Variable): Quantity => {
    const psi_0 = factor(calc, 0, other);
    const step = calc.step(`E_d,${number}`, G.unit, clause);
    return step`${gamma_G} * ${G} + ${gamma_Q} * ${Q} + ${gamma_Q} * ${psi_0} * ${other.Q}`;
  };
  return calc.combine(symbol, G.unit, clause, "max", [led(first, second), led(second, first)]);
}

function quasiPermanent(calc: Calc, symbol: string, G: Quantity, variables: readonly Variable[]): Quantity {
  calc.record?.assume(
    t(
      "The quasi-permanent load is G + Σ ψ_2 Q (EN 1990 eq. 6.16b, unconfirmed).",
      "Die quasi-ständige Last ist G + Σ ψ_2 Q (EN 1990 Gl. 6.16b, unbestätigt).",
    ),
  );
  const terms = variables.flatMap((variable) => [factor(calc, 2, variable), variable.Q]);
  const parts = ["", ...variables.flatMap(() => ["+", "*"]), ""];
  return calc.step(symbol, G.unit, basis.eq("6.16b"))(parts, G, ...terms);
}

/** A given load counts as given. */
function settled(calc: Calc, input: AnyInput, key: string, combination: Quantity): Quantity {
  const given = input[key] as Quantity | undefined;
  if (given && given.value < ROUNDING * combination.value) {
    calc.open(
      t(
        "{0} = {1} is below the combination of the characteristic loads, {2}. Confirm it, or leave it blank.",
        "{0} = {1} liegt unter der Kombination der charakteristischen Lasten, {2}. Bitte bestätigen oder leer lassen.",
        mention(key),
        given,
        combination,
      ),
      key,
    );
  }
  return given ?? combination;
}

interface Options {
  /** The key of the quasi-permanent load, where the kind has one. */
  readonly lasting?: string;
  /** The load is in kN/m. */
  readonly perMetre?: boolean;
}

/** Lets a kind's one vertical design load follow from a permanent and up to two variable loads. */
export function characteristicLoads(design: string, { lasting, perMetre }: Options = {}): Derivation {
  const keys: Keys = perMetre ? ["g_k", "q_k", "q_k2"] : ["G_k", "Q_k", "Q_k2"];
  const [permanent] = keys;
  const loadsIn = (input: AnyInput): (Quantity | undefined)[] => keys.map((key) => input[key] as Quantity | undefined);
  return {
    fields: fieldsFor(keys, perMetre ? kNPerM : kN, design),
    sources: keys,
    derives: lasting ? [design, lasting] : [design],
    documents: [basis],
    validate(input, reject) {
      if (input[design]) return;
      if (!input[permanent])
        reject(permanent, t("a value is required, or else {0}.", "Angabe erforderlich, oder {0}.", mention(design)));
      else if (loadsIn(input).every((load) => !load?.value))
        reject(permanent, t("one of the loads must be above 0.", "eine der Lasten muss größer als 0 sein."));
    },
    derive(calc, input) {
      const [G, ...Qs] = loadsIn(input);
      if (!G) {
        const unused = t(
          "The variable loads were not used: give {0} with them.",
          "Die veränderlichen Lasten wurden nicht verwendet: dazu {0} angeben.",
          mention(permanent),
        );
        calc.open(unused, permanent);
        return {};
      }
      const categories = [input.category, input.category_2] as (Category | undefined)[];
      const variables = Qs.flatMap((Q, at) => (Q?.value ? { Q, category: categories[at], number: at + 1 } : []));
      calc.record?.heading(t("Combination of loads", "Lastkombination"));
      calc.record?.assume(
        t(
          "The combination is for persistent and transient situations, with all loads unfavourable. It gives the vertical load only: other forces are not factored.",
          "Die Kombination gilt für ständige und vorübergehende Situationen; alle Lasten wirken ungünstig. Sie liefert nur die Vertikallast: Andere Kräfte erhalten keine Beiwerte.",
        ),
      );
      const E_d = fundamental(calc, input[design] ? "E_d" : design, G, variables);
      const values = { [design]: settled(calc, input, design, E_d) };
      if (!lasting) return values;
      const E_perm = quasiPermanent(calc, input[lasting] ? "E_d,perm" : lasting, G, variables);
      return { ...values, [lasting]: settled(calc, input, lasting, E_perm) };
    },
  };
}
