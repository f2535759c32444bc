import type { Calc } from "../../calc/calc";
import { allowedSizes } from "../../input/fields";
import type { Part } from "../../cage/part";
import { both, t, type Text } from "../../calc/text";
import type { Quantity } from "../../calc/units";
import { CRET_LOADS } from "./cret-loads";
import { cretDimensions } from "./dimensions";
import { catalogue } from "./documents";
import { firePads } from "./fire";
import { typeNamed, type DowelType } from "./types";

export const DOWEL = t("Dowel resistance", "Dorntragfähigkeit");

export function checkDowel(calc: Calc, clause: Text, V_Ed: Quantity, V_Rd: Quantity): void {
  const advice = t(
    "Use more dowels or a larger type, a narrower joint or a thicker member.",
    "Mehr Dorne oder einen größeren Typ, eine schmalere Fuge oder ein dickeres Bauteil wählen.",
  );
  calc.check({ id: "dowel", name: DOWEL, clause, advice }, V_Ed, V_Rd);
}

/** What holds for every joint, and whether the type can move as this one does. */
export function checkMovement(calc: Calc, type: DowelType, transverse: boolean): void {
  calc.record?.assume(
    t(
      "The load is static and vertical. The members on both sides of the joint have at least this size and concrete.",
      "Die Last ist ruhend und wirkt lotrecht. Die Bauteile beiderseits der Fuge haben mindestens diese Abmessungen und diesen Beton.",
    ),
  );
  calc.record?.detail(
    t("Align every socket exactly with the direction of sliding.", "Jede Hülse genau in Gleitrichtung ausrichten."),
  );
  if (!transverse || type.transverse) return;
  const advice = t(
    "{0} does not slide sideways. Choose {0} V.",
    "{0} ist nicht querverschieblich. {0} V wählen.",
    type.name,
  );
  calc.fail({
    id: "transverse",
    name: t("Movement along the joint", "Verschiebung längs der Fuge"),
    clause: catalogue.page(5),
    advice,
  });
}

/** What is ordered for one dowel. */
export function cretParts(calc: Calc, type: DowelType, { f, fire }: { f: Quantity; fire: boolean }): Part[] {
  const note = t("Dowel and socket", "Dorn und Hülse");
  const dowel = {
    name: both(type.name),
    type: "HSD-CRET",
    quantity: 1,
    diameter: cretDimensions(type).dowel.diameter,
    note,
  };
  return [dowel, ...(fire ? firePads(calc, type, f) : [])];
}

/** The given type, or else those with a published resistance that move as the joint does, smallest first. */
export function typesToTry(
  cases: readonly { type?: string; transverse: boolean; sizes?: readonly number[] }[],
  among: readonly DowelType[],
): DowelType[] {
  const given = cases.find((input) => input.type)?.type;
  if (given) return [typeNamed(given)];
  const transverse = cases.some((input) => input.transverse);
  const moving = among.filter(
    (type) => type.transverse === transverse && (type.family === "single" || type.size in CRET_LOADS),
  );
  const sizes = allowedSizes(
    cases,
    moving.map((type) => type.size),
  );
  return moving.filter((type) => sizes.includes(type.size));
}
