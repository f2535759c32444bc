import type { Calc } from "../../calc/calc";
import { both, t, type Text } from "../../calc/text";
import type { Quantity } from "../../calc/units";
import { columnBarsOf, gapsOf, type FitInput, type Row } from "./fit";
import { layoutName, type Layers } from "./layers";

/** One figure, or each gap in turn where they differ. */
function centresOf(gaps: readonly number[], spacing: Quantity): Quantity | Text {
  return gaps.every((gap) => gap === spacing.value) ? spacing : both("{0} mm", gaps.map(Math.round).join(" + "));
}

/** The column's bars are seldom evenly spaced, and the anchors fit only where they stand. */
function detailColumnBars(calc: Calc, row: Row, c_nom: Quantity): void {
  const places = columnBarsOf(row, c_nom);
  const centres = places.slice(1).map((place, index) => Math.round(place - (places[index] as number)));
  calc.record?.detail(
    t(
      "Column: bars at {0} mm centres across each of the two faces, so that the anchors pass between them.",
      "Stütze: Stäbe an beiden Seiten im Achsabstand {0} mm, damit die Anker dazwischen passen.",
      centres.join(" + "),
    ),
  );
}

/** The layout that was checked, as rules for the detailer. */
export function detailAnchors(
  calc: Calc,
  input: FitInput & { readonly stainless: boolean },
  layers: Layers,
  row: Row,
): void {
  if (!calc.record) return;
  const { anchor, rows, d_outer, s_layers } = layers;
  calc.record?.detail(
    t(
      "Anchors: {0}, {1}, heads {2}; outer layer's axis {3} from the tension face.",
      "Anker: {0}, {1}, Köpfe {2}; Achse der äußeren Lage {3} vom Zugrand.",
      layoutName(anchor.d, rows),
      input.stainless ? "B500 NR" : "B500B",
      input.heads === "vertical" ? t("vertical", "stehend") : t("horizontal", "liegend"),
      d_outer,
    ),
  );
  if (row.fits && row.spacing) {
    calc.record?.detail(
      t(
        "Bars at {0} centres, the outer ones {1} from the side faces.",
        "Stäbe im Achsabstand {0}, die äußeren {1} von den Seitenflächen.",
        centresOf(gapsOf(row), row.spacing),
        row.edge,
      ),
    );
  }
  if (row.fits && row.passage?.inner) detailColumnBars(calc, row, input.c_nom);
  if (s_layers) calc.record?.detail(t("Layers at {0} centres.", "Lagen im Achsabstand {0}.", s_layers));
  if (input.a_HSC && input.a_HSC.value > 0) {
    calc.record?.detail(
      t(
        "Set every second head back by {0}, and no more than half of them. Heads in a column are not staggered.",
        "Jeden zweiten Kopf um {0} zurücksetzen, höchstens die Hälfte. Köpfe in einer Stütze werden nicht versetzt.",
        input.a_HSC,
      ),
    );
  }
}
