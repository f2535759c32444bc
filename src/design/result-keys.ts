import type { Value } from "../input/fields";
import { nearestName } from "../input/headers";
import { excerpt } from "../input/values";
import type { Kind } from "./kind";
import type { Result } from "./result";
import type { Steps } from "./steps";
import { remedyMessage, rowMessage } from "./summary";
import { keyOfSymbol } from "../calc/symbols";
import { say, t, type Lang, type Text } from "../calc/text";
import { shown } from "../calc/units";

/** Takes one value from a result. It is absent if it was not computed. */
export type Picker = ((result: Result, lang: Lang) => Value | undefined) & { readonly readsSteps?: true };

/** Whether the calculation must be recorded for it. */
export const readsSteps = (pick: Picker): boolean => pick.readsSteps === true;

const fromSteps = (pick: Picker): Picker => Object.assign(pick, { readsSteps: true as const });

export const SUMMARY_KEYS = {
  verdict: (result) => result.verdict,
  utilisation: (result) => result.utilisation,
  governing: (result) => result.governing?.id,
  open: (result) => result.open.length,
  message: (result, lang) => say(rowMessage(result) ?? "", lang),
} satisfies Record<string, Picker>;

export const GENERAL_KEYS = {
  ...SUMMARY_KEYS,
  // It costs a search, so it is given only where a formula names it.
  remedy: fromSteps((result, lang) => say(remedyMessage(result) ?? "", lang)),
} satisfies Record<string, Picker>;

/** Does the search that these pickers would otherwise do in one go. */
export function* searchFor(pickers: readonly Picker[], result: Result): Steps<void> {
  if (result.verdict === "fail" && pickers.includes(GENERAL_KEYS.remedy)) yield* result.findRemedies();
}

/** The picker for a summary key, a result key or a field, in any letter case; or what is wrong with the key. */
export function pickerFor(kind: Kind, typed: string): Picker | Text {
  const wanted = keyOfSymbol(typed.slice(0, 60)).toLowerCase().replace("utilization", "utilisation");
  const isWanted = (key: string): boolean => key.toLowerCase() === wanted;
  const summary = Object.entries(GENERAL_KEYS).find(([key]) => isWanted(key));
  if (summary) return summary[1];

  const valueKey = Object.keys(kind.values).find(isWanted);
  const field = kind.fields.find(({ key }) => isWanted(key));
  if (valueKey) {
    return fromSteps((result) => {
      const quantity = result.value(valueKey);
      if (quantity) return shown(quantity);
      return field?.derivedFrom && result.usedInput(field)?.value;
    });
  }
  if (field) return (result) => result.usedInput(field)?.value;

  const nearest = nearestName(typed, [
    ...Object.keys(GENERAL_KEYS),
    ...Object.keys(kind.values),
    ...kind.fields.map(({ key }) => key),
  ]);
  return nearest
    ? t(
        'there is no result "{0}". Did you mean {1}?',
        "es gibt kein Ergebnis „{0}“. Ist {1} gemeint?",
        excerpt(typed),
        nearest,
      )
    : t('there is no result "{0}".', "es gibt kein Ergebnis „{0}“.", excerpt(typed));
}
