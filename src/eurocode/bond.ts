import type { Calc } from "../calc/calc";
import { t } from "../calc/text";
import { constant, mm, MPa, ratio, type Quantity } from "../calc/units";
import { eurocode, gamma_c, germanAnnex, type Annex } from "./standard";

/** f_ctk;0.05 of C60/75, above which bond gains nothing (8.4.2 (2)). */
const F_CTK_LIMIT = constant("", 0.7 * 2.12 * Math.log(1 + (60 + 8) / 10), MPa);

export type Bond = "good" | "poor";

/** Of a horizontal bar at the top of a member (figure 8.2). The German annex counts 300 mm as good, not 250. */
export function topBarBond(calc: Calc, h: Quantity, national: Annex): Bond {
  if (h.value <= 250) return "good";
  if (national === "EN" || h.value > 300) return "poor";
  calc.record?.assume(
    t(
      "By the German annex all bars lie in good bond up to h = 300 mm (8.4.2, unconfirmed).",
      "Nach dem Nationalen Anhang liegen bis h = 300 mm alle Stäbe im guten Verbund (8.4.2, unbestätigt).",
    ),
  );
  return "good";
}

export function bondStress(calc: Calc, f_ctk: Quantity, bond: Bond, diameter: Quantity, symbol = "f_bd"): Quantity {
  const eta_1 = constant("η_1", bond === "good" ? 1 : 0.7);
  const eta_2 = constant("η_2", Math.min(1, Math.max(0, (132 - diameter.value) / 100)));
  const clause =
    bond === "good"
      ? t("{0}, good bond", "{0}, guter Verbund", eurocode.eq("8.2"))
      : t("{0}, poor bond", "{0}, mäßiger Verbund", eurocode.eq("8.2"));
  const f_bd = calc.step(symbol, MPa, clause);
  return f_ctk.value > F_CTK_LIMIT.value
    ? f_bd`2.25 * ${eta_1} * ${eta_2} * min(${f_ctk}, ${F_CTK_LIMIT}) / ${gamma_c}`
    : f_bd`2.25 * ${eta_1} * ${eta_2} * ${f_ctk} / ${gamma_c}`;
}

export function basicAnchorageLength(
  calc: Calc,
  symbol: string,
  diameter: Quantity,
  sigma_sd: Quantity,
  f_bd: Quantity,
): Quantity {
  return calc.step(symbol, mm, eurocode.eq("8.3"))`${diameter} / 4 * ${sigma_sd} / ${f_bd}`;
}

/** `l_b_yd` is the basic anchorage length of the fully stressed bar. */
export function leastLap(calc: Calc, alpha_6: Quantity, l_b_yd: Quantity, diameter: Quantity, index = ""): Quantity {
  return calc.step(
    `l_0,min${index}`,
    mm,
    eurocode.eq("8.11"),
  )`max(0.3 * ${alpha_6} * ${l_b_yd}, 15 * ${diameter}, ${constant("", 200, mm)})`;
}

export function lap(calc: Calc, alpha_6: Quantity, l_b_rqd: Quantity, l_0_min: Quantity, index = ""): Quantity {
  return calc.step(`l_0${index}`, mm, eurocode.eq("8.10"))`max(${alpha_6} * ${l_b_rqd}, ${l_0_min})`;
}

/** The tension lap of straight bars that are all lapped in one section. `index` tells a second set of bars apart. */
export function germanLapLength(
  calc: Calc,
  diameter: Quantity,
  sigma_sd: Quantity,
  f_yd: Quantity,
  f_bd: Quantity,
  index = "",
): Quantity {
  const isThin = diameter.value < 16;
  const source = t("All bars lapped, Ø {0} 16 mm", "Alle Stäbe gestoßen, Ø {0} 16 mm", isThin ? "<" : "≥");
  const alpha_6 = calc.lookup(`α_6${index}`, ratio, germanAnnex.table("8.3DE"), isThin ? 1.4 : 2, source);
  const l_b_yd = basicAnchorageLength(calc, `l_b,yd${index}`, diameter, f_yd, f_bd);
  const l_b_rqd = sigma_sd === f_yd ? l_b_yd : basicAnchorageLength(calc, `l_b,rqd${index}`, diameter, sigma_sd, f_bd);
  return lap(calc, alpha_6, l_b_rqd, leastLap(calc, alpha_6, l_b_yd, diameter, index), index);
}
