// The column's part of a cage. Its front face lies at x = 0 with the column behind it; the node reaches down from z = 0.
import { closedStirrup, rod, type Concrete, type Steel } from "../../cage/cage";
import { X, Z } from "../../cage/space";
import { t, type Text } from "../../calc/text";
import type { Quantity } from "../../calc/units";
import { columnBarsOf, type Row } from "./fit";
import { stirrupSteel } from "./stirrup-sets";

type Section = Readonly<Record<"b_col" | "h_col" | "d_col" | "c_nom" | "t_j", Quantity>> & {
  readonly joint: string;
  readonly bilateral?: boolean;
};

export interface PlacedColumn {
  readonly concrete: Concrete;
  readonly bars: Steel[];
  /** Closed stirrups around the bars, at depths below z = 0. */
  stirrups(place: Text, d: number, depths: readonly number[], key?: string): Steel[];
}

/** From a face that a member joins to the stirrups, which lie behind the joint's recess and its plates. */
export function frontCover({ c_nom, t_j, joint }: Section, { plate }: Row): number {
  return Math.max(c_nom.value, joint === "monolithic" ? 0 : t_j.value + (plate?.H ?? 0));
}

/** The column between two heights. Its rear bars stand in front of the heads of `anchors`. */
export function placeColumn(
  section: Section,
  row: Row,
  anchors: readonly Steel[],
  [bottom, top]: readonly [number, number],
): PlacedColumn {
  const { b_col, h_col, d_col, c_nom, bilateral } = section;
  const [half, d_sj] = [b_col.value / 2, row.passage?.d_sj.value ?? 0];
  const front = -frontCover(section, row);
  const rear = -h_col.value + (bilateral ? -front : c_nom.value);
  const heads = anchors.flatMap(({ pieces }) =>
    pieces.flatMap((piece) => ("max" in piece && piece.max[X] < -h_col.value / 2 ? [piece.max[X]] : [])),
  );
  const name = t("Column bar Ø{0}", "Stützenstab Ø{0}", d_col.value);
  const faces = [front - d_sj - d_col.value / 2, Math.max(rear + d_sj, ...heads) + d_col.value / 2];
  const places = columnBarsOf(row, c_nom);
  const side = half - c_nom.value;
  return {
    concrete: { min: [-h_col.value, -half, bottom], max: [0, half, top], cut: ["-z", "+z"] },
    bars: faces.flatMap((x) =>
      places.map((y): Steel => {
        const bar = rod("column-bar", d_col.value, [
          [x, y, bottom],
          [x, y, top],
        ]);
        return { name, pieces: [bar], parts: [], key: "d_col" };
      }),
    ),
    stirrups: (place, d, depths, key) =>
      stirrupSteel(
        place,
        depths.map((depth) => closedStirrup(d, Z, [rear, -side, -depth], [front, side, -depth])),
        key,
      ),
  };
}
