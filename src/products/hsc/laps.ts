import { Calc } from "../../calc/calc";
import { geometry } from "../../calc/document";
import { t, type Text } from "../../calc/text";
import { constant, mm, type Quantity } from "../../calc/units";
import { eurocode } from "../../eurocode/standard";
import { flagField } from "../../input/fields";
import type { Row } from "./fit";
import { CLEAR_GAP, type AnchorInput, type Layers } from "./layers";

export const noLapField = flagField(t("Anchors run on without a lap", "Anker laufen ohne Stoß durch"), {
  isLate: true,
  advanced: true,
  help: t(
    "They are the member's own bars, and you set their length. Otherwise each laps with a bar of its size.",
    "Sie sind die Längsbewehrung des Bauteils, ihre Länge legen Sie fest. Sonst wird jeder mit einem gleich dicken Stab gestoßen.",
  ),
});

type LapInput = AnchorInput & { readonly no_lap: boolean };

/** Where a lapped bar touches its anchor: towards the centre line, all on one side, or towards the neutral axis. */
type Touching = "inwards" | "one-side" | "stacked";
export type LapSide = Touching | "none";

/** The room that the anchors leave across the member. */
export interface LapRoom {
  readonly layers: Layers;
  readonly row: Row;
}

/** How many bars lie between the axes of two neighbours, in a layer and from layer to layer. */
const BARS_BETWEEN = { inwards: [3, 1], "one-side": [2, 1], stacked: [1, 2] } as const;

const clause = eurocode.section("8.7.2 (3)");

function lapPitch(calc: Calc, symbol: string, bars: number, d_HSC: Quantity): Quantity {
  const step = calc.step(symbol, mm, clause);
  return bars === 1
    ? step`${d_HSC} + max(2 * ${d_HSC}, ${CLEAR_GAP})`
    : step`${bars} * ${d_HSC} + max(2 * ${d_HSC}, ${CLEAR_GAP})`;
}

/** Beside the anchors the lapped bars keep the effective depth, so they are stacked only where the width is short. */
function lapSide({ d_HSC, c_nom }: AnchorInput, { layers, row }: LapRoom): Touching {
  const { edge, spacing } = row;
  const allows = (side: Touching): boolean =>
    !spacing || lapPitch(Calc.scratch(), "", BARS_BETWEEN[side][0], d_HSC).value <= spacing.value;
  if (spacing && allows("inwards")) return "inwards";
  const hasEdge = c_nom.value + layers.d_sw.value + 1.5 * d_HSC.value <= edge.value;
  return hasEdge && allows("one-side") ? "one-side" : "stacked";
}

/** Moves layers whose distance is blank as far apart as their laps need. `place` lays the anchors out. */
export function withLapDistance<Input extends LapInput>(
  calc: Calc,
  input: Input,
  place: (calc: Calc, input: Input) => LapRoom,
): Input {
  if (input.no_lap || input.s_layers || input.layers.value === 1) return input;
  const room = Calc.scratch().run((scratch) => place(scratch, input));
  if (!room?.layers.s_layers) return input;
  const bars = BARS_BETWEEN[lapSide(input, room)][1];
  if (lapPitch(Calc.scratch(), "", bars, input.d_HSC).value <= room.layers.s_layers.value) return input;
  calc.record?.heading(t("Distance between lapped layers", "Abstand gestoßener Lagen"));
  return { ...input, s_layers: lapPitch(calc, "s_layers", bars, input.d_HSC) };
}

/** Neighbouring laps keep their clear distance, inside the stirrups of a member of height h. */
export function fitLaps(calc: Calc, input: LapInput, room: LapRoom, h: Quantity): LapSide {
  if (input.no_lap) return "none";
  const { d_HSC, c_nom } = input;
  const { s_layers, d_inner, d_sw } = room.layers;
  const side = lapSide(input, room);
  // Anchors that do not fit have no spacing to judge.
  if (!room.row.fits) return side;
  const [inLayer, betweenLayers] = BARS_BETWEEN[side];
  if (room.row.spacing) {
    const name = t("Clear distance between laps", "Lichter Abstand der Stöße");
    const advice = t(
      "Widen the member, use fewer and thicker anchors or another layer, or run the anchors on (no_lap).",
      "Bauteil verbreitern, weniger und dickere Anker oder eine weitere Lage wählen oder die Anker durchlaufen lassen (no_lap).",
    );
    calc.rule(
      { id: "lap_spacing", name, clause, advice },
      lapPitch(calc, "s_0,min", inLayer, d_HSC),
      "≤",
      room.row.spacing,
    );
  }
  if (s_layers) {
    const name = t("Clear distance between the layers' laps", "Lichter Abstand der Stöße zwischen den Lagen");
    const advice = t("Increase s_layers, or leave it blank.", "s_layers vergrößern oder leer lassen.");
    calc.rule({ id: "lap_layers", name, clause, advice }, lapPitch(calc, "s_0,L", betweenLayers, d_HSC), "≤", s_layers);
  }
  if (side === "stacked") {
    const name = t("Room for the laps in the depth", "Platz für die Stöße in der Höhe");
    const advice = t("Make the member higher or wider.", "Bauteil erhöhen oder verbreitern.");
    const needed = calc.step("h_0,req", mm, geometry)`${d_inner} + 1.5 * ${d_HSC} + ${d_sw} + ${c_nom}`;
    calc.rule({ id: "lap_depth", name, clause: geometry, advice }, needed, "≤", h);
  }
  return side;
}

/** Bars are cut to whole centimetres, so they lap a little further than l_0. */
export function providedLap(length: number): Quantity {
  return constant("l_0,prov", Math.floor(length + 1e-6), mm);
}

function lapPlace(side: LapSide, d_HSC: Quantity): Text {
  return side === "stacked"
    ? t(
        "The lapped bars touch the anchors on the side of the neutral axis, and so have {0} less effective depth.",
        "Die gestoßenen Stäbe liegen zur Nulllinie hin an den Ankern an und haben daher {0} weniger Nutzhöhe.",
        d_HSC,
      )
    : t("The lapped bars touch the anchors at their side.", "Die gestoßenen Stäbe liegen seitlich an den Ankern an.");
}

/** Tells the detailer how long the laps are, where they begin and where the lapped bars lie. */
export function detailLaps(calc: Calc, length: number, start: Text, side: LapSide, d_HSC: Quantity): void {
  calc.record?.detail(
    t(
      "Lap the anchors with the member's bars over {0}, from {1}. {2} Add transverse steel along the laps ({3}).",
      "Anker ab {1} über {0} mit der Längsbewehrung stoßen. {2} Im Stoßbereich Querbewehrung anordnen ({3}).",
      providedLap(length),
      start,
      lapPlace(side, d_HSC),
      eurocode.section("8.7.4"),
    ),
  );
}

export function leaveLengthOpen(calc: Calc): void {
  calc.open(
    t(
      "The anchors run on as the member's bars, with no lap. Set their length from the member's design before ordering; the weights leave these bars out.",
      "Die Anker laufen ohne Stoß als Längsbewehrung durch. Ihre Länge vor der Bestellung aus der Bauteilbemessung festlegen; in den Gewichten fehlen diese Stäbe.",
    ),
    "no_lap",
  );
}
