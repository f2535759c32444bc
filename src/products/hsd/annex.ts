import type { Calc } from "../../calc/calc";
import { t } from "../../calc/text";
import type { Annex } from "../../eurocode/standard";

/** The annex reaches the members, and not the maker's tables. */
export function stateAnnex(calc: Calc, national: Annex): void {
  if (national !== "DE") return;
  calc.record?.assume(
    t(
      "The members follow the German annex. The dowels' resistances and their reinforcement are the catalogue's, not verified against approval Z-15.7-253.",
      "Die Bauteile folgen dem deutschen Nationalen Anhang. Tragfähigkeit und Bewehrung der Dorne stammen aus dem Katalog und sind nicht mit der Zulassung Z-15.7-253 abgeglichen.",
    ),
  );
}
