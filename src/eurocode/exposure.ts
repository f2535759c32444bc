import type { Cage, Role } from "../cage/cage";
import { Calc } from "../calc/calc";
import { assumed, geometry } from "../calc/document";
import { joined, t } from "../calc/text";
import { constant, mm, MPa, type Quantity } from "../calc/units";
import type { Derivation } from "../design/derivation";
import { lengthField } from "../input/fields";
import { CONCRETE_CLASSES, CONCRETE_EXPOSURE, cylinderStrength, type ConcreteClass } from "./concrete";
import { classesIn, demandsOf, exposureField } from "./exposure-classes";
import { coverClause, leastCover, roundedCover, type CoveredBar, type Environment } from "./exposure-cover";
import { NATIONAL, type Annex } from "./standard";

const fields = {
  exposure: exposureField,
  dc_dev: lengthField(t("Reduction of the cover's allowance", "Abminderung des Vorhaltemaßes"), {
    symbol: "Δc",
    among: [0, 5],
    advanced: true,
    isLate: true,
    help: t(
      "With exposure classes: 5 where quality control measures the cover, as in a precast plant.",
      "Mit Expositionsklassen: 5, wenn eine Qualitätskontrolle die Betondeckung misst, etwa im Fertigteilwerk.",
    ),
  }),
};

interface Exposed {
  readonly exposure?: string;
  readonly dc_dev?: Quantity;
  readonly national?: Annex;
  readonly concrete?: ConcreteClass;
  readonly c_nom?: Quantity;
  readonly w_max?: Quantity;
}

interface Options<Input> {
  /** Without it, the design's `national`. */
  readonly annex?: Annex;
  /** The bars that the input settles, as far as it is sized. */
  bars(input: Partial<Input>): readonly CoveredBar[];
  /** Where the calculation chooses stirrups: the thickest that it may. */
  readonly stirrupsUpTo?: number;
  /** The kind has `w_max`. */
  readonly cracks?: boolean;
}

function checkConcrete(calc: Calc, { annex, classes }: Environment, concrete: ConcreteClass): void {
  const worst = classes.reduce((a, b) => (demandsOf(b, annex).f_ck > demandsOf(a, annex).f_ck ? b : a));
  const [least, f_ck] = [demandsOf(worst, annex).f_ck, cylinderStrength(concrete)];
  const needed = CONCRETE_CLASSES.find((name) => cylinderStrength(name) === least) as ConcreteClass;
  const criterion = {
    id: CONCRETE_EXPOSURE,
    name: t("Concrete class for {0}", "Betonfestigkeitsklasse für {0}", worst),
    clause: NATIONAL[annex].document.table(annex === "DE" ? "E.1DE" : "E.1N"),
    advice: t("{0} needs at least {1}.", "{0} erfordert mindestens {1}.", worst, needed),
  };
  calc.rule(criterion, constant("f_ck,min", least, MPa), "≤", constant("f_ck", f_ck, MPa));
  if (annex === "EN") {
    calc.record?.assume(
      t(
        "The least concrete classes of table E.1N are unconfirmed. Where readings differ, the higher is taken.",
        "Die Mindestfestigkeitsklassen der Tab. E.1N sind unbestätigt. Bei abweichenden Lesarten gilt die höhere.",
      ),
    );
  }
  const aerated = classes.filter((name) => name === "XF4" || (["XF2", "XF3"].includes(name) && f_ck < 35));
  if (aerated.length > 0)
    calc.open(t("{0}: specify air-entrained concrete.", "{0}: Luftporenbeton vorschreiben.", joined(aerated)));
  if (classes.some((name) => name.startsWith("XM")))
    calc.open(t("Abrasion: verify the concrete for it.", "Verschleiß: den Beton dafür nachweisen."));
}

