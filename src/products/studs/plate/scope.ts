import type { Calc } from "../../../calc/calc";
import { geometry } from "../../../calc/document";
import { t } from "../../../calc/text";
import { constant, count, mm, type Quantity } from "../../../calc/units";
import { checkCover } from "../../../eurocode/concrete";
import { embedment, headHeight, isMade, keepsDistances, keepsThickness } from "../anchorage";
import { approval } from "../documents";
import { FORCES_CLAUSE } from "../forces";
import type { Layout } from "../layout";
import type { StudSize } from "../tables";
import type { Plate } from "./fields";

export interface Depth {
  readonly k: Quantity;
  readonly h_ef: Quantity;
  /** The depth of the head's underside, which may lie below a short stud's h_ef. */
  readonly reached: Quantity;
}

/** How far the plate reaches beyond the outer studs, at most. */
function overhang({ b_x, b_y }: Plate, { studs }: Layout): number {
  const { x = 0, y = 0 } = studs.at(-1) ?? {};
  return Math.max(b_x.value / 2 - x, b_y.value / 2 - y);
}

export function studDepth(calc: Calc, input: Plate, stud: StudSize, layout: Layout): Depth {
  const { h_n, t: plate, method } = input;
  const k = input.k ?? headHeight(calc, stud);
  calc.publish("k", k);
  const single = h_n.value - k.value + plate.value;
  const given = input.h_ef;
  if (input.stacked || (given && given.value > single)) {
    calc.record?.detail(
      t(
        "Stacked studs: fix a padded ring under the first head, wider than it, tight on the shank and able to compress by 5 mm for good ({0}).",
        "Übereinander geschweißte Bolzen: unter dem ersten Kopf einen Polsterring befestigen, breiter als der Kopf, innen enger als der Schaft und dauerhaft um 5 mm zusammendrückbar ({0}).",
        approval.section("2.1.2"),
      ),
    );
  }
  if (!given) {
    if (overhang(input, layout) > 1.5 * (h_n.value - k.value)) {
      calc.open(
        t(
          "Short studs: their cone meets the plate. Give h_ef by annex 2, figure 3.",
          "Kurze Bolzen: Ihr Ausbruchkegel trifft die Platte. h_ef nach Anhang 2, Bild 3 angeben.",
        ),
        "h_ef",
      );
    }
    const h_ef = embedment(calc, method, h_n, k, plate);
    return { k, h_ef, reached: h_ef };
  }
  calc.publish("h_ef", given);
  calc.record?.assume(
    t("h_ef is the engineer's, found by annex 2.", "h_ef ist vom Aufsteller nach Anhang 2 ermittelt."),
  );
  if (given.value > single) {
    calc.open(
      t(
        "h_ef = {0} is more than the {1} mm that h_n gives. Stack the studs to that depth and enter their whole length, or correct h_ef.",
        "h_ef = {0} ist mehr als die {1} mm aus h_n. Bolzen bis zu dieser Tiefe übereinander schweißen und die Gesamtlänge angeben, oder h_ef berichtigen.",
        given,
        single,
      ),
      "h_ef",
    );
  }
  return {
    k,
    h_ef: given,
    reached: given.value >= single ? given : calc.step("h_head", mm, geometry)`${h_n} - ${k} + ${plate}`,
  };
}

function liesOnPlate(calc: Calc, input: Plate, { studs }: Layout): boolean {
  const { x = 0, y = 0 } = studs.at(-1) ?? {};
  if (Math.min(input.b_x.value - 2 * x, input.b_y.value - 2 * y) >= input.size.value) return true;
  const advice = t(
    "The outer studs stand over the plate's rim. Enlarge b_x or b_y.",
    "Die äußeren Bolzen stehen über den Plattenrand. b_x oder b_y vergrößern.",
  );
  calc.fail({ id: "plate_size", name: t("Studs on the plate", "Bolzen auf der Platte"), clause: geometry, advice });
  return false;
}

function carriesTorsion(calc: Calc, { T_Ed, T_Sk, dT }: Plate, { studs }: Layout): boolean {
  if (studs.length > 1 || ![T_Ed, T_Sk, dT].some((torsion) => torsion?.value)) return true;
  const advice = t(
    "One stud carries no torsion. Use at least two.",
    "Ein Bolzen trägt keine Torsion. Mindestens zwei anordnen.",
  );
  calc.fail({ id: "torsion", name: t("Torsion", "Torsion"), clause: FORCES_CLAUSE, advice });
  return false;
}

/** Section 1.2 and table 4. Outside them the approval gives no resistance. */
export function isWithinApproval(
  calc: Calc,
  input: Plate,
  stud: StudSize,
  layout: Layout,
  { k, h_ef, reached }: Depth,
): boolean {
  const { n_x, n_y, c_nom, h } = input;
  checkCover(calc, c_nom);
  const clause = approval.section("1.2");
  const group = {
    id: "stud_count",
    name: t("Studs in a group", "Bolzen je Gruppe"),
    clause,
    advice: t("Use fewer and larger studs.", "Weniger und größere Bolzen wählen."),
  };
  return [
    calc.rule(group, calc.step("n", count, clause)`${n_x} * ${n_y}`, "≤", constant("", 9, count)),
    isMade(calc, stud, input.stainless),
    liesOnPlate(calc, input, layout),
    carriesTorsion(calc, input, layout),
    keepsDistances(calc, stud, h_ef, layout),
    keepsThickness(calc, reached, k, c_nom, h),
  ].every(Boolean);
}
