import { Calc } from "../../../calc/calc";
import type { Candidate, Lever } from "../../../design/kind";
import { both } from "../../../calc/text";
import { cretResistance } from "../cret-resistance";
import { cretDimensions } from "../dimensions";
import { typesToTry } from "../dowel";
import { CRET_TYPES, type DowelType } from "../types";
import { BEST_SPACING } from "./calculate";
import { MOST_DOWELS, type GivenSlab } from "./fields";
import { thicknessOverPlank } from "./semi-precast";
import { readStirrups, STIRRUP_SIZES } from "./stirrups";

type Cases = readonly [GivenSlab, ...GivenSlab[]];

const FINAL_CHECKS = [
  "concrete",
  "least_cover",
  "transverse",
  "type",
  "thickness",
  "joint_width",
  "stirrups",
  "edge_distance",
  "socket_width",
  "in_situ",
  "plank",
  "stirrup_height",
  "stirrup_bend",
  "stirrup_room",
  "stirrup_cover",
];
/** In a long even row, the slab's shear for each metre no longer changes with the count. */
const FINAL_IN_A_LONG_ROW = [...FINAL_CHECKS, "spacing", "edge_shear"];
const LONG_ROW = 12;

/** The fewest dowels whose sum carries the load. Where the table has no value it sets no bound. */
function countByLoad(input: GivenSlab, type: DowelType): number {
  const calc = Calc.scratch();
  const table = cretResistance(
    calc,
    type,
    input.semi_precast ? thicknessOverPlank(calc, input, type) : input.h,
    input.f,
    input.concrete,
  );
  return table && input.q_Ed ? Math.ceil((input.q_Ed.value * input.length.value) / table.V_Rd.value) : 0;
}

/** The first and the last count worth trying. */
function countsFor(cases: Cases, type: DowelType): [number, number] {
  const given = cases.map(({ n, positions, forces }) => n?.value ?? positions?.length ?? forces?.length).find(Boolean);
  if (given) return [given, given];
  const { length, h, a_D } = cases[0];
  const best = BEST_SPACING * h.value;
  const within = (n: number): number => Math.min(MOST_DOWELS, Math.max(2, n));
  if (a_D) {
    const most = within(Math.floor(length.value / a_D.value) + 1);
    return [Math.min(most, within(Math.ceil((length.value - 2 * best) / a_D.value) + 1)), most];
  }
  const least = within(Math.max(Math.ceil(length.value / best), ...cases.map((input) => countByLoad(input, type))));
  // More dowels lower the utilisation, until the outer ones come closer to the ends than h_min.
  return [least, Math.max(least, within(Math.floor(length.value / (2 * cretDimensions(type).h_min))))];
}

/** The fewest dowels, then the smallest type, then the thinnest stirrups. */
export function* candidates(cases: Cases): Generator<Candidate> {
  const givenStirrup = cases.find((input) => input.d_s)?.d_s?.value;
  const types = typesToTry(cases, CRET_TYPES);
  // A type that is too large for the slab must not be what a failed search blames.
  const fitting = types.filter((type) => cretDimensions(type).h_min <= cases[0].h.value);
  const options = (fitting.length > 0 ? fitting : types.slice(0, 1)).map((type) => {
    const offered = STIRRUP_SIZES.filter((size) => readStirrups(type, cases[0].h.value, size));
    return {
      type,
      counts: countsFor(cases, type),
      stirrups: givenStirrup ? [givenStirrup] : offered.length > 0 ? offered : STIRRUP_SIZES.slice(0, 1),
    };
  });
  const last = Math.max(...options.map(({ counts }) => counts[1]));
  for (let n = Math.min(...options.map(({ counts }) => counts[0])); n <= last; n++) {
    const finalChecks = n >= LONG_ROW && !cases[0].a_D ? FINAL_IN_A_LONG_ROW : FINAL_CHECKS;
    for (const { type, counts, stirrups } of options) {
      if (n < counts[0] || n > counts[1]) continue;
      for (const d_s of stirrups) {
        const series = { id: `${type.name}/${d_s}`, finalChecks };
        yield {
          values: { type: type.name, n, d_s },
          label: both("{0} × {1}", n, type.name),
          family: type.name,
          series,
        };
      }
    }
  }
}

/** Given positions are a list, which no general remedy changes: offer the same dowels in an even row. */
export function evenRow([{ positions, length }]: Cases): Lever[] {
  if (!positions) return [];
  const even = positions.map((_, index) => Math.round(((index + 0.5) * length.value) / positions.length));
  return [[{ positions: even.join("|") }]];
}
