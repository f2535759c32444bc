import type { Calc } from "../../../calc/calc";
import { geometry } from "../../../calc/document";
import { t } from "../../../calc/text";
import { mm, type Quantity } from "../../../calc/units";
import { checkHeadDepth } from "../anchorage";
import type { Layers } from "../layers";
import type { Corbel } from "./fields";

type Outline = Pick<Corbel, "l_c" | "h_c" | "l_haunch" | "h_haunch">;

/** The corbel's depth at a distance from the column's face. */
function depthAt({ l_c, h_c, l_haunch, h_haunch }: Outline, x: number): number {
  if (!l_haunch?.value || !h_haunch) return h_c.value;
  return h_c.value - (h_haunch.value * Math.max(0, x - l_c.value + l_haunch.value)) / l_haunch.value;
}

/** The slope's cover, measured upright. */
function slopeCover(c: number, run: number, rise: number): number {
  return c * Math.hypot(1, rise / run);
}

/** How deep steel may reach at a distance from the column's face. */
export function coveredDepth({ l_c, h_c, l_haunch, h_haunch, c_nom }: Corbel, x: number): number {
  const [c, run, rise] = [c_nom.value, l_haunch?.value, h_haunch?.value];
  if (!run || !rise) return h_c.value - c;
  return h_c.value - Math.max(c, (rise * (x - l_c.value + run)) / run + slopeCover(c, run, rise));
}

/** How far from the column's face the haunch lets steel reach at a depth. */
export function coveredLength({ l_c, h_c, l_haunch, h_haunch, c_nom }: Corbel, depth: number): number {
  const [run, rise] = [l_haunch?.value, h_haunch?.value];
  if (!run || !rise) return Infinity;
  return l_c.value - run + ((h_c.value - depth - slopeCover(c_nom.value, run, rise)) * run) / rise;
}

/** Checks that the heads keep their cover to the soffit, and returns the corbel's depth at the heads. */
export function checkOutline(calc: Calc, input: Corbel, layers: Layers): Quantity {
  const { c_nom, h_c, l_haunch, h_haunch, a_c, a_L } = input;
  let depth: Quantity = h_c;
  let cover: Quantity = c_nom;
  if (l_haunch?.value && h_haunch) {
    depth = calc.step("h_head", mm, geometry)`${h_c} - ${h_haunch} * max(0, 1 - ${c_nom} / ${l_haunch})`;
    // The cover is measured square to the slope.
    cover = calc.step("c_v", mm, geometry)`${c_nom} * sqrt(1 + (${h_haunch} / ${l_haunch}) ^ 2)`;
    calc.record?.assume(
      t(
        "The haunch cuts off the lower front corner. The section at the column is checked.",
        "Die Schräge schneidet die untere vordere Ecke ab. Nachgewiesen ist der Schnitt an der Stütze.",
      ),
    );
  }
  checkHeadDepth(calc, layers, cover, depth);

  if (depthAt(input, a_c.value + a_L.value / 2) < h_c.value / 2) {
    calc.open(
      t(
        "Haunch: less than h_c / 2 of depth is left under the plate's outer edge. Verify that the strut lies inside the concrete.",
        "Schräge: Unter der äußeren Plattenkante bleibt weniger als h_c / 2. Nachweisen, dass die Druckstrebe im Beton liegt.",
      ),
      "h_haunch",
    );
  }
  return depth;
}
