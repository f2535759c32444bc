// The plates that hold the sockets on the column's formwork.
import type { Calc } from "../../calc/calc";
import { geometry } from "../../calc/document";
import type { Criterion } from "../../calc/entries";
import { mention, t, type Text } from "../../calc/text";
import { mm, type Quantity } from "../../calc/units";
import { catalogue } from "./documents";
import { platesFor, type Plate, type PlateType } from "./product-range";

export function plateName({ type, name }: Plate): Text {
  return type === "nailing"
    ? t("Nailing plate {0}", "Nagelteller {0}", name)
    : t("Magnetic plate {0}", "Magnetteller {0}", name);
}

/** The first of the plates allowed that fits, or else the smallest. Size 14 has none. */
export function choosePlate(d: number, wanted: PlateType | undefined, fits: (D: number) => boolean): Plate | undefined {
  const made = platesFor(d);
  if (wanted) return made.find(({ type }) => type === wanted) ?? made[0];
  return made.find(({ D }) => fits(D)) ?? made.at(-1);
}

export function plateDiameter(calc: Calc, plate: Plate): Quantity {
  return calc.lookup("D_T", mm, catalogue.name, plate.D, plateName(plate));
}

const PLATES_RULE: Criterion = {
  id: "plates",
  name: t("Room for the sockets' plates", "Platz für die Teller"),
  clause: geometry,
  advice: t(
    "Use fewer anchors in a layer, a larger s_layers or magnetic plates, or widen the member.",
    "Weniger Anker je Lage, ein größeres s_layers oder Magnetteller wählen oder das Bauteil verbreitern.",
  ),
};

/** `s` and `s_layers` are the sockets' least distances, across and between layers. */
export function checkPlates(
  calc: Calc,
  { type }: Plate,
  wanted: PlateType | undefined,
  D_T: Quantity,
  s: Quantity | undefined,
  s_layers: Quantity | undefined,
): void {
  if (wanted && wanted !== type) {
    const advice = t(
      "No magnetic plate is made for this size. Leave {0} blank, or use thinner anchors.",
      "Für diese Größe gibt es keinen Magnetteller. {0} leer lassen oder dünnere Anker wählen.",
      mention("plates"),
    );
    return calc.fail({ ...PLATES_RULE, advice });
  }
  const centres = s && s_layers ? calc.combine("s_T", mm, geometry, "min", [s, s_layers]) : (s ?? s_layers);
  if (centres) calc.rule(PLATES_RULE, D_T, "≤", centres);
}
