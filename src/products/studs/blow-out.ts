import type { Calc } from "../../calc/calc";
import { assumed, geometry } from "../../calc/document";
import { t } from "../../calc/text";
import { constant, kN, mm, mm2, ratio, type Quantity } from "../../calc/units";
import { bearingArea, gamma_Mc, headDiameter, type Anchorage, type Mode } from "./anchorage";
import { approval } from "./documents";
import { tensionOffset, type Pulled } from "./forces";
import { across, distanceTo, edgesOn, least, lines, projectedLength, type Edge } from "./layout";
import { sectionOn } from "./methods";
import { subgroupsOf, weakerSubgroup } from "./subgroups";

/** The tensioned studs at one distance from an edge. */
interface Row {
  readonly n: number;
  readonly s: Quantity | undefined;
  readonly c_1: Quantity;
  readonly corners: readonly Quantity[];
  readonly e_N: Quantity;
}

const NO_CORNER = t("no corner", "keine Ecke");

function byStandard(
  calc: Calc,
  { method, stud, d, h_ef, f_c, isUncracked }: Anchorage,
  h: Quantity,
  { n, s, c_1, corners, e_N }: Row,
): Quantity {
  const clause = sectionOn("blowOut", method);
  const isEn = method === "en-1992-4";
  const A_h = bearingArea(calc, clause, d, headDiameter(calc, stud));
  const k = isEn ? constant("k_5", isUncracked ? 12.2 : 8.7) : 8;
  const N_0 = calc.step("N⁰_Rk,cb", kN, clause)`${k} * ${c_1} * sqrt(${A_h}) * sqrt(${f_c})`;
  const reach = calc.step("c_cr,b", mm, clause)`2 * ${c_1}`;
  const length = projectedLength(calc, "l_b", geometry, corners, n, s, reach);
  const area = calc.step("A_c,Nb", mm2, clause)`${length} * (${reach} + min(${h} - ${h_ef}, ${reach}))`;
  const c_2 = least(corners);
  if (c_2 && !isEn)
    calc.record?.assume(
      t(
        "Blow-out at a corner: ψ_s,Nb takes c_2 / (2 c_1), as the standard's successor does.",
        "Lokaler Ausbruch an einer Ecke: ψ_s,Nb mit c_2 / (2 c_1), wie in der Nachfolgenorm.",
      ),
    );
  const psi_s = c_2
    ? calc.step("ψ_s,Nb", ratio, isEn ? clause : assumed)`min(1, 0.7 + 0.3 * ${c_2} / ${reach})`
    : calc.lookup("ψ_s,Nb", ratio, clause, 1, NO_CORNER);
  const psi_g =
    n > 1 && s
      ? calc.step("ψ_g,Nb", ratio, clause)`max(1, sqrt(${n}) + (1 - sqrt(${n})) * ${s} / (4 * ${c_1}))`
      : calc.lookup("ψ_g,Nb", ratio, clause, 1, t("one stud", "ein Bolzen"));
  const psi_ec = calc.step("ψ_ec,Nb", ratio, clause)`1 / (1 + 2 * ${e_N} / (4 * ${c_1}))`;
  const step = calc.step("N_Rd,cb", kN, clause);
  if (isEn) return step`${N_0} * ${area} / (4 * ${c_1}) ^ 2 * ${psi_s} * ${psi_g} * ${psi_ec} / ${gamma_Mc}`;
  const psi_ucr = calc.lookup(
    "ψ_ucr,N",
    ratio,
    clause,
    isUncracked ? 1.4 : 1,
    isUncracked ? t("uncracked", "ungerissen") : t("cracked", "gerissen"),
  );
  return step`${N_0} * ${area} / (4 * ${c_1}) ^ 2 * ${psi_s} * ${psi_g} * ${psi_ec} * ${psi_ucr} / ${gamma_Mc}`;
}

