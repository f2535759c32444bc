import type { Calc } from "../../../calc/calc";
import { t } from "../../../calc/text";
import { kN, mm, type Quantity } from "../../../calc/units";
import { approval } from "../documents";

export interface Loads {
  readonly F_Ed: Quantity;
  readonly H_Ed: Quantity;
  readonly friction_excluded: boolean;
}

/** Eq. (9). */
export function horizontalLoad(calc: Calc, { F_Ed, H_Ed, friction_excluded }: Loads): Quantity {
  const step = calc.step("H_Ed,eff", kN, approval.eq(9));
  const applied = friction_excluded ? step`max(${H_Ed}, 0)` : step`max(${H_Ed}, 0.2 * ${F_Ed})`;
  calc.publish("H_Ed", applied);
  if (!friction_excluded) return applied;
  calc.record?.detail(
    t("The bearing must exclude friction from restraint.", "Das Lager muss Reibung aus Zwang ausschließen."),
  );
  if (H_Ed.value < 0) {
    calc.record?.assume(
      t(
        "A horizontal load that pushes does not relieve the tie.",
        "Eine drückende Horizontallast entlastet den Zuggurt nicht.",
      ),
    );
  }
  return applied;
}

/** Holds only where the strut does. */
export function leverArm(calc: Calc, d: Quantity, V_Ed: Quantity, V_Rd_max: Quantity): Quantity {
  return calc.step("z_0", mm, approval.eq(11))`${d} * (1 - 0.4 * ${V_Ed} / ${V_Rd_max})`;
}

export function tieForce(
  calc: Calc,
  F_Ed: Quantity,
  H_Ed: Quantity,
  a_c: Quantity,
  a_H: Quantity,
  z_0: Quantity,
): Quantity {
  return calc.step(
    "Z_Ed",
    kN,
    approval.eq(11),
  )`${F_Ed} * max(${a_c} / ${z_0}, 0.4) + ${H_Ed} * (${a_H} + ${z_0}) / ${z_0}`;
}

export function compressionZone(calc: Calc, d: Quantity, z_0: Quantity): Quantity {
  return calc.step("x_c", mm, approval.eq(14))`2 * (${d} - ${z_0})`;
}
