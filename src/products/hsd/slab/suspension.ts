import type { Calc } from "../../../calc/calc";
import { assumed, geometry } from "../../../calc/document";
import { t } from "../../../calc/text";
import { mm, type Quantity } from "../../../calc/units";
import { eurocode } from "../../../eurocode/standard";
import { designYield } from "../../../eurocode/steel";
import { CLEAR, CUT, legAnchorage } from "../anchorage";
import { catalogue } from "../documents";
import type { Slab } from "./fields";
import type { Row } from "./row";
import type { SlabShear } from "./shear";

/** The U-stirrups at one dowel, in one slab edge. */
export interface Suspension {
  readonly count: number;
  /** Over the outermost two. */
  readonly b_A: Quantity;
  readonly leg: Quantity;
}

/** The stirrups stand beside the socket, half on either side. */
export function placeSuspension(
  calc: Calc,
  { h, c_nom, d_s, national }: Slab,
  { a_D, a_r }: Row,
  { stirrups, b_socket }: { stirrups: Quantity; b_socket: Quantity },
  { d, f_ck }: SlabShear,
): Suspension {
  calc.record?.heading(t("Room for the suspension stirrups", "Platz für die Aufhängebügel"));
  const clause = eurocode.section("8.2");
  const b_A = calc.step("b_A", mm, clause)`${b_socket} + ${stirrups} * ${d_s} + (${stirrups} - 2) * ${CLEAR}`;
  calc.rule(
    {
      id: "stirrup_room",
      name: t("Stirrups between the dowels", "Bügel zwischen den Dornen"),
      clause,
      advice: t(
        "Set the dowels further apart, or take fewer, thicker stirrups.",
        "Dorne weiter auseinandersetzen oder weniger, dickere Bügel wählen.",
      ),
    },
    calc.step("a_D,A", mm, clause)`${b_A} + ${CLEAR}`,
    "≤",
    a_D,
  );
  calc.rule(
    {
      id: "stirrup_cover",
      name: t("Stirrups at the joint's ends", "Bügel an den Fugenenden"),
      clause: geometry,
      advice: t(
        "Move the outer dowels inwards, or take fewer, thicker stirrups.",
        "Äußere Dorne nach innen rücken oder weniger, dickere Bügel wählen.",
      ),
    },
    calc.step("a_r,A", mm, geometry)`${b_A} / 2 + ${c_nom}`,
    "≤",
    a_r,
  );
  calc.record?.assume(
    t(
      "The stirrups' legs are the slab's ρ_l, so they reach d + l_bd into it. The socket has its width e throughout.",
      "Die Bügelschenkel bilden das ρ_l der Platte und reichen daher d + l_bd in sie hinein. Die Hülse hat durchgehend die Breite e.",
    ),
  );
  const l_bd = legAnchorage(calc, { h, national }, f_ck, designYield(calc), d_s);
  const leg = calc.step("l_A", mm, assumed)`${CUT} * ceil((${d} + ${l_bd}) / ${CUT})`;
  calc.record?.detail(
    t(
      "Suspension: {0} U-stirrups Ø{1} at each dowel, half on either side of it, in both slab edges; {2} clear, with legs of {3}, and around longitudinal bars at top and bottom ({4}).",
      "Aufhängung: {0} Steckbügel Ø{1} je Dorn, je zur Hälfte beiderseits, in beiden Plattenrändern; lichter Abstand {2}, Schenkel {3}, um Längsstäbe oben und unten ({4}).",
      stirrups,
      d_s.value,
      CLEAR,
      leg,
      catalogue.page(9),
    ),
  );
  return { count: stirrups.value, b_A, leg };
}
