import type { Calc } from "../../../calc/calc";
import { t } from "../../../calc/text";
import { approval } from "../documents";
import { areaOf, type Layout } from "../layout";
import type { Plate } from "./fields";
import { contactArea } from "./stud-forces";

const EXPOSURE = {
  steel: t(
    "Studs of S235J2+C450 or S355 on a plate of S235JR, S235J0, S235J2, S355J0 or S355J2: for dry interiors only ({0}).",
    "Bolzen aus S235J2+C450 oder S355 auf einer Platte aus S235JR, S235J0, S235J2, S355J0 oder S355J2: nur in trockenen Innenräumen ({0}).",
    approval.table(2),
  ),
  stainless: t(
    "Studs of 1.4301 or 1.4303 on a plate of 1.4571 or 1.4401: also outdoors and in damp rooms, but not in or by seawater's splash, in pool air or under extreme chemical attack ({0}).",
    "Bolzen aus 1.4301 oder 1.4303 auf einer Platte aus 1.4571 oder 1.4401: auch im Freien und in Feuchträumen, nicht aber in Seewasser oder dessen Spritzzone, in Schwimmbadluft oder bei extremer chemischer Belastung ({0}).",
    approval.table(3),
  ),
};

const ANNEXES = {
  EN: t(
    "The partial factors are those that EN 1992-4 recommends; some countries set others.",
    "Es gelten die empfohlenen Teilsicherheitsbeiwerte der EN 1992-4; manche Länder legen andere fest.",
  ),
  DE: t(
    "The German annex keeps the recommended partial factors of EN 1992-4 (from one secondary source).",
    "Der deutsche Anhang behält die empfohlenen Teilsicherheitsbeiwerte der EN 1992-4 bei (nach einer Sekundärquelle).",
  ),
};

function stateBasis(calc: Calc, { method, national }: Plate): void {
  if (method !== "en-1992-4")
    return calc.record?.assume(
      t(
        "Whichever annex is chosen, this method has the approval's partial factors, and takes f_cd by the German annex.",
        "Unabhängig vom gewählten Anhang hat dieses Verfahren die Teilsicherheitsbeiwerte der Zulassung und setzt f_cd nach dem deutschen Anhang an.",
      ),
    );
  calc.open(
    t(
      "The studs' values come from the expired approval, which does not name EN 1992-4. Hold them against the current assessment.",
      "Die Kennwerte der Bolzen stammen aus der abgelaufenen Zulassung, die EN 1992-4 nicht nennt. Mit der aktuellen Bewertung abgleichen.",
    ),
  );
  calc.record?.assume(ANNEXES[national]);
  calc.record?.assume(
    t(
      "Earthquakes are out of scope: the approval has neither category C1 nor C2.",
      "Erdbeben sind nicht erfasst: Die Zulassung hat weder Kategorie C1 noch C2.",
    ),
  );
}

/** What holds for the plate whatever its loads. */
export function detailPlate(calc: Calc, input: Plate, layout: Layout): void {
  const { b_x, b_y, stainless, edge_reinforcement, method, uncracked } = input;
  calc.open(
    t(
      "The plate's bending, its stiffness and its welds: verify them. The stud forces hold for a rigid plate.",
      "Biegung, Steifigkeit und Schweißnähte der Platte: bitte nachweisen. Die Bolzenkräfte gelten für eine starre Platte.",
    ),
  );
  stateBasis(calc, input);
  if (uncracked && method !== "annex")
    calc.open(
      t(
        "Prove that the concrete stays uncracked over the whole anchorage depth.",
        "Nachweisen, dass der Beton über die ganze Verankerungstiefe ungerissen bleibt.",
      ),
      "uncracked",
    );
  if (uncracked && method === "annex")
    calc.record?.assume(
      t(
        "This method always counts the concrete as cracked.",
        "Dieses Verfahren setzt den Beton stets als gerissen an.",
      ),
    );
  calc.record?.assume(
    t(
      "The plate lies flush in reinforced normal-weight concrete. The shear has no lever arm beyond M_x and M_y.",
      "Die Platte liegt bündig in bewehrtem Normalbeton. Die Querkraft hat über M_x und M_y hinaus keinen Hebelarm.",
    ),
  );
  if (areaOf(contactArea(input, layout)) < b_x.value * b_y.value - 1e-6) {
    const overhangsInX = [input.c_left, input.c_right].some(
      (c) => c && c.value < (b_x.value - (input.n_x.value - 1) * (input.s_x?.value ?? 0)) / 2,
    );
    calc.open(
      t(
        "The plate reaches beyond an edge of the member. Only its part on the concrete bears; check the dimensions.",
        "Die Platte ragt über einen Bauteilrand. Nur ihr Teil auf dem Beton trägt; Abmessungen prüfen.",
      ),
      overhangsInX ? "b_x" : "b_y",
    );
  }
  calc.record?.detail(stainless ? EXPOSURE.stainless : EXPOSURE.steel);
  calc.record?.detail(
    t(
      "Weld the studs by drawn arc to EN ISO 14555 and EN ISO 3834-2, and mind lamellar tearing of the plate ({0}).",
      "Bolzen mit Hubzündung nach EN ISO 14555 und EN ISO 3834-2 schweißen; Terrassenbruch der Platte beachten ({0}).",
      approval.section("4.3.1"),
    ),
  );
  if (b_x.value * b_y.value > 400 * 400) {
    calc.record?.detail(
      t(
        "A plate above 400 × 400 mm needs vent openings ({0}).",
        "Eine Platte über 400 × 400 mm braucht Entlüftungsöffnungen ({0}).",
        approval.section("4.3.2"),
      ),
    );
  }
  if (input.wide_reinforcement) {
    calc.record?.detail(
      t(
        "At the studs, keep the bars at least 150 mm apart, or up to Ø10 and over 100 mm apart.",
        "An den Bolzen Stababstände von mindestens 150 mm einhalten, oder bis Ø10 von über 100 mm.",
      ),
    );
  }
  if (edge_reinforcement === "none") return;
  const stirrups =
    edge_reinforcement === "stirrups"
      ? t(", in stirrups closer than 100 mm and 2 c_1", ", in Bügeln enger als 100 mm und 2 c_1")
      : "";
  calc.record?.detail(
    t(
      "Along every loaded edge: a bar of at least Ø12{0}.",
      "An jedem belasteten Rand: ein Stab von mindestens Ø12{0}.",
      stirrups,
    ),
  );
}
