import type { Calc } from "../../../calc/calc";
import { barWeight, type Part } from "../../../cage/part";
import { assumed, geometry } from "../../../calc/document";
import { both, t } from "../../../calc/text";
import { constant, mm, type Quantity } from "../../../calc/units";
import { characteristicStrength, checkCover, withinStandard } from "../../../eurocode/concrete";
import { designYield } from "../../../eurocode/steel";
import { CUT, legAnchorage } from "../anchorage";
import { stateAnnex } from "../annex";
import { singleDimensions } from "../dimensions";
import { catalogue } from "../documents";
import { checkDowel, checkMovement, DOWEL } from "../dowel";
import { firePads } from "../fire";
import { typeNamed, type DowelType } from "../types";
import type { Single } from "./fields";
import { plainResistance, reinforcedResistance, reinforcedTable } from "./resistance";

export interface SingleOutcome {
  readonly type: DowelType;
  /** Of the dowel itself. */
  readonly parts: Part[];
  /** Of the suspension stirrups, which plain concrete has none of. */
  readonly leg?: Quantity;
}

/** The dowel is the same in every socket, so the socket alone makes it a V type. */
function typeWithSocket({ type, socket, transverse }: Single): DowelType {
  const named = typeNamed(type);
  return !named.transverse && (socket ? socket === "SV" : transverse) ? typeNamed(`${type} V`) : named;
}

/** The catalogue gives these limits for plain concrete only. Reinforced concrete that keeps them is on the safe side. */
function checkDistances(calc: Calc, { plain, a_D, a_r, c_nom }: Single, type: DowelType): void {
  const clause = catalogue.page(18);
  const diameter = constant("Ø", type.size, mm);
  calc.record?.heading(t("Spacing and edge distance", "Achs- und Randabstand"));
  // V_Rd,c counts on a stirrup at either side of the dowel.
  const room = (key: string): Quantity => {
    const { l_c, bar } = reinforcedTable(type);
    const width = Math.max(l_c + bar, singleDimensions(type).plate_width);
    const over = t("Width over the stirrups or the nailing plate", "Breite über die Bügel oder die Nagelplatte");
    const b_A = calc.lookup("b_A", mm, catalogue.page("17, 20"), width, over);
    return key === "a_D" ? b_A : calc.step("a_r,A", mm, geometry)`${b_A} / 2 + ${c_nom}`;
  };
  const limits = [
    {
      id: "spacing",
      key: "a_D",
      name: t("Dowel spacing", "Dornabstand"),
      given: a_D,
      least: calc.step("a_D,min", mm, clause)`16 * ${diameter}`,
    },
    {
      id: "edge_distance",
      key: "a_r",
      name: t("Edge distance", "Randabstand"),
      given: a_r,
      least: calc.step("a_r,min", mm, clause)`8 * ${diameter}`,
    },
  ];
  for (const { id, key, name, given, least } of limits) {
    if (!given)
      calc.open(
        t(
          "{0}: give {1}. From {2} on it needs no further proof.",
          "{0}: {1} angeben. Ab {2} ist kein weiterer Nachweis nötig.",
          name,
          key,
          least,
        ),
        key,
      );
    else if (plain || given.value >= least.value)
      calc.rule(
        {
          id,
          name,
          clause,
          advice: t("Increase {0}, or choose a thinner dowel.", "{0} vergrößern oder einen dünneren Dorn wählen.", key),
        },
        least,
        "≤",
        given,
      );
    else {
      const advice = t(
        "Increase {0}, to leave room for socket and stirrups.",
        "{0} vergrößern, damit Hülse und Bügel Platz haben.",
        key,
      );
      if (!calc.rule({ id, name, clause: catalogue.page(20), advice }, room(key), "≤", given)) continue;
      calc.open(
        t(
          "{0}: {1} is below the {2} of plain concrete, and the catalogue gives no limit for reinforced concrete. Verify the concrete.",
          "{0}: {1} liegt unter den {2} des unbewehrten Betons; für Stahlbeton nennt der Katalog keine Grenze. Beton nachweisen.",
          name,
          given,
          least,
        ),
        key,
      );
    }
  }
}

/** The tables hold for 30 mm of cover. With more, they are read for a thinner member with the same stirrups. */
function tabulatedThickness(calc: Calc, { h, c_nom }: Single): Quantity {
  const tabulated = constant("", 30, mm);
  if (c_nom.value <= tabulated.value) return h;
  calc.record?.assume(
    t(
      "The tables hold for 30 mm of cover. They are read for a member with the same stirrups and that cover.",
      "Die Tabellen gelten für 30 mm Betondeckung. Abgelesen wird für ein Bauteil mit denselben Bügeln und dieser Deckung.",
    ),
  );
  return calc.step("h_eff", mm, assumed)`${h} - 2 * (${c_nom} - ${tabulated})`;
}