function byAnnex(calc: Calc, { d, h_ef, f_c }: Anchorage, h: Quantity, { n, s, c_1, corners, e_N }: Row): Quantity {
  const clause = approval.eq(3);
  const N_0 = calc.step("N⁰_Rk,cb", kN, approval.eq("3a"))`8.5 * ${c_1} * ${d} * sqrt(${f_c})`;
  const reach = calc.step("c_cr,b", mm, clause)`3 * ${c_1}`;
  const length = projectedLength(calc, "l_b", geometry, corners, n, s, reach);
  const area = calc.step("A_c,Nb", mm2, clause)`${length} * (min(${h_ef}, ${reach}) + min(${h} - ${h_ef}, ${reach}))`;
  const c_2 = least(corners);
  const psi_s = c_2
    ? calc.step("ψ_s,Nb", ratio, approval.eq("3b"))`min(1, 0.7 + 0.3 * ${c_2} / ${reach})`
    : calc.lookup("ψ_s,Nb", ratio, approval.eq("3b"), 1, NO_CORNER);
  const psi_ec = calc.step("ψ_ec,Nb", ratio, approval.eq("3c"))`1 / (1 + 2 * ${e_N} / (6 * ${c_1}))`;
  return calc.step("N_Rd,cb", kN, clause)`${N_0} * ${area} / (36 * ${c_1} ^ 2) * ${psi_s} * ${psi_ec} / ${gamma_Mc}`;
}

function rowMode(
  calc: Calc,
  anchorage: Anchorage,
  h: Quantity,
  edge: Edge,
  studs: readonly Pulled[],
  { id, name }: Pick<Mode, "id" | "name">,
): Mode {
  const { layout, method } = anchorage;
  const along = across(edge.axis);
  const clause = method === "annex" ? approval.eq(3) : sectionOn("blowOut", method);
  const demand = calc.combine(
    "N_row",
    kN,
    clause,
    "sum",
    studs.map(({ N }) => N),
  );
  const row = {
    n: studs.length,
    s: layout.spacing[along],
    c_1: distanceTo(calc, layout, edge, studs),
    corners: edgesOn(layout, along).map((side) => distanceTo(calc, layout, side, studs)),
    e_N: tensionOffset(calc, "e_N", studs, along),
  };
  if (row.corners.some((c_2) => c_2.value < 3 * row.c_1.value)) {
    calc.record?.detail(
      t(
        "Blow-out: secure the member's corner with corner reinforcement ({0}).",
        "Lokaler Betonausbruch: Bauteilecke durch Eckbewehrung sichern ({0}).",
        approval.annex(17),
      ),
    );
  }
  const advice = t(
    "Move the studs away from this edge, or use larger ones.",
    "Bolzen von diesem Rand abrücken oder größere wählen.",
  );
  return {
    id,
    name,
    clause,
    advice,
    demand,
    resistance: (method === "annex" ? byAnnex : byStandard)(calc, anchorage, h, row),
  };
}

/** One mode for every row of tensioned studs within 0.5 h_ef of an edge. Each is printed when it is asked for. */
export function* blowOutModes(
  calc: Calc,
  anchorage: Anchorage,
  h: Quantity,
  pulled: readonly Pulled[],
): Generator<Mode> {
  const { layout, h_ef } = anchorage;
  for (const edge of layout.edges) {
    const distance = (at: number): number => Math.abs(edge.at - at);
    // The margin keeps a row at exactly 0.5 h_ef from slipping out through rounding.
    const rows = lines(pulled, edge.axis)
      .filter((at) => distance(at) <= 0.5 * h_ef.value + 1e-9)
      .sort((a, b) => distance(a) - distance(b));
    for (const [rank, at] of rows.entries()) {
      const id = `blow_out_${edge.name}${rank === 0 ? "" : `_${rank + 1}`}`;
      const name = t(
        "Blow-out, {0}{1}",
        "Lokaler Betonausbruch, {0}{1}",
        edge.label,
        rank === 0 ? "" : t(", row {0}", ", Reihe {0}", rank + 1),
      );
      const modeOf = (into: Calc, studs: readonly Pulled[]): Mode =>
        rowMode(into, anchorage, h, edge, studs, { id, name });
      const row = pulled.filter((stud) => stud[edge.axis] === at);
      calc.record?.heading(name);
      const whole = modeOf(calc, row);
      yield whole;
      yield* weakerSubgroup(calc, whole, subgroupsOf(layout, row, 2 * distance(at)), modeOf);
    }
  }
}
