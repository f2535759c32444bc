import { about, type FieldMessage } from "./entries";
import { t } from "./text";

/** Ends a calculation early. It is no Error, since a search throws it often and needs no stack. */
export class Halt {
  /** What is wrong with the input, if that is why. */
  constructor(readonly error?: FieldMessage) {}
}

export function noValue(symbol: string): Halt {
  return new Halt(about(symbol, t("has no value for these inputs.", "hat für diese Eingaben keinen Wert.")));
}
