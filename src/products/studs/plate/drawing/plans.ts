import { formatValue } from "../../../../calc/display";
import { dimension, line, polygon, type Point, type Shape, type Side, type View } from "../../../../cage/shapes";
import type { Cage } from "../../../../cage/cage";
import { PLAN, viewOf } from "../../../../cage/views";
import type { Lang } from "../../../../calc/text";
import { both, joined, t } from "../../../../calc/text";
import { kN } from "../../../../calc/units";
import { shearOn } from "../../forces";
import {
  across,
  boxAround,
  lines,
  reachTowards,
  unionOf,
  type Axis,
  type Box,
  type Edge,
  type Layout,
} from "../../layout";
import { studSize } from "../../tables";
import type { PlateOutcome } from "../calculate";
import type { Plate } from "../fields";
import { designLoads } from "../loads";
import type { EdgeMode } from "../shear";
import { box, memberInPlan, mergedStrips, shaded } from "./boxes";

const point = (axis: Axis, on: number, off: number): Point => (axis === "x" ? [on, off] : [off, on]);
const sideOf = (axis: Axis): Side => (axis === "x" ? "below" : "left");
const plateBox = ({ b_x, b_y }: Plate): Box => boxAround({ x: 0, y: 0 }, b_x.value / 2, b_y.value / 2);

function isShown(edge: Edge, view: Box): boolean {
  return view[edge.axis].includes(edge.at);
}

function edgeDistances(layout: Layout, view: Box): Shape[] {
  return layout.edges
    .filter((edge) => isShown(edge, view))
    .map((edge) => {
      const stud = point(
        edge.axis,
        edge.sign * reachTowards(layout.studs, edge),
        layout.studs[0]?.[across(edge.axis)] ?? 0,
      );
      const corner = point(edge.axis, edge.at, view[across(edge.axis)][0]);
      return dimension(edge.c, stud, corner, sideOf(edge.axis), `c_${edge.name}`);
    });
}

/** The plate as an outline, since the compression zone lies behind it. */
function outlined(shapes: readonly Shape[]): Shape[] {
  return shapes.map((shape) =>
    shape.type === "polygon" && shape.material === "plate" ? { ...shape, material: "hidden", key: "b_x" } : shape,
  );
}

function spacings({ studs, spacing }: Layout): Shape[] {
  const first = studs[0] ?? { x: 0, y: 0 };
  return (["x", "y"] as const).flatMap((axis) => {
    const s = spacing[axis];
    return s
      ? [
          dimension(
            s,
            [first.x, first.y],
            point(axis, first[axis] + s.value, first[across(axis)]),
            sideOf(axis),
            `s_${axis}`,
          ),
        ]
      : [];
  });
}

export function forcesView(input: Plate, { layout, tensions, shears }: PlateOutcome, cage: Cage): View {
  const plate = plateBox(input);
  const size =
    (value: number) =>
    (lang: Lang): string =>
      formatValue({ symbol: "", value: Math.round(value / 100) * 100, unit: kN }, lang);
  const labels = layout.studs.flatMap(({ x, y }, index): Shape[] => {
    const [N, sheared] = [tensions?.plate.tensions[index], shears?.worst.find((stud) => stud.x === x && stud.y === y)];
    const label = N ? both("N_{0} = {1}", index + 1, size(N)) : both("N_{0} = 0", index + 1);
    const [isBelow, rim] = [(sheared?.V.y ?? 0) > 0, 0.6 * studSize(input.size.value).d_2];
    const V = sheared ? shearOn(sheared) : 0;
    const arrow: Shape[] =
      sheared && V > 1
        ? [
            {
              type: "force",
              at: [x, y],
              direction: [sheared.V.x / V, sheared.V.y / V],
              end: "tail",
              label: both("{0}", size(V)),
              key: "V_x",
            },
          ]
        : [];
    return [
      { type: "label", at: [x, y + (isBelow ? -rim : rim)], side: isBelow ? "below" : "above", label, key: "N_Ed" },
      ...arrow,
    ];
  });
  const zone = tensions?.plate.zone ?? [];
  const steel = viewOf(cage, PLAN, { concrete: () => false, steel: (one) => one === cage.steel[0] });
  const shapes = [
    ...outlined(steel).filter(({ type }) => type !== "mark"),
    ...(zone.length > 2 ? [polygon("compression", zone)] : []),
    ...(tensions ? labels : []),
    ...spacings(layout),
    dimension(input.b_x, [plate.x[0], plate.y[0]], [plate.x[1], plate.y[0]], "below"),
    dimension(input.b_y, [plate.x[0], plate.y[0]], [plate.x[0], plate.y[1]], "left"),
  ];
  const legend = [
    t("Tension and, at the arrows, shear in kN", "Zug und, an den Pfeilen, Querkraft in kN"),
    ...(zone.length > 2 ? [t("Hatched: compression zone", "Schraffiert: Druckzone")] : []),
  ];
  const loads = Object.values(designLoads(input)).filter(({ value }) => value !== 0);
  const applied = joined(
    loads.map((load) => both("{0} = {1}", load.symbol, load)),
    "; ",
  );
  return { title: t("Forces", "Kräfte"), shapes, legend: [applied, ...(tensions ? legend : [])] };
}

/** The breakout's outline on the surface, from the row to the edge. */
function breakoutLines(layout: Layout, { edge, reach }: EdgeMode, view: Box): Shape[] {
  const along = across(edge.axis);
  const [from, to] = view[along];
  const [row, at] = [edge.sign * reachTowards(layout.studs, edge), edge.at];
  const ends = lines(layout.studs, along);
  return [
    [Math.min(...ends), from],
    [Math.max(...ends), to],
  ].map(([start = 0, limit = 0], index) => {
    const run = Math.min(reach, Math.abs(limit - start));
    return line("joint", [
      point(edge.axis, row, start),
      point(edge.axis, row + ((at - row) * run) / reach, start + (index === 0 ? -run : run)),
    ]);
  });
}

export function areasView({ layout, cone, breakout }: PlateOutcome, cage: Cage): View {
  const view = memberInPlan(cage);
  const shapes = shaded(viewOf(cage, PLAN), [
    ...(cone ? mergedStrips(unionOf(cone.squares())) : []).map((cell) => box("cone", cell, "h_ef")),
    ...edgeDistances(layout, view),
    ...(breakout && isShown(breakout.edge, view) ? breakoutLines(layout, breakout, view) : []),
  ]);
  const beyond = layout.edges.filter((edge) => !isShown(edge, view));
  const legend = [
    ...(cone ? [t("Shaded: A_c,N = {0}", "Getönt: A_c,N = {0}", cone.A_c_N)] : []),
    ...(layout.edges.length === 0 ? [t("No edge", "Kein Rand")] : []),
    ...beyond.map(({ c }) => t("Beyond the picture: {0} = {1}", "Außerhalb des Bilds: {0} = {1}", c.symbol, c)),
  ];
  return { title: t("Plan", "Draufsicht"), shapes, legend };
}
