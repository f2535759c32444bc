import fc from "fast-check";
import { take } from "../../scripts/bench/dice";
import { hallCorbels, hallJoints, hallPlates } from "../../scripts/bench/hall-designs";
import { findKind } from "../../src/products/kinds";
import { corbelCases, variedCorbels } from "../products/hsc/arbitraries";
import { beamEnds, frameNodes } from "../products/hsc/end-arbitraries";
import { beams, singles, slabs, withSecondCase } from "../products/hsd/arbitrary-designs";
import { hungPlates, hungPlatesByEn } from "../products/studs/hung-plates";
import { between } from "../support/arbitraries";

const oneOf = fc.constantFrom;
const hall = (kind, designs) => oneOf(...take(designs, 2000)).map((design: object) => ({ kind, ...design }));

const halfJoints = fc
  .record({
    concrete: oneOf("C30/37", "C40/50", "C50/60"),
    b: between(250, 500),
    h_n: between(250, 420),
    V_Ed: between(60, 700),
    heads: oneOf("vertical", "horizontal"),
    bottom_anchored: fc.boolean(),
  })
  .map((changes) => ({ kind: "half-joint", ...findKind("half-joint").example, ...changes }));

const byCharacteristicLoads = hall("corbel", hallCorbels()).map(({ F_Ed, ...design }: any) => ({
  ...design,
  G_k: F_Ed / 3,
  Q_k: F_Ed / 3,
  exposure: "XC3",
  c_nom: undefined,
}));

const DESIGNS = {
  corbel: [hall("corbel", hallCorbels()), variedCorbels, corbelCases, byCharacteristicLoads],
  "frame-node": [frameNodes],
  "beam-end": [beamEnds],
  "dowel-slab": [hall("dowel-slab", hallJoints()), slabs, withSecondCase(slabs)],
  "dowel-beam": [beams, withSecondCase(beams)],
  "dowel-single": [singles],
  "stud-plate": [hall("stud-plate", hallPlates()), hungPlates, hungPlatesByEn],
  "half-joint": [halfJoints],
};

/** The load cases of a connection, with all of the sizing blank or all but its first field, and some steered. */
export function unsizedDesigns(id) {
  const { fields } = findKind(id);
  const sizing = fields.filter((field) => field.sizing || field.withSizing).map(({ key }) => key);
  const steering = fc.record({
    utilisation_max: oneOf(undefined, undefined, 0.8),
    ...(fields.some(({ key }) => key === "prefer") && { prefer: oneOf("steel", "bars") }),
  });
  return fc.noBias(
    fc.tuple(fc.oneof(...DESIGNS[id]), steering, oneOf(0, 0, 0, 1)).map(([cases, steered, kept]) => {
      const blanks = Object.fromEntries(sizing.slice(kept).map((key) => [key, undefined]));
      return [cases].flat().map((design: object) => ({ ...design, ...blanks, ...steered }));
    }),
  );
}