/** Returns the length of the stirrups' legs. */
function reinforce(calc: Calc, { h, f, c_nom, concrete, national }: Single, type: DowelType): Quantity {
  const { bar, l_c } = reinforcedTable(type);
  const { L, L_H } = singleDimensions(type);
  calc.record?.heading(t("Suspension stirrups", "Rückhängebügel"));
  const read = (symbol: string, page: number, value: number): Quantity =>
    calc.lookup(symbol, mm, catalogue.page(page), value, both(type.name));
  const d_s = read("d_s", 20, bar);
  const name = t("Cover leaves the stirrups beside the dowel", "Betondeckung lässt die Bügel neben dem Dorn");
  const advice = t("Reduce the cover.", "Betondeckung verringern.");
  const most = calc.step("c_max", mm, geometry)`${read("L", 17, L)} - ${read("L_H", 17, L_H)} - ${f} - ${d_s}`;
  calc.rule({ id: "cover", name, clause: geometry, advice }, c_nom, "≤", most);
  const l_bd = legAnchorage(
    calc,
    { h, national },
    characteristicStrength(calc, withinStandard(concrete)),
    designYield(calc),
    d_s,
  );
  calc.record?.assume(
    t(
      "The stirrups' legs reach l_bd beyond a cone of h / 2.",
      "Die Bügelschenkel reichen um l_bd über einen Ausbruchkegel von h / 2 hinaus.",
    ),
  );
  const leg = calc.step("l_A", mm, assumed)`${CUT} * ceil((${h} / 2 + ${l_bd}) / ${CUT})`;
  calc.record?.detail(
    t(
      "In both members: 2 suspension stirrups Ø{0}, {1} mm apart with the dowel between them and with legs of {2}, and 2 edge bars Ø{0} along the joint ({3}).",
      "In beiden Bauteilen: 2 Rückhängebügel Ø{0} im Abstand {1} mm beiderseits des Dorns, Schenkel {2}, und 2 Randlängsstäbe Ø{0} ({3}).",
      bar,
      l_c,
      leg,
      catalogue.page(20),
    ),
  );
  return leg;
}

function dowelAndSocket(calc: Calc, { material, socket, fire }: Single, type: DowelType): Part[] {
  const { diameter, L, L_H } = singleDimensions(type);
  const sleeve = `HSD-${type.transverse ? "SV" : (socket ?? "S")}`;
  calc.record?.detail(
    t(
      "HSD-D {0} at mid-depth, pushed into its socket {1} up to the stop.",
      "HSD-D {0} in Bauteilmitte, bis zum Anschlag in die Hülse {1} geschoben.",
      diameter,
      sleeve,
    ),
  );
  if (fire && socket === "P") {
    calc.open(
      t(
        "Fire: the pads are listed for sets with a steel socket. Confirm the rating for a plastic one.",
        "Brandschutz: Die Manschetten gelten für Sets mit Stahlhülse. Die Klasse für eine Kunststoffhülse bestätigen.",
      ),
      "socket",
    );
  }
  if (material === "FV") {
    calc.open(
      t(
        "Galvanised dowel: the values used are those of A4. Confirm its yield strength and that it suits the exposure.",
        "Feuerverzinkter Dorn: Angesetzt sind die Werte für A4. Streckgrenze und Eignung für die Exposition bestätigen.",
      ),
      "material",
    );
  }
  return [
    {
      name: both("HSD-D {0}-{1}", diameter, material),
      type: "HSD-D",
      quantity: 1,
      diameter,
      length: L,
      weight: barWeight(diameter, L),
    },
    { name: both("{0} {1}", sleeve, diameter), type: sleeve, quantity: 1, diameter, length: L_H },
  ];
}

/** Catalogue pages 17 to 20. */
export function calculate(calc: Calc, input: Single): SingleOutcome {
  const { plain, c_nom, V_Ed, f, fire } = input;
  const type = typeWithSocket(input);
  calc.record?.heading(DOWEL);
  stateAnnex(calc, input.national);
  checkMovement(calc, type, input.transverse);
  if (!plain) checkCover(calc, c_nom);
  const V_Rd = plain
    ? plainResistance(calc, type, input)
    : reinforcedResistance(calc, type, { ...input, h: tabulatedThickness(calc, input) });
  if (!V_Rd) return { type, parts: [] };
  checkDowel(calc, catalogue.page(plain ? 18 : 19), V_Ed, V_Rd);
  checkDistances(calc, input, type);
  calc.record?.assume(
    t(
      "The members are designed separately, for shear and for bending between the dowels.",
      "Die Bauteile werden gesondert bemessen, für Querkraft und für Biegung zwischen den Dornen.",
    ),
  );
  const parts = [...dowelAndSocket(calc, input, type), ...(fire ? firePads(calc, type, f) : [])];
  return { type, parts, leg: plain ? undefined : reinforce(calc, input, type) };
}
