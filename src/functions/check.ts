import { assessment } from "../design/assess";
import type { Value } from "../input/fields";
import type { Kind } from "../design/kind";
import { checkReports } from "../design/report";
import type { Result } from "../design/result";
import { pickerFor, readsSteps, searchFor } from "../design/result-keys";
import type { Steps } from "../design/steps";
import { problemMessage, verdictLine } from "../design/summary";
import { both, say, t, type Lang } from "../calc/text";
import { cellText, INPUTS, isBlankCell, LANG, readInputs, readLang, refuse } from "./arguments";
import { identity, stepwise, type Answer, type FunctionDeclaration } from "./declaration";

const COLUMNS = ["id", "name", "demand", "resistance", "unit", "utilisation", "status", "clause", "message"] as const;
type Line = Partial<Record<(typeof COLUMNS)[number], Value>>;

function spill(result: Result, lang: Lang): Value[][] {
  const { verdict, utilisation, governing, open, errors } = result;
  const message = problemMessage(result) ?? governing?.name ?? "";
  const lines: Line[] = [
    { id: "verdict", name: say(verdictLine(result), lang), utilisation, status: verdict, message: say(message, lang) },
    ...checkReports(result, lang),
    ...open.map((item) => ({
      id: "open",
      name: say(t("Open item", "Offener Punkt"), lang),
      status: "open",
      message: say(item, lang),
    })),
    ...errors.map((error) => ({
      id: "error",
      name: error.field,
      status: "invalid",
      message: say(error.message, lang),
    })),
  ];
  // Excel shows a null as 0.
  return [[...COLUMNS], ...lines.map((line) => COLUMNS.map((column) => line[column] ?? ""))];
}

function* check(kind: Kind, inputs: unknown, key: unknown, langArgument: unknown): Steps<Answer> {
  const lang = readLang(langArgument);
  if (typeof lang !== "string") return lang;
  const asked = isBlankCell(langArgument) ? undefined : lang;
  const reading = readInputs(kind, inputs, asked);
  if ("refusal" in reading) return reading;
  if (isBlankCell(key)) return { value: spill((yield* assessment(kind, [reading]))[0] as Result, lang) };

  const pick = pickerFor(kind, cellText(key));
  if (typeof pick !== "function") return refuse("key", pick, asked);
  const result = (yield* assessment(kind, [reading], readsSteps(pick)))[0] as Result;
  yield* searchFor([pick], result);
  const value = pick(result, lang);
  if (value !== undefined) return { value: [[value]] };
  const why = problemMessage(result) ?? t("This design has no such value.", "Diese Position hat keinen solchen Wert.");
  return {
    refusal: "outside",
    message: both("{0} {1}", t("{0} was not computed.", "{0} wurde nicht berechnet.", cellText(key)), why),
    lang: asked,
  };
}

export function checkFunction(kind: Kind): FunctionDeclaration {
  const key = t(
    'The one value wanted: "verdict", "utilisation", "governing", "open", "message", "remedy", a result key or a field. Without it, all checks spill.',
    "Der gesuchte Wert: „verdict“, „utilisation“, „governing“, „open“, „message“, „remedy“, ein Ergebnis oder ein Feld. Ohne Angabe erscheinen alle Nachweise.",
  );
  return {
    ...identity(`${kind.prefix}.CHECK`),
    description: t(
      "{0}: all checks of one design, or one of its values.",
      "{0}: alle Nachweise einer Position oder einer ihrer Werte.",
      kind.name,
    ),
    parameters: [INPUTS, { name: "key", description: key, optional: true, matrix: false }, LANG],
    resultIsMatrix: true,
    kind,
    ...stepwise((inputs, wanted, lang) => check(kind, inputs, wanted, lang)),
  };
}
