import { Calc } from "../../../calc/calc";
import type { ConcreteClass } from "../../../eurocode/concrete";
import type { Anchorage } from "../anchorage";
import type { Loads } from "../forces";
import { checkFatigue } from "./fatigue";
import type { Plate } from "./fields";
import { hangersOf, type Use } from "./hangers";
import { checkInteraction } from "./interaction";
import { loadRanges } from "./loads";
import type { Depth } from "./scope";
import { checkShear, type ShearChecks } from "./shear";
import type { Shears, Tensions } from "./stud-forces";
import { checkTension, type TensionChecks } from "./tension";

interface Loaded {
  readonly concrete: ConcreteClass;
  readonly depth: Depth;
  readonly loads: Loads;
  readonly tensions: Tensions;
  readonly service: Tensions;
  readonly shears: Shears;
}

type Checks = readonly [TensionChecks, ShearChecks];

/** The checks that fail whether hangers count or not. */
const UNAIDED = /^(steel_|pull_out|blow_out|pry_out)/;

/** Every failure mode. Hangers need not be counted, so they count unless the plate passes only without them. */
export function checkResistance(calc: Calc, input: Plate, anchorage: Anchorage, loaded: Loaded): Checks {
  const { concrete, depth, loads, tensions, service, shears } = loaded;
  const check = (into: Calc, N: Use, V: Use): Checks => {
    const tension = checkTension(into, input, anchorage, { concrete, depth, use: N }, tensions, service);
    const shear = checkShear(into, input, anchorage, { concrete, depth, use: V }, loads, shears);
    checkInteraction(into, input.method, tension, shear, loaded);
    const ranges = loadRanges(input);
    if (ranges) checkFatigue(into, input, anchorage, ranges, tension, shear);
    return [tension, shear];
  };
  const uses = (load: "N" | "V"): Use[] => (hangersOf(input, load) ? ["counted", "spare"] : ["spare"]);
  const hasHangers = hangersOf(input, "N") ?? hangersOf(input, "V");
  for (const [N, V] of hasHangers ? uses("N").flatMap((N) => uses("V").map((V) => [N, V] as const)) : []) {
    const trial = Calc.scratch(Infinity);
    if (trial.run((into) => check(into, N, V))) return check(calc, N, V);
    if (UNAIDED.test(trial.checks.at(-1)?.id ?? "")) break;
  }
  return check(calc, "needed", "needed");
}
