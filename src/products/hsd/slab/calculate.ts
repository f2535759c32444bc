import type { Calc } from "../../../calc/calc";
import { assumed } from "../../../calc/document";
import type { Part } from "../../../cage/part";
import { both, t } from "../../../calc/text";
import { constant, kN, mm, ratio, type Quantity } from "../../../calc/units";
import { checkCover } from "../../../eurocode/concrete";
import { eurocode } from "../../../eurocode/standard";
import { stateAnnex } from "../annex";
import { cretResistance, type CretReading } from "../cret-resistance";
import { cretDimensions, cretSocket } from "../dimensions";
import { catalogue } from "../documents";
import { checkDowel, checkMovement, cretParts, DOWEL } from "../dowel";
import { typeNamed, type DowelType } from "../types";
import type { Slab } from "./fields";
import { dowelForces, placeDowels, type DowelForces, type Row } from "./row";
import { detailPlank, thicknessOverPlank } from "./semi-precast";
import { slabShearResistance } from "./shear";
import { checkSlabShear } from "./shear-check";
import { stirrupCount } from "./stirrups";
import { placeSuspension, type Suspension } from "./suspension";

export interface SlabOutcome {
  readonly type: DowelType;
  /** The depth of the dowels below the top. */
  readonly axis: number;
  readonly row?: Row;
  readonly forces?: DowelForces;
  readonly suspension?: Suspension;
  /** Of one dowel. */
  readonly parts: Part[];
}

/** The catalogue's best spacing, and its largest, in slab thicknesses. */
export const BEST_SPACING = 5;
const LARGEST_SPACING = 10;

const clause = catalogue.page(10);

/** Returns the socket's width. */
function checkDistances(calc: Calc, h: Quantity, type: DowelType, row: Row, h_min: Quantity): Quantity {
  const a_D_max = calc.step("a_D,max", mm, clause)`${LARGEST_SPACING} * ${h}`;
  const more = t("Use more dowels.", "Mehr Dorne wählen.");
  if (
    calc.rule(
      { id: "spacing_max", name: t("Largest spacing", "Größter Dornabstand"), clause, advice: more },
      row.a_D_widest,
      "≤",
      a_D_max,
    ) &&
    row.a_D_widest.value > BEST_SPACING * h.value
  ) {
    calc.record?.detail(
      t(
        "Note: the spacing of {0} is above the recommended 5 h = {1} mm.",
        "Hinweis: Der Dornabstand von {0} liegt über den empfohlenen 5 h = {1} mm.",
        row.a_D_widest,
        BEST_SPACING * h.value,
      ),
    );
  }
  calc.record?.assume(
    t("An overhang may be half the largest spacing.", "Ein Kragarm darf halb so lang sein wie der größte Dornabstand."),
  );
  const a_r_max = calc.step("a_r,max", mm, assumed)`${a_D_max} / 2`;
  calc.rule(
    { id: "edge_distance_max", name: t("Largest edge distance", "Größter Randabstand"), clause: assumed, advice: more },
    row.a_r_widest,
    "≤",
    a_r_max,
  );

  const inwards = t(
    "Move the outer dowels inwards (a_D), or choose a smaller type.",
    "Äußere Dorne nach innen rücken (a_D) oder einen kleineren Typ wählen.",
  );
  calc.rule(
    {
      id: "edge_distance",
      name: t("Smallest edge distance", "Kleinster Randabstand"),
      clause: catalogue.page(12),
      advice: inwards,
    },
    h_min,
    "≤",
    row.a_r,
  );
  const width = calc.lookup(
    "b_socket",
    mm,
    catalogue.page(6),
    cretSocket(type).e,
    t("{0}, socket, e", "{0}, Hülse, e", type.name),
  );
  const apart = t(
    "The sockets would overlap. Set the dowels further apart.",
    "Die Hülsen überschneiden sich. Dorne weiter auseinandersetzen.",
  );
  calc.rule(
    {
      id: "socket_width",
      name: t("Room for the sockets", "Platz für die Hülsen"),
      clause: catalogue.page(6),
      advice: apart,
    },
    width,
    "≤",
    row.a_D,
  );
  return width;
}