/** A given limit holds where it is the stricter one. */
function crackLimit(calc: Calc, { annex, classes }: Environment, given: Quantity | undefined): Quantity {
  const table = NATIONAL[annex].document.table(annex === "DE" ? "7.1DE" : "7.1N");
  const corroding = classes.filter((name) => demandsOf(name, annex).cover);
  const limit = corroding.every((name) => name === "X0" || name === "XC1") ? 0.4 : 0.3;
  if (classes.includes("XD3")) {
    calc.open(
      t(
        "XD3: verify whether cracks need further protection, such as a coating.",
        "XD3: prüfen, ob Risse weiteren Schutz brauchen, etwa eine Beschichtung.",
      ),
    );
  }
  if (given && given.value <= limit) return given;
  const source = given
    ? t("{0}; it holds in place of the given {1}", "{0}; gilt statt der angegebenen {1}", joined(corroding), given)
    : joined(corroding);
  return calc.lookup("w_max", mm, table, limit, source);
}

const OUTERMOST: readonly Role[] = ["stirrup", "u-bar", "hanger"];

function thickestStirrup({ steel }: Cage): number {
  const rods = steel.flatMap(({ pieces }) => pieces.filter(({ role }) => OUTERMOST.includes(role)));
  return Math.max(0, ...rods.map((piece) => ("d" in piece ? piece.d : 0)));
}

/** Lets exposure classes give or check a kind's cover, its concrete class and the crack width allowed. */
export function exposureClasses<Input>(options: Options<Input>): Derivation {
  const { stirrupsUpTo, cracks } = options;
  const environmentOf = ({ exposure = "", national = "EN", dc_dev }: Exposed): Environment => ({
    annex: options.annex ?? national,
    classes: classesIn(exposure),
    reduction: dc_dev,
  });
  const barsOf = (input: Exposed): CoveredBar[] => [...options.bars(input as Partial<Input>)];

  /** It depends on neither load nor concrete, so that all load cases of a connection get the same. */
  function derivedCover(calc: Calc, input: Exposed, environment: Environment): Quantity {
    const bars = barsOf(input);
    const source = t("Thickest stirrup that may be chosen", "Dickster Bügel, der gewählt werden kann");
    if (stirrupsUpTo) bars.push({ d: calc.lookup("d_sw,max", mm, assumed, stirrupsUpTo, source) });
    return roundedCover(calc, environment.annex, leastCover(calc, environment, bars));
  }

  return {
    fields,
    sources: ["exposure"],
    derives: cracks ? ["c_nom", "w_max"] : ["c_nom"],
    derive(calc, input: Exposed) {
      const environment = environmentOf(input);
      calc.record?.heading(t("Durability", "Dauerhaftigkeit"));
      if (input.concrete) checkConcrete(calc, environment, input.concrete);
      const c_nom = input.c_nom ?? derivedCover(calc, input, environment);
      return { c_nom, w_max: cracks ? crackLimit(calc, environment, input.w_max) : undefined };
    },
    verify(calc, input: Exposed, cage) {
      const { c_nom, concrete } = input;
      if (!c_nom || !concrete) return;
      const environment = environmentOf(input);
      calc.record?.heading(t("Concrete cover", "Betondeckung"));
      const bars = barsOf(input);
      const suffices = (covered: readonly CoveredBar[]): boolean =>
        leastCover(Calc.scratch(), environment, covered).value <= c_nom.value;
      // The cage is costly, so it is built only where its stirrups can decide.
      const mayDecide = stirrupsUpTo && calc.passes && !suffices([{ d: constant("", stirrupsUpTo, mm) }]);
      const source = t("Thickest stirrup placed", "Dickster eingebauter Bügel");
      if (mayDecide) bars.push({ d: calc.lookup("d_sw,max", mm, geometry, thickestStirrup(cage()), source) });
      const least = leastCover(calc, environment, bars, suffices([]) ? 0 : cylinderStrength(concrete));
      const criterion = {
        id: "cover_exposure",
        name: t("Cover for exposure and bond", "Betondeckung für Exposition und Verbund"),
        clause: coverClause(environment.annex),
        advice: t("Increase c_nom, or leave it blank.", "c_nom vergrößern oder leer lassen."),
      };
      calc.rule(criterion, least, "≤", c_nom);
    },
  };
}
