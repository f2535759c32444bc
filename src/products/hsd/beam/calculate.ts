import type { Calc } from "../../../calc/calc";
import { assumed } from "../../../calc/document";
import type { Part } from "../../../cage/part";
import { both, t } from "../../../calc/text";
import { kN, mm, type Quantity } from "../../../calc/units";
import { admitsConcrete } from "../../../eurocode/concrete";
import { eurocode } from "../../../eurocode/standard";
import { stateAnnex } from "../annex";
import { cretResistance } from "../cret-resistance";
import { cretDimensions } from "../dimensions";
import { catalogue } from "../documents";
import { checkDowel, checkMovement, cretParts, DOWEL } from "../dowel";
import { typeNamed, type DowelType } from "../types";
import type { Beam } from "./fields";
import { reinforce, type Reinforcement } from "./reinforcement";
import { checkGermanSlope, strutResistance, topCover } from "./strut";

export interface BeamOutcome {
  readonly type: DowelType;
  readonly reinforcement?: Reinforcement;
  /** Of one dowel. */
  readonly parts: Part[];
}

const clause = catalogue.page(13);

function checkWeb(calc: Calc, { b_w, h, d, rows, columns }: Beam, type: DowelType): boolean {
  const { b_0, h_min } = cretDimensions(type);
  const b_min = calc.step(
    "b_w,min",
    mm,
    clause,
  )`${columns} * ${calc.lookup("b_0,min", mm, clause, b_0, both(type.name))}`;
  const h_0 = calc.lookup("h_0,min", mm, clause, h_min, both(type.name));
  const h_req = calc.step("h_req", mm, clause)`${rows} * ${h_0}`;
  const advice = t(
    "Enlarge the web, or use fewer or smaller dowels.",
    "Steg vergrößern oder weniger oder kleinere Dorne wählen.",
  );
  const lowest = calc.step("d_dowel", mm, assumed)`${h} - ${h} / (2 * ${rows})`;
  const above = t("The lowest dowels lie above the bottom bars", "Die untersten Dorne liegen über den unteren Stäben");
  calc.rule(
    {
      id: "lowest_row",
      name: above,
      clause: assumed,
      advice: t("Use fewer rows, or check d.", "Weniger Reihen wählen oder d prüfen."),
    },
    lowest,
    "≤",
    d,
  );
  const isWide = calc.rule({ id: "web_width", name: t("Web width", "Stegbreite"), clause, advice }, b_min, "≤", b_w);
  return calc.rule({ id: "web_height", name: t("Web height", "Steghöhe"), clause, advice }, h_req, "≤", h) && isWide;
}

/** Catalogue pages 13 and 14. */
export function calculate(calc: Calc, input: Beam): BeamOutcome {
  const { h, b_w, f, concrete, rows, columns, V_Ed } = input;
  const type = typeNamed(input.type);
  calc.record?.heading(t("Web dimensions", "Stegabmessungen"));
  stateAnnex(calc, input.national);
  checkMovement(calc, type, input.transverse);
  if (!admitsConcrete(calc, clause, concrete, "C20/25")) return { type, parts: [] };

  let V_Rd: Quantity | undefined;
  if (checkWeb(calc, input, type)) {
    calc.record?.heading(DOWEL);
    calc.record?.assume(
      t(
        "Each dowel has the resistance of a slab as thick as its share of the height.",
        "Jeder Dorn hat die Tragfähigkeit einer Platte von der Dicke seines Höhenanteils.",
      ),
    );
    const table = cretResistance(calc, type, calc.step("h_0", mm, assumed)`${h} / ${rows}`, f, concrete, "V_Rd,i");
    if (table) {
      V_Rd = calc.step("V_Rd", kN, catalogue.page(14))`${rows} * ${columns} * ${table.V_Rd}`;
      checkDowel(calc, table.clause, V_Ed, V_Rd);
    }
  }

  const name = t("Concrete strut", "Betondruckstrebe");
  calc.record?.heading(name);
  const strut = strutResistance(calc, input, () => topCover(calc, input));
  if (!strut) return { type, parts: [] };
  const advice = t(
    "Enlarge the web, or take a steeper strut.",
    "Steg vergrößern oder eine steilere Druckstrebe wählen.",
  );
  calc.check({ id: "strut", name, clause: eurocode.eq("6.9"), advice }, V_Ed, strut.V_Rd_max);
  if (input.national === "DE") checkGermanSlope(calc, input, strut);

  const [across, above] = [b_w.value / columns.value, h.value / rows.value];
  calc.record?.detail(
    t(
      "{0} × {1} dowels {2}, each in the middle of its share of the web, {3} mm wide and {4} mm high.",
      "{0} × {1} Dorne {2}, jeder mittig in seinem Steganteil von {3} mm Breite und {4} mm Höhe.",
      rows,
      columns,
      type.name,
      Math.round(across),
      Math.round(above),
    ),
  );
  calc.record?.assume(
    t(
      "Beyond this zone the beam is designed separately, as is the member that supports it. There is no torsion.",
      "Außerhalb des Einleitungsbereichs wird der Balken gesondert bemessen, ebenso das stützende Bauteil. Torsion tritt nicht auf.",
    ),
  );
  // No bars are placed around dowels that are far from carrying the load.
  const isPlaced = V_Rd !== undefined && V_Ed.value <= 2 * V_Rd.value;
  const reinforcement = reinforce(calc, input, strut, isPlaced ? type : undefined);
  return { type, reinforcement, parts: cretParts(calc, type, input) };
}
