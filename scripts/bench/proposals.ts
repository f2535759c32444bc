import { assess } from "../../src/design/assess";
import type { Kind } from "../../src/design/kind";
import { corbel } from "../../src/products/hsc/corbel";
import { KINDS } from "../../src/products/kinds";
import { medianTime, ms, type Figure } from "./timing";

function unsized(kind: Kind, changes: object = {}): Record<string, unknown> {
  const blanks = kind.fields.filter((field) => field.sizing).map((field) => [field.key, undefined]);
  return { ...kind.example, ...Object.fromEntries(blanks), ...changes };
}

/** The example with its loads raised a quarter at a time, until no sizing carries them. */
function hopeless(kind: Kind): Record<string, unknown> {
  const design = unsized(kind);
  while (assess(kind, design).verdict === "pass")
    for (const key of kind.loads.keys) if (typeof design[key] === "number") design[key] *= 1.25;
  return design;
}

export function proposals(): Figure[] {
  const overloaded = unsized(corbel, { F_Ed: 720, b_L: 300 });
  const figure = (what: string, work: () => unknown, target?: string): Figure => ({
    what,
    measured: ms(medianTime(work, 50)),
    target,
  });
  return [
    ...KINDS.flatMap((kind) => {
      const [design, tooHeavy] = [unsized(kind), hopeless(kind)];
      return [
        figure(`Proposal, ${kind.id}`, () => assess(kind, design), "20 ms"),
        figure("The same, loaded until nothing passes", () => assess(kind, tooHeavy), "20 ms"),
      ];
    }),
    figure("An overloaded corbel, with the changes that would do", () =>
      assess(corbel, overloaded).proposal?.remedies(),
    ),
  ];
}
