import { joined, t, type Text } from "../calc/text";
import type { Kind } from "../design/kind";
import { visible } from "../input/invisible";
import type { Reading } from "../input/reading";
import { isUsualUnit, measureOf, unitsStatedIn } from "../input/unit-words";
import { excerpt } from "../input/values";

/** As analysis programs head their results: `N`, `Vz`, `PX`, `F1`, `M_y,Ed`. */
const LOAD_SYMBOL =
  /^(?:[NTVMPQF]|A_?[xyzvh]|[NTVMPQFHRntvmpqf][-_ ,]?(?:[xyzXYZ]{1,2}|[123]|22|33|[ES]?[dD]|u))(?:[_ ,.]?(?:[ES]?[dDk]|u|[xyz]))?$/;
const LOAD_WORD =
  /^(?:(?:\S+ )?(?:force|load|moment|shear|tension|torsion|torque|axial|reaction)s?|\S*(?:kraft|kräfte|last|lasten|moment)|zug)(?: ?[xyz123])?$/i;
/** A German compound says so whatever follows: `Querkraft Vz`, `Zusatzlast Kran`. */
const LOAD_COMPOUND = /^(?:\S*(?:kraft|kräfte|reaktion(?:en)?)|\S{3,}last(?:en)?)(?: |$)/i;
const EXTREME = /^(?:max|min|extr)[._ ]+|[_ ,.]?(?:max|min)\.?$/gi;
const FORCE_CELL = /^\s*[+\-−]?[\d.,]+\s*[kM]N(?:\/?m)?\s*$/;
const NO_LOAD =
  /R[dk](?![a-z])|[Rr]esist|[Cc]apacity|[Aa]llow|[Ww]iderstand|[Tt]rag(?:f|last)|\bzul|[Ww]eight|[Gg]ewicht|[Mm]ass|[Aa]usnutz|[Nn]achweis/;
/** What a design load is worked out from. */
const PART_OF_LOAD = /^(?:G|[GQgq][_ ,]?k\d?|[FVNM][_ ,]?[GQgq],?k?|(?:[Dd]ead|[Ll]ive)(?: load)?|Eigenlast|Nutzlast)$/;
const UNIT_HEADER = /^$|^(?!mengen).*(?:unit|einheit)|^dim/i;
const NOT_ZERO = /^\s*[+\-−]?[0.,]*[1-9]/;
const LOADS_NAMED = 6;

/** Says why the row is invalid, if it is, for a cell that no field reads. */
export type StrayCheck = (cell: unknown, reading: () => Reading) => Text | undefined;

function unusedLoad({ fields, loads }: Kind): Text {
  const forces = fields.filter((field) => "unit" in field && measureOf(field.unit.symbol) === "force");
  const problem = t(
    "this looks like a load, but is no field. Head it with its key, such as {0}. If it is no load on the connection, start its header with #.",
    "das sieht nach einer Last aus, ist aber kein Feld. Bitte mit ihrem Schlüssel überschreiben, etwa {0}. Wirkt sie nicht auf den Anschluss, die Überschrift mit # beginnen.",
    joined(forces.slice(0, LOADS_NAMED).map(({ key }) => key)),
  );
  return loads.axes ? joined([problem, loads.axes], " ") : problem;
}

function unusedUnit(cell: unknown, isUnderUnitHeader: boolean): Text | undefined {
  if (typeof cell !== "string" || (!isUnderUnitHeader && !/^\s*\[?MNm?\]?\s*$/.test(cell))) return undefined;
  const words = [...unitsStatedIn(cell), ...unitsStatedIn(`[${cell}]`)];
  if (words.every(isUsualUnit)) return undefined;
  return t(
    'the unit "{0}" would not be used here. Put it into the header of its column, or behind its number.',
    "die Einheit „{0}“ würde hier nicht verwendet. Bitte in die Überschrift ihrer Spalte oder hinter ihre Zahl schreiben.",
    excerpt(cell),
  );
}

/** A column that is no field may be the user's own, but no load or unit in it may go unused. */
export function strayCheck(typed: string, kind: Kind): StrayCheck {
  const header = visible(typed);
  const name = header.replace(/\s*(?:[[(].*|\sin\s.*)$/, "");
  const isForce = (word: string): boolean => measureOf(word) === "force" && !/^(t|kg|lbs?)$/i.test(word);
  const units =
    name === header
      ? header
          .split(/[\s/]+/)
          .slice(1)
          .filter(measureOf)
      : unitsStatedIn(header);
  const bare = name.replace(EXTREME, "");
  const isNamedSo = [LOAD_SYMBOL, LOAD_WORD, LOAD_COMPOUND, PART_OF_LOAD].some((pattern) => pattern.test(bare));
  const isLoad =
    !NO_LOAD.test(name) && (units.some(isForce) || (isNamedSo && units.every((word) => measureOf(word) === "force")));
  const [isPart, isUnderUnitHeader, problem] = [PART_OF_LOAD.test(name), UNIT_HEADER.test(name), unusedLoad(kind)];
  return (cell, reading) => {
    const isForceCell = typeof cell === "string" && FORCE_CELL.test(cell) && !NO_LOAD.test(name);
    if (!(isLoad || isForceCell) || kind.loads.keys.length === 0) return unusedUnit(cell, isUnderUnitHeader);
    const isCovered = isPart && reading().given.hasAnyOf(kind.loads.keys);
    return !isCovered && (typeof cell === "object" || NOT_ZERO.test(String(cell))) ? problem : undefined;
  };
}
