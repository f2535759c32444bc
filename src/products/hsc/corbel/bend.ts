import type { Calc } from "../../../calc/calc";
import { geometry } from "../../../calc/document";
import { t } from "../../../calc/text";
import { constant, mm, MPa, type Quantity } from "../../../calc/units";
import { bondStress, germanLapLength } from "../../../eurocode/bond";
import { eurocode } from "../../../eurocode/standard";
import { approval, catalogue } from "../documents";
import { anchorPlaces, columnBarsOf, type Row } from "../fit";
import { providedLap } from "../laps";
import { CLEAR_GAP, type Layers } from "../layers";
import type { Materials } from "../materials";
import type { Passage } from "../passage";
import { plateName } from "../plates";
import { SOCKET_LENGTH } from "../product-range";
import type { Corbel } from "./fields";

/** The part of a bent anchor that lies in the column. */
export interface Bend {
  readonly D: Quantity;
  /** From the column's face to the start of the bend. */
  readonly straight: Quantity;
  /** The straight leg that the lap needs. */
  readonly leg: Quantity;
  readonly developed: Quantity;
}

const clause = approval.annex(4, 11);

/** The clear distance up to which a lap needs no more length, unless 4 Ø is less. */
const CLOSE_LAP = constant("", 50, mm);

/** From the axis of the outer layer's leg to that of a further layer, which lies one bar and its clear gap further in. */
export function legOffset(d: number, layer: number): number {
  return layer * (d + Math.max(d, CLEAR_GAP.value));
}

/** A lap grows by as much as its bars lie too far apart. */
function legLength(calc: Calc, { d_HSC, d_col, c_nom }: Corbel, { rows }: Layers, row: Row, l_0: Quantity): Quantity {
  if (!row.fits) return l_0;
  const [d, bars] = [d_HSC.value, columnBarsOf(row, c_nom)];
  const distances = rows.flatMap((count, layer) => {
    const inwards = legOffset(d, layer) + (d - d_col.value) / 2;
    return anchorPlaces(row, count).map((y) => Math.min(...bars.map((bar) => Math.hypot(inwards, y - bar))));
  });
  const clear = Math.max(...distances) - (d + d_col.value) / 2;
  if (clear <= Math.min(4 * d, CLOSE_LAP.value)) return l_0;
  const how = t(
    "Largest clear distance from a leg to its nearest column bar",
    "Größter lichter Abstand eines Schenkels zum nächsten Stützenstab",
  );
  const a_0 = calc.solved("a_0", mm, geometry, clear, how);
  return calc.step("l_0,a", mm, eurocode.section("8.7.2 (3)"))`${l_0} + ${a_0} - min(4 * ${d_HSC}, ${CLOSE_LAP})`;
}

/** `surplus` is by how much the ordered bars are longer than they need be. */
export function detailBend(calc: Calc, { D, leg }: Bend, surplus: number): void {
  calc.record?.detail(
    t(
      "Column: bend the anchors down by 90° on a mandrel of at least {0}. Lap the straight leg with the outer column bars over {1}, with transverse steel by EN 1992-1-1, 8.7.4; the bend does not count. At least one column bar lies between the anchors and each side face.",
      "Stütze: Anker mit einem Biegerollendurchmesser von mindestens {0} um 90° nach unten biegen. Den geraden Schenkel über {1} mit den äußeren Stützenstäben stoßen, mit Querbewehrung nach EN 1992-1-1, 8.7.4; der Bogen zählt nicht. Zwischen den Ankern und jeder Seitenfläche liegt mindestens ein Stützenstab.",
      D,
      providedLap(leg.value + surplus),
    ),
  );
}

