import { Calc } from "../../calc/calc";
import { t } from "../../calc/text";
import { utilisationOf, type Mode } from "./anchorage";
import { lines, on, type Layout, type Stud } from "./layout";

/** The lines and single studs into which a group falls where its spacing is at least `reach`. */
export function subgroupsOf<Placed extends Stud>(
  { spacing }: Layout,
  group: readonly Placed[],
  reach: number,
): Placed[][] {
  const parts: Placed[][] = [];
  let wide = 0;
  for (const axis of ["x", "y"] as const) {
    const places = (on(axis, spacing)?.value ?? 0) >= reach ? lines(group, axis) : [];
    if (places.length < 2) continue;
    wide++;
    for (const at of places) parts.push(group.filter((stud) => on(axis, stud) === at));
  }
  if (wide === 2) for (const stud of group) parts.push([stud]);
  return parts;
}

/**
 * The group formulas average over all studs, which flatters the one in a corner when the studs lie far apart.
 * No part of a group can carry more than it would alone, so a part that is worse than the whole is a mode of its own.
 */
export function weakerSubgroup<Part>(
  calc: Calc,
  whole: Mode,
  subgroups: readonly Part[],
  modeOf: (calc: Calc, part: Part) => Mode,
): Mode[] {
  let [worst, severity]: [Part | undefined, number] = [undefined, utilisationOf(whole) * (1 + 1e-6)];
  for (const part of subgroups) {
    const mode = modeOf(Calc.scratch(), part);
    if (utilisationOf(mode) > severity) [worst, severity] = [part, utilisationOf(mode)];
  }
  if (!worst) return [];
  const name = t("{0}: weakest studs alone", "{0}: ungünstigste Bolzen allein", whole.name);
  calc.record?.heading(name);
  calc.record?.assume(
    t(
      "Studs that lie far apart are also checked on their own, where that is worse than the group.",
      "Weit auseinanderliegende Bolzen werden auch für sich nachgewiesen, wenn das ungünstiger ist als die Gruppe.",
    ),
  );
  return [{ ...modeOf(calc, worst), id: `${whole.id}_alone`, name }];
}
