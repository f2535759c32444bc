import { CellError } from "../input/values";
import { langOf, say, type Lang } from "../calc/text";
import type { Answer, FunctionDeclaration, Refusal } from "./declaration";
import { FUNCTIONS } from "./declarations";
import { inTurns } from "./turns";

const LONGEST_MESSAGE = 254;

function officeLang(): Lang {
  return langOf(typeof Office === "undefined" ? undefined : Office.context?.displayLanguage);
}

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;

/** Excel hands over an error cell as an object, since the metadata allows errors as arguments. */
function fromExcel(argument: unknown): unknown {
  if (Array.isArray(argument)) return argument.some(isObject) ? argument.map(fromExcel) : argument;
  if (!isObject(argument)) return argument;
  const { code, basicValue } = argument as { code?: unknown; basicValue?: unknown };
  return new CellError(String(code ?? basicValue ?? "#VALUE!"));
}

/** The runtime appends an object of its own to the arguments. */
function isInvocation(argument: unknown): boolean {
  return isObject(argument) && !Array.isArray(argument) && !("code" in argument || "basicValue" in argument);
}

function excelError({ refusal, message, lang }: Refusal): CustomFunctions.Error {
  const text = say(message, lang ?? officeLang());
  // Only these two errors carry a message.
  const code = refusal === "invalid" ? CustomFunctions.ErrorCode.invalidValue : CustomFunctions.ErrorCode.notAvailable;
  return new CustomFunctions.Error(
    code,
    text.length > LONGEST_MESSAGE ? `${text.slice(0, LONGEST_MESSAGE - 1)}…` : text,
  );
}

function toExcel(answer: Answer): unknown {
  if ("refusal" in answer) throw excelError(answer);
  return answer.value;
}

function implementation({ call, steps }: FunctionDeclaration): (...args: unknown[]) => unknown {
  return (...args) => {
    const invocation = isInvocation(args.at(-1)) ? (args.pop() as CustomFunctions.CancelableInvocation) : undefined;
    if (!steps) return toExcel(call(...args.map(fromExcel)));
    let isCancelled = false;
    if (invocation) invocation.onCanceled = () => (isCancelled = true);
    return inTurns(steps(...args.map(fromExcel)), () => isCancelled).then((answer) => {
      if (!answer) throw new CustomFunctions.Error(CustomFunctions.ErrorCode.notAvailable);
      return toExcel(answer);
    });
  };
}

// Outside Excel, and offline, there is no runtime to register with.
if (typeof CustomFunctions !== "undefined") {
  for (const declaration of FUNCTIONS) CustomFunctions.associate(declaration.id, implementation(declaration));
}
