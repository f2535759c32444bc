import type { Calc } from "../../calc/calc";
import { t, type Text } from "../../calc/text";
import { kN, type Quantity } from "../../calc/units";
import { admitsConcrete, cylinderStrength, type ConcreteClass } from "../../eurocode/concrete";
import { CRET_JOINT_WIDTHS, CRET_LOADS, CRET_V_LOADS, type LoadRow } from "./cret-loads";
import { cretDimensions } from "./dimensions";
import { catalogue } from "./documents";
import { checkTableLimits } from "./table-limits";
import type { DowelType } from "./types";

export interface CretReading {
  readonly V_Rd: Quantity;
  readonly clause: Text;
  /** The same row's value in the narrowest joint, where the concrete governs. */
  narrowest(): Quantity;
}

function loadRows(calc: Calc, type: DowelType, clause: Text): readonly LoadRow[] | undefined {
  const rows = (type.transverse ? CRET_V_LOADS : CRET_LOADS)[type.size];
  if (rows) return rows;
  const advice = t(
    "The catalogue publishes no resistance for the type {0}. Ask the maker, or choose a type up to 140.",
    "Der Katalog nennt für den Typ {0} keine Tragfähigkeit. Beim Hersteller anfragen oder einen Typ bis 140 wählen.",
    type.name,
  );
  calc.fail({ id: "type", name: t("Dowel type", "Dorntyp"), clause, advice });
  return undefined;
}

/**
 * Reads the row at or below h and the column at or above f. The resistance is convex in f, so interpolating would
 * overstate it. Outside the table there is no value.
 */
export function cretResistance(
  calc: Calc,
  type: DowelType,
  h: Quantity,
  f: Quantity,
  concrete: ConcreteClass,
  symbol = "V_Rd",
): CretReading | undefined {
  const clause = catalogue.page(type.transverse ? 8 : 7);
  const hasConcrete = admitsConcrete(calc, clause, concrete, "C20/25");
  const rows = loadRows(calc, type, clause);
  if (!rows) return undefined;
  checkTableLimits(calc, clause, h, cretDimensions(type).h_min, f, 60);

  const row = rows.filter(([thickness]) => thickness <= h.value).at(-1);
  const column = CRET_JOINT_WIDTHS.findIndex((width) => width >= f.value);
  if (!hasConcrete || !row || column < 0) return undefined;
  const tabulated = cylinderStrength(concrete) >= 25 ? "C25/30" : "C20/25";
  if (tabulated !== concrete) {
    calc.record?.assume(
      t(
        "{0} takes the values of C25/30, the strongest concrete tabulated.",
        "{0} erhält die Werte für C25/30, den festesten tabellierten Beton.",
        concrete,
      ),
    );
  }
  const read = (name: string, index: number): Quantity => {
    const source = t(
      "{0}, {1}, row h = {2} mm, column f = {3} mm",
      "{0}, {1}, Zeile h = {2} mm, Spalte f = {3} mm",
      type.name,
      tabulated,
      row[0],
      CRET_JOINT_WIDTHS[index] as number,
    );
    return calc.lookup(
      name,
      kN,
      clause,
      row[1 + index + (tabulated === "C25/30" ? CRET_JOINT_WIDTHS.length : 0)] as number,
      source,
    );
  };
  return { clause, V_Rd: read(symbol, column), narrowest: () => read("V_Rd,10", 0) };
}
