import type { Calc } from "../../../calc/calc";
import { assumed, geometry } from "../../../calc/document";
import { t } from "../../../calc/text";
import { constant, count, kN, mm, mm2, type Quantity } from "../../../calc/units";
import { eurocode } from "../../../eurocode/standard";
import { designYield } from "../../../eurocode/steel";
import { CLEAR, CUT, legAnchorage } from "../anchorage";
import { catalogue } from "../documents";
import type { DowelType } from "../types";
import type { Beam } from "./fields";
import { assumedCover, checkLayout, chooseLayout, type Layout, type Share, type UBars } from "./layout";
import { checkStirrupRoom, sizeFor, SIZES, sizeStirrups, type Stirrups, type Truss } from "./stirrups";
import type { Strut } from "./strut";

export interface Reinforcement {
  readonly share: Share;
  readonly stirrups: Stirrups;
  readonly stirrupsFit: boolean;
  readonly bars: UBars;
  readonly layout: Layout;
  /** The legs of positions 2 and 3, and those of position 4. */
  readonly leg: Quantity;
  readonly leg_4: Quantity;
}

type Areas = readonly [A_2: Quantity, A_3: Quantity, A_4: Quantity];

const clause = catalogue.page(13);

function uBarAreas(calc: Calc, { V_Ed, rows, columns, bottom_bars_straight }: Beam, f_yd: Quantity): Areas {
  const V_i = calc.step("V_Ed,i", kN, clause)`${V_Ed} / (${rows} * ${columns})`;
  const third = calc.step("A_sw,3", mm2, clause);
  return [
    calc.step("A_sw,2", mm2, clause)`${V_i} / ${f_yd}`,
    bottom_bars_straight ? third`2 * ${V_i} / ${f_yd}` : third`${V_i} / ${f_yd}`,
    calc.step("A_sw,4", mm2, clause)`0.5 * ${V_i} / ${f_yd}`,
  ];
}

/** Both legs of position 2 count, and the backs of the others. Positions 2 and 3 stand on both sides of a dowel. */
function countUBars(calc: Calc, [A_2, A_3, A_4]: Areas, diameter: number): UBars {
  const d_U = calc.solved("Ø_U", mm, clause, diameter, t("U-bars, chosen", "Steckbügel, gewählt"));
  const A_U = calc.step("A_U", mm2, geometry)`pi * ${d_U} ^ 2 / 4`;
  return {
    d_U,
    n_2: calc.step("n_2", count, clause)`max(2, ceil(${A_2} / (2 * ${A_U})))`,
    n_3: calc.step("n_3", count, clause)`max(2, ceil(${A_3} / ${A_U}))`,
    n_4: calc.step("n_4", count, clause)`max(1, ceil(${A_4} / ${A_U}))`,
  };
}

function legLengths(
  calc: Calc,
  input: Beam,
  { f_ck, f_yd }: Truss,
  { stirrups, bars: { d_U }, layout }: Pick<Reinforcement, "stirrups" | "bars" | "layout">,
): Pick<Reinforcement, "leg" | "leg_4"> {
  const diameter = layout.bundle ? calc.step("Ø_n", mm, eurocode.eq("8.14"))`sqrt(${layout.bundle}) * ${d_U}` : d_U;
  const l_bd = legAnchorage(calc, input, f_ck, f_yd, diameter);
  return {
    leg: calc.step("l_2,3", mm, catalogue.page(14))`${CUT} * ceil((${stirrups.zone} + ${l_bd}) / ${CUT})`,
    leg_4: calc.step("l_4", mm, assumed)`${CUT} * ceil(${l_bd} / ${CUT})`,
  };
}