/** Anchors bent down by 90° and lapped with the column's outer bars. Without a tie force they count as fully stressed. */
export function checkBend(
  calc: Calc,
  input: Corbel,
  layers: Layers,
  row: Row,
  Z_Ed: Quantity | undefined,
  { f_ctk, f_yd }: Materials,
): Bend {
  const { d_HSC, c_nom, h_col, t_j, d_col, bars_col } = input;
  const { d_sj } = row.passage as Passage;
  calc.record?.heading(t("Anchors bent down in the column", "In der Stütze abgebogene Anker"));
  const D = calc.step("D_min", mm, clause)`10 * ${d_HSC}`;
  const step = calc.step("l_D", mm, geometry);
  // Each further layer's leg lies one bar and its clear gap further in.
  const needed =
    layers.rows.length > 1
      ? step`${c_nom} + ${d_sj} + ${d_HSC} + ${D} / 2 + (${input.layers} - 1) * (${d_HSC} + max(${d_HSC}, ${CLEAR_GAP}))`
      : step`${c_nom} + ${d_sj} + ${d_HSC} + ${D} / 2`;
  // The bend begins behind the column's front stirrups, and behind the socket.
  const net = calc.step("h_col,net", mm, geometry);
  const H = row.plate ? calc.lookup("H", mm, catalogue.name, row.plate.H, plateName(row.plate)) : 0;
  const room =
    input.joint === "monolithic"
      ? net`${h_col} - ${c_nom} - ${d_sj}`
      : net`${h_col} - max(${c_nom} + ${d_sj}, ${t_j} + ${H} + ${SOCKET_LENGTH} * ${d_HSC})`;
  const advice = t("Deepen the column, or use thinner anchors.", "Stütze tiefer ausbilden oder dünnere Anker wählen.");
  calc.rule({ id: "bend", name: t("Room for the bend", "Platz für die Abbiegung"), clause, advice }, needed, "≤", room);

  const sigma_sd = Z_Ed ? calc.step("σ_sd", MPa, clause)`${Z_Ed} / ${layers.A_s}` : f_yd;
  const ofAnchors = germanLapLength(calc, d_HSC, sigma_sd, f_yd, bondStress(calc, f_ctk, "good", d_HSC, "f_bd,lap"));
  calc.record?.remark(
    t(
      "The same for the column's bars, which take over the force:",
      "Dasselbe für die Stützenstäbe, die die Kraft übernehmen:",
    ),
  );
  const sigma_col = calc.step(
    "σ_sd,col",
    MPa,
    clause,
  )`min(${f_yd}, ${sigma_sd} * ${layers.A_s} / (${bars_col} * pi * ${d_col} ^ 2 / 4))`;
  if (sigma_col.value === f_yd.value) {
    calc.open(
      t(
        "The column's outer bars are weaker than the tie that is lapped with them. Verify them.",
        "Die äußeren Stützenstäbe sind schwächer als der mit ihnen gestoßene Zuggurt. Bitte nachweisen.",
      ),
      "d_col",
    );
  }
  const ofColumn = germanLapLength(
    calc,
    d_col,
    sigma_col,
    f_yd,
    bondStress(calc, f_ctk, "good", d_col, "f_bd,col"),
    ",col",
  );
  const l_0 = calc.combine("l_0,max", mm, clause, "max", [ofAnchors, ofColumn]);
  calc.publish("l_0", l_0);
  const leg = legLength(calc, input, layers, row, l_0);
  const straight = calc.step("l_1", mm, geometry)`max(0, ${h_col} - ${c_nom} - ${d_sj} - ${d_HSC} - ${D} / 2)`;
  const developed = calc.step("l_col", mm, geometry)`${straight} + pi / 4 * (${D} + ${d_HSC}) + ${leg}`;
  calc.open(
    t(
      "Node with bent anchors: eq. (5) to (7) are those for heads behind the column's bars. Confirm the node by DAfStb publication 600.",
      "Knoten mit abgebogenen Ankern: Gl. (5) bis (7) gelten für Köpfe hinter den Stützenstäben. Den Knoten nach DAfStb-Heft 600 nachweisen.",
    ),
    "bent",
  );
  return { D, straight, leg, developed };
}
