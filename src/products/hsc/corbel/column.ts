import type { Calc } from "../../../calc/calc";
import { t } from "../../../calc/text";
import { withValue, type Quantity } from "../../../calc/units";
import { barArea } from "../../../eurocode/steel";
import {
  checkColumnAnchorage,
  checkColumnBars,
  checkColumnSection,
  COLUMN_HEADING,
  HEADS_IN_COLUMN,
  STRAIGHT_COLUMN_BARS,
  columnOf,
} from "../column";
import { placeColumnStirrups, type ColumnStirrups } from "../column-stirrups";
import { approval } from "../documents";
import type { Row } from "../fit";
import type { Layers } from "../layers";
import type { Materials } from "../materials";
import { checkNode, NODE_STIRRUP, type Member } from "../node";
import type { Column, Passage } from "../passage";
import { checkBend, type Bend } from "./bend";
import type { Corbel } from "./fields";
import { horizontalSize, type Forces } from "./stirrups";
import { compressionZone } from "./tie";

export interface ColumnSteel {
  readonly stirrups: ColumnStirrups;
  readonly bend: Bend | undefined;
}

export function asMember({ b_c, h_c }: Pick<Corbel, "b_c" | "h_c">): Member {
  return { b: b_c, h: h_c, mayBeLow: true, mayBeLight: true };
}

/** Continuous stirrups go around the column's bars too. They get room for any load that the anchors carry. */
export function columnSection(input: Corbel, layers: Layers): Column {
  const column = columnOf(input, asMember(input), approval.annex(4, input.bent ? 11 : 10));
  if (input.stirrups === "separate") return column;
  const value = Math.max(column.d_sj.value, horizontalSize(input, layers, layers.A_s.value / 2));
  return { ...column, d_sj: withValue(column.d_sj, value) };
}

/** Annex 4, sections 10 and 11, and the node by annex 3, as the catalogue does for corbels. */
export function checkColumn(
  calc: Calc,
  input: Corbel,
  layers: Layers,
  row: Row,
  forces: Forces | undefined,
  /** The compression zone, if the joint has derived it. */
  zone: Quantity | undefined,
  strengths: Materials,
): ColumnSteel {
  const { anchor, A_s } = layers;
  const { balanced, bilateral, bent, h_c } = input;
  const node = balanced ? undefined : checkNode(calc, input, asMember(input), A_s, strengths);
  const column = row.passage as Passage;
  const x_c = node && forces && (zone ?? compressionZone(calc, forces.d, forces.z_0));
  const joining = { c_nom: input.c_nom, h: h_c, isHeaded: !bent && !bilateral, x_c };
  const stirrups = placeColumnStirrups(calc, layers, column, node, joining);
  calc.record?.heading(COLUMN_HEADING);
  if (!bent) checkColumnSection(calc, input, anchor, strengths);
  checkColumnBars(calc, input, anchor, column.clause);
  if (balanced) {
    calc.record?.assume(
      t(
        "Both corbels carry the same load at all times, so the node takes no shear and equations (1) and (3) to (7) are left out.",
        "Beide Konsolen tragen stets dieselbe Last; der Knoten erhält keine Querkraft, und die Gleichungen (1) und (3) bis (7) entfallen.",
      ),
    );
    checkColumnAnchorage(calc, input, h_c, strengths);
    if (input.V_col.value !== 0) {
      calc.open(
        t(
          "V_col is given, but the node of a balanced corbel is not checked. Verify the column's shear.",
          "V_col ist angegeben, doch bei gleich belasteten Konsolen entfällt der Knotennachweis. Querkraft der Stütze nachweisen.",
        ),
        "V_col",
      );
    }
  } else {
    checkColumnAnchorage(calc, input, h_c, strengths);
    const { bars_col, d_col, b_col, h_col } = input;
    // A lighter column has an open item instead.
    if (bars_col.value * barArea(d_col.value) >= 0.005 * b_col.value * h_col.value)
      calc.record?.detail(STRAIGHT_COLUMN_BARS);
    if (bilateral)
      calc.record?.assume(
        t(
          "One of the two corbels may be unloaded, so the node is checked as for one.",
          "Eine der beiden Konsolen kann unbelastet sein; der Knoten ist wie für eine nachgewiesen.",
        ),
      );
  }

  if (!bent)
    calc.record?.detail(
      bilateral
        ? t(
            "Column: the anchors run through it, with at least one column bar between them and each side face.",
            "Stütze: Die Anker laufen durch, mit mindestens einem Stützenstab zwischen ihnen und jeder Seitenfläche.",
          )
        : HEADS_IN_COLUMN,
    );
  calc.record?.detail(
    t(
      "Column: closed stirrups at no more than 100 mm over the corbel's height ({0}), such as {1} Ø{2}{3}.",
      "Stütze: geschlossene Bügel im Abstand von höchstens 100 mm über die Konsolhöhe ({0}), z. B. {1} Ø{2}{3}.",
      column.clause,
      () => String(stirrups.levels().least.length),
      NODE_STIRRUP,
      node ? t(" besides those of the node", " neben den Knotenbügeln") : "",
    ),
  );
  return { stirrups, bend: bent ? checkBend(calc, input, layers, row, forces?.Z_Ed, strengths) : undefined };
}