function detail(
  calc: Calc,
  { s, columns, bottom_bars_straight }: Beam,
  { stirrups, bars: { d_U, n_2, n_3, n_4 }, layout, leg, leg_4 }: Reinforcement,
  bottom: Quantity,
): void {
  calc.record?.assume(
    t(
      "Both members get all bars. The dowel U-bars and hangers are taken to stand beside the dowel with their legs along the beam.",
      "Beide Bauteile erhalten alle Stäbe. Die Dornsteckbügel und Aufhängebügel stehen neben dem Dorn, mit den Schenkeln in Balkenrichtung.",
    ),
  );
  const rules = [
    t(
      "Stirrups (catalogue pos. 1): vertical, Ø{0} with {1} legs at {2}, over {3} mm from the joint.",
      "Bügel (Katalog-Pos. 1): lotrecht, Ø{0}, {1}-schnittig, im Abstand {2}, über {3} mm ab Fuge.",
      stirrups.d_1.value,
      2 * columns.value * stirrups.each,
      s,
      stirrups.zone.value,
    ),
    t(
      "Dowel U-bars (catalogue pos. 2): {0} vertical U-bars Ø{1} beside each dowel.",
      "Dornsteckbügel (Katalog-Pos. 2): {0} lotrechte Steckbügel Ø{1} neben jedem Dorn.",
      n_2,
      d_U.value,
    ),
    t(
      "Hangers (catalogue pos. 3): {0} vertical U-bars Ø{1} in the beam's face, for each column of dowels.",
      "Aufhängebügel (Katalog-Pos. 3): {0} lotrechte Steckbügel Ø{1} an der Stirnseite, je lotrechter Dornreihe.",
      n_3,
      d_U.value,
    ),
    t(
      "Cross U-bars (catalogue pos. 4): {0} horizontal U-bars Ø{1} across the face, for each row of dowels.",
      "Quersteckbügel (Katalog-Pos. 4): {0} waagerechte Steckbügel Ø{1} quer über die Stirnseite, je waagerechter Dornreihe.",
      n_4,
      d_U.value,
    ),
    t(
      "Dowel U-bars and hangers have legs of {0}, which anchor them with l_bd beyond the zone of the stirrups. Cross U-bars have legs of {1}.",
      "Dornsteckbügel und Aufhängebügel sind mit Schenkeln von {0} um l_bd hinter dem Bereich der Bügel verankert. Quersteckbügel haben Schenkel von {1}.",
      leg,
      leg_4,
    ),
    ...(layout.layers > 1
      ? [
          t(
            "The hangers stand in {0} layers, one inside the other and {1} clear.",
            "Die Aufhängebügel stehen in {0} Lagen ineinander, lichter Abstand {1}.",
            layout.layers,
            CLEAR,
          ),
        ]
      : []),
    ...(layout.isTucked
      ? [
          t(
            "The web is narrow: the cross U-bars span the sockets only.",
            "Der Steg ist schmal: Die Quersteckbügel reichen nur über die Hülsen.",
          ),
        ]
      : []),
    ...(layout.isPaired
      ? [t("U-bars that stand side by side are tied in pairs.", "Nebeneinander stehende Steckbügel paarweise bündeln.")]
      : []),
    bottom_bars_straight
      ? t(
          "Bottom bars: at least {0} at the joint. They end straight, so the hangers are doubled.",
          "Untere Stäbe: mindestens {0} an der Fuge. Sie enden gerade; die Aufhängebügel sind verdoppelt.",
          bottom,
        )
      : t(
          "Bottom bars: at least {0} at the joint, fully anchored with hooks or loops.",
          "Untere Stäbe: mindestens {0} an der Fuge, mit Haken oder Schlaufen voll verankert.",
          bottom,
        ),
  ];
  for (const rule of rules) calc.record?.detail(rule);
}

/** Catalogue p. 13, with bars chosen as in its example. Without a dowel to place them around, it gives their areas only. */
export function reinforce(
  calc: Calc,
  input: Beam,
  strut: Strut,
  type: DowelType | undefined,
): Reinforcement | undefined {
  const { V_Ed, rows, columns, s, b_w, h, d, cot_theta } = input;
  calc.record?.heading(t("Reinforcement at the beam's end", "Bewehrung am Balkenende"));
  const f_yd = designYield(calc);
  const truss = { f_yd, ...strut };
  const c_nom = assumedCover(calc, h, d);
  const b_0 = calc.step("b_0", mm, geometry)`${b_w} / ${columns}`;
  const stirrups = sizeStirrups(calc, input, truss, { b_0, c_nom });
  const areas = uBarAreas(calc, input, f_yd);
  const tie = calc.step("A_s,bottom", mm2, cot_theta.value > 2 ? eurocode.eq("6.18") : clause);
  // A flat strut pulls the bottom bars harder than the catalogue's V_Ed.
  const bottom = cot_theta.value > 2 ? tie`0.5 * ${cot_theta} * ${V_Ed} / ${f_yd}` : tie`${V_Ed} / ${f_yd}`;
  if (!type) return undefined;

  const h_0 = constant("h_0", h.value / rows.value, mm);
  const share = { type, b_0, h_0, c_nom, d_1: stirrups.d_1, hasInnerLegs: stirrups.spread > 1 };
  const usual = sizeFor(areas[0], 4);
  const others = [...SIZES.filter((size) => size > usual), ...SIZES.filter((size) => size < usual).reverse()];
  const { diameter, arrangement } = chooseLayout(share, [usual, ...others], (trial, size) =>
    countUBars(trial, areas, size),
  );
  const bars = countUBars(calc, areas, diameter);
  calc.record?.heading(t("Room for the bars", "Platz für die Stäbe"));
  const stirrupsFit = checkStirrupRoom(calc, stirrups, s);
  const placed = { share, stirrups, stirrupsFit, bars, layout: checkLayout(calc, share, bars, arrangement) };
  const reinforcement = Object.assign(placed, legLengths(calc, input, truss, placed));
  detail(calc, input, reinforcement, bottom);
  return reinforcement;
}
