import { both, say } from "../calc/text";
import type { Cage, Concrete, Piece, Role, Steel } from "./cage";
import { concreteShapes } from "./concrete-outline";
import { footprintOf, gapTo, type Patch } from "./footprint";
import { circle, line, rectangle, STEEL } from "./shapes";
import type { BarMark, Drawing, LegendLine, Material, Outline, Point, Shape } from "./shapes";
import { legsOf, X, Y, Z, type Axis, type Vector } from "./space";

/** The axes that run to the right and upwards on the page. */
export type Sight = readonly [right: Axis, up: Axis];
export const ELEVATION: Sight = [X, Z];
export const PLAN: Sight = [X, Y];
export const SECTION: Sight = [Y, Z];

export interface Selection {
  /** The steel to show. Without it, all. */
  readonly steel?: (steel: Steel) => boolean;
  /** The blocks to show. Without it, all. */
  readonly concrete?: (block: Concrete) => boolean;
}

// prettier-ignore
const MATERIALS: Readonly<Record<Role, Material>> = {
  anchor: "product", dowel: "product", stud: "product", head: "head", socket: "socket", sleeve: "sleeve",
  "nailing-plate": "plate", plate: "plate", "column-bar": "main-bar", "lap-bar": "main-bar",
  stirrup: "reinforcement", "u-bar": "reinforcement", hanger: "reinforcement",
};
/** Where along a bar a leader may end. */
const SHARES = [0.5, 0.35, 0.65, 0.2, 0.8, 0.07, 0.93];
/** These limits keep a drawing quick, however much steel there is. */
const MOST_OBJECTS = 8;
const MOST_TRIED = 64;
const MOST_SPOTS = 12;
/** In mm. A spot this far from other steel is as plain as any. */
const PLAIN = 15;

/** The steel of one bar mark in one view. */
interface Sort {
  readonly mark: number;
  readonly steel: readonly Steel[];
  readonly outlines: readonly Outline[];
}

function seen(point: Vector, sight: Sight): Point {
  return [point[sight[0]], point[sight[1]]];
}

function pieceShapes(piece: Piece, sight: Sight, key: string | undefined): Outline[] {
  const material = MATERIALS[piece.role];
  if (!("path" in piece)) return [rectangle(material, seen(piece.min, sight), seen(piece.max, sight), key)];
  const isEndOn = ([from, to]: readonly [Vector, Vector]): boolean =>
    sight.every((a) => Math.abs(from[a] - to[a]) < 1e-6);
  const legs = legsOf(piece);
  const ends = legs.filter(isEndOn).map(([from]) => circle(material, seen(from, sight), piece.d, key));
  const points = piece.path.map((point) => seen(point, sight));
  return ends.length === legs.length ? ends : [line(material, points, piece.d, key), ...ends];
}

function distinct<Item>(items: readonly Item[], keyOf: (item: Item) => string | number): Item[] {
  const byKey = new Map<string | number, Item>();
  for (const item of items) byKey.set(keyOf(item), item);
  return [...byKey.values()];
}

/** Objects that stand behind each other are drawn once. */
function outlinesOf(steel: readonly Steel[], sight: Sight): Outline[] {
  return distinct(
    steel.flatMap(({ pieces, key }) =>
      pieces.flatMap((piece) =>
        pieceShapes(piece, sight, key).map((shape) => Object.assign(shape, { role: piece.role })),
      ),
    ),
    (shape) => `${shape.material} ${shape.type === "circle" ? [shape.centre, shape.diameter] : shape.points}`,
  );
}

/** Evenly spread, with the first and the last. */
function sample<Item>(items: readonly Item[], most: number): readonly Item[] {
  if (items.length <= most) return items;
  return Array.from({ length: most }, (_, index) => items[Math.round((index * (items.length - 1)) / (most - 1))]!);
}

function spotsOn(piece: Piece, sight: Sight): Point[] {
  const along = ([x1, y1]: Point, [x2, y2]: Point): Point[] =>
    SHARES.map((share) => [x1 + share * (x2 - x1), y1 + share * (y2 - y1)]);
  if ("path" in piece) return legsOf(piece).flatMap(([from, to]) => along(seen(from, sight), seen(to, sight)));
  const [min, max] = [seen(piece.min, sight), seen(piece.max, sight)];
  return [...along(min, max), ...along([min[0], max[1]], [max[0], min[1]])];
}

