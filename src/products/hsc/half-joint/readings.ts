// What every sheet of a half joint says about the method.
import type { Calc } from "../../../calc/calc";
import { t } from "../../../calc/text";
import type { Quantity } from "../../../calc/units";
import { openAlways } from "../../../design/unsized";
import { BOTTOM_BAR } from "./bottom-tie";
import type { HalfJoint } from "./fields";

const BASIS = t(
  "The approval covers only the heads and does not name half joints. The rest is a strut-and-tie model to EN 1992-1-1, 6.5, for which no published example was found. Review the model.",
  "Die Zulassung deckt nur die Köpfe ab und nennt keine Ausklinkungen. Alles Weitere ist ein Stabwerkmodell nach EN 1992-1-1, 6.5, zu dem kein veröffentlichtes Beispiel gefunden wurde. Das Modell prüfen.",
);
const NOT_VERIFIED = t(
  "Verify the crack at the re-entrant corner, fire, transport, and the beam's own bending and shear with H_Ed.",
  "Riss an der einspringenden Ecke, Brand, Transport sowie Biegung und Querkraft des Trägers mit H_Ed nachweisen.",
);

const READINGS = [
  t(
    "Scope: a rectangular web with a level top and a nib as wide, cast in one piece, without prestress, torsion or openings. V_Ed is the whole reaction and acts upwards. a_0 + x_v < h_n and cot θ_2 ≤ 2.5.",
    "Geltungsbereich: Rechtecksteg mit ebener Oberseite und gleich breiter Konsole, in einem Guss, ohne Vorspannung, Torsion oder Öffnungen. V_Ed ist die ganze Auflagerkraft und wirkt nach oben. a_0 + x_v < h_n und cot θ_2 ≤ 2,5.",
  ),
  t(
    "Model: vertical hangers within (h − d_b) / 4 carry all of V_Ed. Inclined bars are advised against the corner crack, and are not counted. z_n is the least of three levers. D and E lie so that no strut BD is needed. The second tie spreads from 0.5 to 1.5 x_E.",
    "Modell: Lotrechte Aufhängebügel innerhalb (h − d_b) / 4 tragen V_Ed allein. Schrägstäbe gegen den Eckriss werden empfohlen und nicht angerechnet. z_n ist der kleinste von drei Hebelarmen. D und E liegen so, dass keine Strebe BD nötig ist. Das zweite Zugband verteilt sich von 0,5 bis 1,5 x_E.",
  ),
  t(
    "Nodes: A is a_L by 2 d_1, B is 2 x_v by u_B, and C is 2 x_v by 2 d_b; B and C take the full width. Their limits meet EN 1992-1-1 and the German annex's 0.75 f_cd, which is unconfirmed.",
    "Knoten: A misst a_L mal 2 d_1, B 2 x_v mal u_B und C 2 x_v mal 2 d_b; B und C nehmen die volle Breite ein. Die Grenzwerte erfüllen EN 1992-1-1 und die unbestätigten 0,75 f_cd des Nationalen Anhangs.",
  ),
  t(
    "Anchors: the heads are verified as at a beam end, with the overhang reduced by Δa. The straight end is anchored from D on; its least length is unconfirmed.",
    "Anker: Die Köpfe sind wie am Endauflager nachgewiesen, mit um Δa vermindertem Überstand. Das gerade Ende ist ab D verankert; seine Mindestlänge ist unbestätigt.",
  ),
  t(
    "Nib: it is treated as a corbel for the bearing, and always gets horizontal U-bars for half the tie. Hangers do not count towards eq. (20). The two top bars are a detailing rule that is unconfirmed.",
    "Konsole: Die Pressung ist wie bei einer Stützenkonsole nachgewiesen; waagerechte Steckbügel für das halbe Zugband werden stets angeordnet. Aufhängebügel zählen nicht für Gl. (20). Die zwei oberen Stäbe sind eine unbestätigte Konstruktionsregel.",
  ),
];
const LOOPS = t(
  "Bottom tie: only the U-bars anchor it, over l_C; α_1 and the least length of 10 Ø are unconfirmed. They are lapped as fully stressed from the hangers' inner edge, plus the height of their stack.",
  "Untergurt: Nur die Schlaufen verankern ihn, über l_C; α_1 und die Mindestlänge 10 Ø sind unbestätigt. Sie sind ab Innenkante der Aufhängung als voll ausgenutzt gestoßen, zuzüglich der Höhe ihres Stapels.",
);

export function stateReadings(calc: Calc, { h, h_n, d_b, bottom_anchored }: HalfJoint): void {
  openAlways(calc, BASIS);
  openAlways(calc, NOT_VERIFIED);
  if (h_n.value < h.value / 2) {
    openAlways(
      calc,
      t(
        "The nib is lower than h / 2, which is unusual. Confirm that the model suits it.",
        "Die Konsole ist niedriger als h / 2, was unüblich ist. Die Eignung des Modells prüfen.",
      ),
      "h_n",
    );
  }
  READINGS.forEach((reading) => calc.record?.assume(reading));
  if (!bottom_anchored) calc.record?.assume(LOOPS);
  if (!d_b) {
    calc.record?.assume(
      t(
        "The beam's bottom bars lie in one layer of up to Ø{0}. Otherwise give d_b.",
        "Die unteren Trägerstäbe liegen in einer Lage bis Ø{0}. Sonst d_b angeben.",
        BOTTOM_BAR.value,
      ),
    );
  }
}

export function leaveBottomBarsOpen(calc: Calc, { bottom_anchored }: HalfJoint, T_b: Quantity, l_C: Quantity): void {
  if (bottom_anchored) {
    return calc.open(
      t(
        "Bottom tie: anchor T_b = {0} within the hangers, over l_C = {1}.",
        "Untergurt: T_b = {0} innerhalb der Aufhängung auf l_C = {1} verankern.",
        T_b,
        l_C,
      ),
      "bottom_anchored",
    );
  }
  calc.open(
    t(
      "The beam's bottom bars: verify their area and their side of the lap, with its transverse steel, for at least T_b = {0}.",
      "Untere Trägerstäbe: Querschnitt und ihre Seite des Stoßes samt Querbewehrung für mindestens T_b = {0} nachweisen.",
      T_b,
    ),
  );
}
