import { largestLoad } from "../design/capacity";
import { reject } from "../input/reading";
import type { Capacity, Kind } from "../design/kind";
import { problemMessage } from "../design/summary";
import { both, t } from "../calc/text";
import { INPUTS, readInputs } from "./arguments";
import { identity, type Answer, type FunctionDeclaration } from "./declaration";

function answer(kind: Kind, capacity: Capacity, inputs: unknown): Answer {
  const reading = readInputs(kind, inputs);
  if ("refusal" in reading) return reading;
  // A lone number has no place for an open item, so a doubtful size refuses.
  reading.errors.push(...reading.doubts.filter(({ field }) => reading.given.hasAnyOf([field])));
  for (const field of kind.fields) {
    if (field.sizing && !field.follows && !reading.given.has(field)) {
      reject(
        reading.errors,
        field.key,
        t(
          "a value is required, since nothing is proposed here.",
          "Angabe erforderlich, da hier nichts vorgeschlagen wird.",
        ),
      );
    }
  }
  const found = largestLoad(kind, capacity, reading);
  if (typeof found === "number") return { value: found };
  const message = problemMessage(found) ?? both("");
  if (found.verdict === "invalid") return { refusal: "invalid", message };
  return { refusal: "outside", message: t("No load passes. {0}", "Keine Last ist nachweisbar. {0}", message) };
}

/** Goal Seek cannot drive an add-in's functions, so this searches in its place. */
export function capacityFunctions(kind: Kind): FunctionDeclaration[] {
  const { capacity } = kind;
  if (!capacity) return [];
  return [
    {
      ...identity(`${kind.prefix}.${capacity.name}`),
      description: capacity.description,
      parameters: [INPUTS],
      resultIsMatrix: false,
      kind,
      call: (inputs) => answer(kind, capacity, inputs),
    },
  ];
}
