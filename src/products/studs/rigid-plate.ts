import type { Point } from "../../cage/shapes";
import { Memory } from "../../calc/memory";
import type { Box, Stud } from "./layout";

export const E_STUD = 210_000;
export const E_CONCRETE = 30_000;

/** In N and mm. Tension is positive; M_x pulls the top studs and M_y the left ones. */
export type NormalLoads = Readonly<Record<"N" | "M_x" | "M_y", number>>;

export interface PlateForces {
  readonly tensions: readonly number[];
  /** The concrete's force as a size, where it acts, its peak pressure, and the zone under pressure. */
  readonly compression: number;
  readonly centre: Point;
  readonly peakPressure: number;
  readonly zone: readonly Point[];
}

/** The strain plane a + b·x + c·y, or the loads that do work on it. */
type Vector = readonly [number, number, number];
/** The symmetric matrix of ∫ [1, x, y]ᵀ[1, x, y]: its entries for 1, x, y, x², xy and y². */
type Moments = [number, number, number, number, number, number];

const dot = (u: Vector, v: Vector): number => u[0] * v[0] + u[1] * v[1] + u[2] * v[2];
const moved = (u: Vector, v: Vector, by: number): Vector => [u[0] + by * v[0], u[1] + by * v[1], u[2] + by * v[2]];
const strainAt = (plane: Vector, point: Point): number => plane[0] + plane[1] * point[0] + plane[2] * point[1];

function times([a, x, y, xx, xy, yy]: Moments, u: Vector): Vector {
  return [dot([a, x, y], u), dot([x, xx, xy], u), dot([y, xy, yy], u)];
}

/** By LDLᵀ. A little added stiffness keeps it solvable where one stud or one row alone is active. */
function solve([a, x, y, xx, xy, yy]: Moments, [p, q, r]: Vector): Vector {
  const slack = 1e-13 * (a + xx + yy) + 1e-30;
  const d1 = a + slack;
  const [l21, l31] = [x / d1, y / d1];
  const d2 = Math.max(xx - l21 * x, 0) + slack;
  const l32 = (xy - l21 * y) / d2;
  const d3 = Math.max(yy - l31 * y - l32 * l32 * d2, 0) + slack;
  const z2 = q - l21 * p;
  const u3 = (r - l31 * p - l32 * z2) / d3;
  const u2 = z2 / d2 - l32 * u3;
  return [p / d1 - l21 * u2 - l31 * u3, u2, u3];
}

/** The part of a convex polygon where the strain is negative. */
function pressedPart(corners: readonly Point[], plane: Vector): Point[] {
  const part: Point[] = [];
  corners.forEach((from, index) => {
    const to = corners[(index + 1) % corners.length] as Point;
    const [here, there] = [strainAt(plane, from), strainAt(plane, to)];
    if (here < 0) part.push(from);
    if (here < 0 === there < 0) return;
    const share = here / (here - there);
    part.push([from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])]);
  });
  return part;
}

function addPoint(sum: Moments, x: number, y: number, weight: number): void {
  sum[0] += weight;
  sum[1] += weight * x;
  sum[2] += weight * y;
  sum[3] += weight * x * x;
  sum[4] += weight * x * y;
  sum[5] += weight * y * y;
}

/** A fan of triangles, each taken at the middles of its sides, which is exact up to the second degree. */
function momentsOf(polygon: readonly Point[]): Moments {
  const sum: Moments = [0, 0, 0, 0, 0, 0];
  for (let index = 2; index < polygon.length; index++) {
    const [[x0, y0], [x1, y1], [x2, y2]] = [polygon[0], polygon[index - 1], polygon[index]] as [Point, Point, Point];
    const third = ((x1 - x0) * (y2 - y0) - (x2 - x0) * (y1 - y0)) / 6;
    addPoint(sum, (x0 + x1) / 2, (y0 + y1) / 2, third);
    addPoint(sum, (x1 + x2) / 2, (y1 + y2) / 2, third);
    addPoint(sum, (x2 + x0) / 2, (y2 + y0) / 2, third);
  }
  return sum;
}

