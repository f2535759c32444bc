import type { Calc } from "../../../calc/calc";
import { t } from "../../../calc/text";
import { anchorageOf, countedClass, type Anchorage } from "../anchorage";
import type { Cone } from "../cone";
import { hasShear, LOAD_KEYS } from "../forces";
import { layoutOf, type Layout } from "../layout";
import { studSize } from "../tables";
import type { Plate } from "./fields";
import { checkFire } from "./fire";
import type { Legs } from "./leg-room";
import { designLoads, serviceLoads } from "./loads";
import type { Loops } from "./loop-room";
import { checkResistance } from "./resistance";
import { detailPlate } from "./rules";
import { isWithinApproval, studDepth, type Depth } from "./scope";
import { checkMemberShear, displacements } from "./service";
import type { EdgeMode } from "./shear";
import {
  checkPressure,
  showEquilibrium,
  showShears,
  spreadShear,
  studTensions,
  type Shears,
  type Tensions,
} from "./stud-forces";

/** What the cage and the drawing need. The optional members are absent outside the approval. */
export interface PlateOutcome {
  readonly layout: Layout;
  readonly depth: Depth;
  readonly tensions?: Tensions;
  readonly shears?: Shears;
  readonly cone?: Cone;
  readonly breakout?: EdgeMode;
  readonly legs?: Legs;
  readonly loops?: readonly Loops[];
}

/** The tensions in service, with the displacements. Without service loads the design loads stand in. */
function inService(calc: Calc, input: Plate, anchorage: Anchorage, design: Tensions): Tensions {
  const loads = serviceLoads(input);
  if (!loads) {
    calc.record?.remark(
      t(
        "Without service loads there are no displacements, and the design loads stand in elsewhere.",
        "Ohne Gebrauchslasten entfallen die Verschiebungen; sonst treten die Bemessungslasten an ihre Stelle.",
      ),
    );
    return design;
  }
  calc.record?.heading(t("Service loads and displacements", "Gebrauchslasten und Verschiebungen"));
  calc.record?.assume(
    t(
      "A service load that is not given takes its design value, or 0 for compression.",
      "Eine nicht angegebene Gebrauchslast erhält ihren Bemessungswert, bei Druck 0.",
    ),
  );
  const tensions = studTensions(calc, input, anchorage, loads, (symbol) => `${symbol},Sk`);
  displacements(calc, anchorage, "tension", tensions.N_h);
  displacements(calc, anchorage, "shear", spreadShear(calc, anchorage, loads, "V_h,Sk").V_h);
  if (tensions.N_g.value < design.N_g.value / 2) {
    calc.open(
      t(
        "The studs' tension in service is less than half its design value. Confirm the service loads and their signs.",
        "Der Bolzenzug unter Gebrauchslast ist kleiner als sein halber Bemessungswert. Gebrauchslasten und Vorzeichen bestätigen.",
      ),
      "N_Sk",
    );
  }
  return tensions.pulled.length > 0 ? tensions : design;
}

export function calculate(calc: Calc, input: Plate): PlateOutcome {
  const { size } = input;
  const [stud, layout, loads] = [studSize(size.value), layoutOf(input), designLoads(input)];
  calc.record?.heading(t("Scope and installation limits", "Geltungsbereich und Montagekennwerte"));
  const concrete = countedClass(calc, input.concrete);
  const depth = studDepth(calc, input, stud, layout);
  if (!isWithinApproval(calc, input, stud, layout, depth) || !concrete) return { layout, depth };
  const anchorage = anchorageOf(calc, input, layout, depth.h_ef, concrete);
  calc.record?.remark(t("The concrete's formulas hold in N and mm.", "Die Betonformeln gelten in N und mm."));
  detailPlate(calc, input, layout);
  if (LOAD_KEYS.every((key) => loads[key].value === 0))
    calc.open(t("No load is given.", "Es ist keine Last angegeben."), "N_Ed");

  calc.record?.heading(t("Stud forces", "Bolzenkräfte"));
  calc.record?.remark(
    t(
      "Rigid plate, with E_s = 210000 and E_c = 30000 N/mm².",
      "Starre Platte, mit E_s = 210000 und E_c = 30000 N/mm².",
    ),
  );
  const tensions = studTensions(calc, input, anchorage, loads);
  showEquilibrium(calc, tensions, loads);
  checkPressure(calc, input, layout, tensions, concrete);
  const shears = spreadShear(calc, anchorage, loads);
  if (hasShear(loads)) showShears(calc, shears, loads);
  const service = inService(calc, input, anchorage, tensions);

  const [{ cone, legs }, { breakout, loops }] = checkResistance(calc, input, anchorage, {
    concrete,
    depth,
    loads,
    tensions,
    service,
    shears,
  });
  checkMemberShear(calc, input, anchorage, service.N_g);
  checkFire(calc, input, anchorage);
  return { layout, depth, tensions, shears, cone, breakout, legs, loops };
}