/** Keeps the spots that lie furthest from other steel, so that a leader cannot be taken to mean that. */
function markOf({ mark, steel }: Sort, others: readonly Patch[], sight: Sight): BarMark {
  const all = sample(steel, MOST_OBJECTS).flatMap(({ pieces }) => spotsOn(pieces[0], sight));
  const tried = sample(
    distinct(all, (spot) => Math.round(spot[0]) * 2 ** 26 + Math.round(spot[1])),
    MOST_TRIED,
  );
  const gaps = tried.map((spot) => gapTo(others, spot, PLAIN));
  const best = Math.max(...gaps);
  const spots = tried.filter((_, index) => gaps[index]! >= best - Math.abs(best) / 4);
  return { type: "mark", mark, spots: sample(spots, MOST_SPOTS), key: steel[0]!.key, isCovered: !(best > 0) };
}

function marksOf(sorts: readonly Sort[], sight: Sight): BarMark[] {
  // A bar in front of a plate, or in a sleeve, is still plain to see.
  const isGround = (material: Material): boolean => material === "plate" || material === "sleeve";
  const covers = sorts.flatMap(({ mark, outlines }) =>
    outlines.map((shape) => ({ mark, isGround: isGround(shape.material), patches: footprintOf(shape) })),
  );
  return sorts.map((sort) => {
    const isBar = !isGround(MATERIALS[sort.steel[0]!.pieces[0].role]);
    const others: Patch[] = [];
    for (const cover of covers)
      if (cover.mark !== sort.mark && !(isBar && cover.isGround)) others.push(...cover.patches);
    return markOf(sort, others, sight);
  });
}

/** The cage as it is seen through the concrete, with one bar mark for each sort of steel. */
export function viewOf(cage: Cage, sight: Sight, { steel: isShown, concrete }: Selection = {}): Shape[] {
  const sorts = cage.marks().flatMap(({ mark, steel: all }): Sort[] => {
    const steel = isShown ? all.filter(isShown) : all;
    return steel.length === 0 ? [] : [{ mark, steel, outlines: outlinesOf(steel, sight) }];
  });
  const outlines = sorts.flatMap((sort) => sort.outlines);
  return [
    ...concreteShapes(concrete ? cage.concrete.filter(concrete) : cage.concrete, sight),
    ...STEEL.flatMap((material) => outlines.filter((shape) => shape.material === material)),
    ...marksOf(sorts, sight).filter(({ spots }) => spots.length > 0),
  ];
}

/** What the bar marks stand for. Sorts of one name are told apart by their ordered length. */
export function legendOf(cage: Cage): LegendLine[] {
  const names = cage.marks().map(({ steel }) => say(steel[0].name, "en"));
  return cage.marks().map(({ mark, steel }, index) => {
    const { name, parts } = steel[0];
    const isAlike = names.filter((other) => other === names[index]).length > 1;
    const length = isAlike && parts[0]?.length ? both(", l = {0}", Math.round(parts[0].length)) : "";
    return { mark, text: both("{0} × {1}{2}", steel.length, name, length) };
  });
}

/** Adds the legend, and leaves a mark out of a view that hides its bar, as long as another view shows the mark. */
export function withBarMarks(drawing: Drawing, cage: Cage): Drawing {
  const marks = drawing.flatMap(({ shapes }) => shapes.filter((shape) => shape.type === "mark"));
  const isKept = (shape: Shape): boolean => {
    if (shape.type !== "mark" || !shape.isCovered) return true;
    const same = marks.filter(({ mark }) => mark === shape.mark);
    return same[0] === shape && same.every(({ isCovered }) => isCovered);
  };
  return drawing.map((view, index) => ({
    ...view,
    shapes: view.shapes.filter(isKept),
    ...(index === drawing.length - 1 && marks.length > 0 && { barMarks: legendOf(cage) }),
  }));
}