/** How far to go along a Newton step: the whole way, or to about where the energy stops falling. */
function stepLength(slopeAt: (length: number) => number, start: number): number {
  let [short, long, length] = [0, 1, 1];
  for (let halvings = 0; halvings < 120; halvings++) {
    const slope = slopeAt(length);
    if (Math.abs(slope) <= -0.2 * start || (length === 1 && slope < 0)) break;
    if (slope < 0) short = length;
    else long = length;
    length = (short + long) / 2;
  }
  return length;
}

/** The potential energy is convex in the strain plane, so Newton's method with a line search finds its one minimum. */
function equilibrium(stiffness: (plane: Vector) => Moments, load: Vector): Vector | undefined {
  const residual = (plane: Vector): Vector => moved(times(stiffness(plane), plane), load, -1);
  let plane = solve(stiffness([-1, 0, 0]), load);
  for (let iteration = 0; iteration < 100; iteration++) {
    const unbalanced = residual(plane);
    if (Math.hypot(...unbalanced) < 1e-13) break;
    const [from, step] = [plane, moved([0, 0, 0], solve(stiffness(plane), unbalanced), -1)];
    plane = moved(
      from,
      step,
      stepLength((length) => dot(residual(moved(from, step, length)), step), dot(unbalanced, step)),
    );
  }
  return Math.hypot(...residual(plane)) < 1e-7 ? plane : undefined;
}

/** A search tries each size of stud in many lengths, which leave the forces as they are. */
const solved = new Memory<PlateForces | undefined>(1e5);

/**
 * A rigid plate with plane strains: a stud takes tension only, and the concrete under `contact` compression only.
 * Nothing is returned where no equilibrium is found.
 */
export function rigidPlate(
  studs: readonly Stud[],
  A_s: number,
  contact: Box,
  loads: NormalLoads,
): PlateForces | undefined {
  const cells = [A_s, loads.N, loads.M_x, loads.M_y, contact.x[0], contact.x[1], contact.y[0], contact.y[1]];
  for (const { x, y } of studs) cells.push(x, y);
  const fingerprint = { setting: "", cells };
  let forces = solved.recall(fingerprint);
  if (!forces) solved.keep(fingerprint, (forces = forcesIn(studs, A_s, contact, loads)));
  return forces;
}

function forcesIn(
  studs: readonly Stud[],
  A_s: number,
  contact: Box,
  { N, M_x, M_y }: NormalLoads,
): PlateForces | undefined {
  // Lengths, loads and stiffnesses are scaled to about 1, so one tolerance serves every plate.
  const size = Math.max(...[...contact.x, ...contact.y].map(Math.abs));
  const force = Math.hypot(N, M_x / size, M_y / size);
  if (force === 0) return { tensions: studs.map(() => 0), compression: 0, centre: [0, 0], peakPressure: 0, zone: [] };
  const [[left, right], [bottom, top]] = [contact.x, contact.y];
  const corners = [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ].map(([x = 0, y = 0]): Point => [x / size, y / size]);
  const points = studs.map(({ x, y }): Point => [x / size, y / size]);
  const studStiffness = (E_STUD * A_s) / (E_CONCRETE * size ** 2);

  const plane = equilibrium(
    (trial) => {
      const sum = momentsOf(pressedPart(corners, trial));
      for (const point of points) if (strainAt(trial, point) > 0) addPoint(sum, point[0], point[1], studStiffness);
      return sum;
    },
    [N / force, -M_y / size / force, M_x / size / force],
  );
  if (!plane) return undefined;

  // What is left of a zero force is noise, and must not count a stud as tensioned.
  const cleaned = (share: number): number => (share > 1e-9 ? share * force : 0);
  const zone = pressedPart(corners, plane);
  const [pressure, aboutY, aboutX] = times(momentsOf(zone), plane);
  const compression = cleaned(-pressure);
  return {
    tensions: points.map((point) => cleaned(studStiffness * strainAt(plane, point))),
    compression,
    centre: compression > 0 ? [(size * aboutY) / pressure, (size * aboutX) / pressure] : [0, 0],
    peakPressure:
      compression > 0 ? (-Math.min(...corners.map((corner) => strainAt(plane, corner))) * force) / size ** 2 : 0,
    zone: compression > 0 ? zone.map(([x, y]) => [x * size, y * size]) : [],
  };
}