/** The catalogue names no cover for its tables, and its example has 30 mm. */
function checkSection(calc: Calc, { h, c_nom, d_s, sigma_cp }: Slab, type: DowelType): void {
  if (c_nom.value > 30) {
    calc.open(
      t(
        "Cover: the catalogue's example has 30 mm, and its tables name none. Confirm V_Rd for {0}.",
        "Betondeckung: Das Katalogbeispiel hat 30 mm, die Tabellen nennen keine. V_Rd für {0} bestätigen.",
        c_nom,
      ),
      "c_nom",
    );
    const name = t("Stirrups as high as the load body", "Bügel so hoch wie der Lastverteilkörper");
    const advice = t("Reduce the cover or thicken the slab.", "Betondeckung verringern oder Platte verstärken.");
    const inside = calc.step("h_stirrup", mm, assumed)`${h} - 2 * ${c_nom}`;
    calc.rule(
      { id: "stirrup_height", name, clause: assumed, advice },
      constant("h_plate", cretDimensions(type).dowel.f, mm),
      "≤",
      inside,
    );
    const bend = {
      id: "stirrup_bend",
      name: t("Bend of the stirrups", "Biegung der Bügel"),
      clause: eurocode.table("8.1N"),
    };
    const thinner = t(
      "Take thinner stirrups, or reduce the cover.",
      "Dünnere Bügel wählen oder Betondeckung verringern.",
    );
    calc.rule({ ...bend, advice: thinner }, calc.step("h_A,min", mm, bend.clause)`6 * ${d_s}`, "≤", inside);
  }
  if (sigma_cp.value > 0) {
    calc.open(
      t(
        "σ_cp: a sliding joint passes no axial force. Verify that prestress anchored at this edge gives {0}.",
        "σ_cp: Eine Gleitfuge überträgt keine Längskraft. Nachweisen, dass an diesem Rand verankerte Vorspannung {0} ergibt.",
        sigma_cp,
      ),
      "sigma_cp",
    );
  }
}

/** Closer than 2 h_min, the concrete's share of the resistance is reduced. */
function resistanceInRow(
  calc: Calc,
  table: CretReading,
  a_D: Quantity,
  a_D_min: Quantity | undefined,
  h_min: Quantity,
): Quantity {
  if (a_D.value >= 2 * h_min.value) return table.V_Rd;
  calc.record?.assume(
    t(
      "Closer than 2 h_min, the catalogue reduces V_Rd where the concrete governs. The row's value for f ≤ 10 mm stands for the concrete, and takes the smaller of both possible quotients.",
      "Unter 2 h_min mindert der Katalog V_Rd ab, wenn der Beton maßgebend ist. Der Zeilenwert für f ≤ 10 mm steht für den Beton und erhält den kleineren der beiden möglichen Quotienten.",
    ),
  );
  const step = calc.step("η", ratio, assumed);
  const eta = a_D_min?.value
    ? step`min(1, ${a_D} / ${a_D_min}, ${a_D} / (2 * ${h_min}))`
    : step`${a_D} / (2 * ${h_min})`;
  return calc.step("V_Rd,red", kN, assumed)`min(${table.V_Rd}, ${eta} * ${table.narrowest()})`;
}

/** Catalogue pages 4 to 12. */
export function calculate(calc: Calc, input: Slab): SlabOutcome {
  const { h, f, concrete, d_s, n } = input;
  const type = typeNamed(input.type);
  calc.record?.heading(t("Scope and table values", "Geltungsbereich und Tabellenwerte"));
  checkCover(calc, input.c_nom);
  stateAnnex(calc, input.national);
  checkMovement(calc, type, input.transverse);
  const h_eff = input.semi_precast ? thicknessOverPlank(calc, input, type) : h;
  const axis = h_eff.value / 2;
  const table = cretResistance(calc, type, h_eff, f, concrete, "V_Rd,table");
  const stirrups = table && stirrupCount(calc, type, h, d_s);
  const row = placeDowels(calc, input);
  const forces = row && dowelForces(calc, input, row);
  if (!table || !stirrups || !row || !forces) return { type, axis, row, forces, parts: [] };

  calc.record?.heading(t("Spacing and slab shear", "Abstände und Plattenquerkraft"));
  const h_min = calc.lookup("h_min", mm, clause, cretDimensions(type).h_min, both(type.name));
  const b_socket = checkDistances(calc, h, type, row, h_min);
  checkSection(calc, input, type);
  const shear = slabShearResistance(calc, input, type, stirrups);
  const a_D_min = checkSlabShear(calc, input, shear, row, forces.V_Ed_max, h_min);

  calc.record?.heading(DOWEL);
  const V_Rd = resistanceInRow(calc, table, row.a_D, a_D_min, h_min);
  calc.publish("V_Rd", V_Rd);
  checkDowel(calc, table.clause, forces.V_Ed_max, V_Rd);
  if (input.semi_precast) detailPlank(calc, table.V_Rd);
  calc.record?.detail(
    t(
      "{0} × {1}, with the axis {2} mm below the top.",
      "{0} × {1}, Achse {2} mm unter der Oberkante.",
      n,
      type.name,
      axis,
    ),
  );
  const parts = cretParts(calc, type, input);
  return {
    type,
    axis,
    row,
    forces,
    parts,
    suspension: placeSuspension(calc, input, row, { stirrups, b_socket }, shear),
  };
}
