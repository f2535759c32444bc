import { both, t, type Text } from "../calc/text";
import { count, kN, mm, type Quantity, type Unit } from "../calc/units";

/** A field's value as it stands in a design: numbers in the displayed unit, lists as `800|2200`. */
export type Value = number | string | boolean;
export type Origin = "given" | "default" | "proposed";

interface Traits {
  /** Printed in formulas, where it differs from the key. */
  readonly symbol?: string;
  readonly help?: Text;
  /** Other headers that people write for it. */
  readonly aliases?: readonly string[];
  readonly required?: boolean;
  /** Proposed when blank. */
  readonly sizing?: boolean;
  /** A sizing field that follows from the others, so that leaving it blank asks for no search. */
  readonly follows?: boolean;
  /** It has a meaning when blank, but a proposal may set it along with the sizing fields. */
  readonly withSizing?: boolean;
  /** It may differ between the load cases of one connection, although it is no load. */
  readonly byCase?: boolean;
  /** It steers a proposal and is no part of the connection, so one load case may state it for all. */
  readonly steers?: boolean;
  /** Newer than tables that users have saved, where a column of their own may bear its name. */
  readonly isLate?: boolean;
  /** It describes a load, and differs between load cases as freely. */
  readonly ofLoad?: boolean;
  /** With one of these fields a blank is derived: it is then neither required nor takes its default. */
  readonly derivedFrom?: readonly string[];
  /** Seldom needed: the form folds it away. */
  readonly advanced?: boolean;
}

export interface NumberTraits extends Traits {
  readonly default?: number;
  /** The least value that can exist. Without it the value must be above zero. */
  readonly min?: number;
  readonly max?: number;
  /** The only values there are, such as bar sizes. */
  readonly among?: readonly number[];
  /** The values to suggest, where others can exist too. */
  readonly stock?: readonly number[];
  /** Computed when blank. The result key of the same name holds the value. */
  readonly derived?: boolean;
  /** Reading a cell's 0 as blank could be unsafe, so it raises an open item. */
  readonly zeroMatters?: boolean;
  /** A length below this looks like metres or centimetres, and a force like MN. It is questioned. */
  readonly plausibleFrom?: number;
}

export interface Option<Id extends string = string> {
  readonly value: Id;
  readonly label: Text;
  readonly aliases?: readonly string[];
}

interface ChoiceTraits extends Traits {
  readonly default?: string;
  /** Reads spellings that no list of aliases could hold. It gets the text in lower case without spaces. */
  readonly parse?: (text: string) => string | undefined;
}

interface TextTraits extends Traits {
  /** For a text that the calculation reads: gives its one spelling, or says what is wrong with it. */
  readonly parse?: (text: string) => string | Text;
}

export type NumberField = NumberTraits & { readonly type: "number"; readonly label: Text; readonly unit: Unit };
export type ListField = NumberTraits & { readonly type: "list"; readonly label: Text; readonly unit: Unit };
export type FlagField = Traits & { readonly type: "flag"; readonly label: Text; readonly default: false };
export type TextField = TextTraits & { readonly type: "text"; readonly label: Text; readonly default?: undefined };
export type ChoiceField<Id extends string = string> = ChoiceTraits & {
  readonly type: "choice";
  readonly label: Text;
  readonly options: readonly Option<Id>[];
};

export type FieldSpec = NumberField | ListField | FlagField | TextField | ChoiceField;
export type FieldSpecs = Readonly<Record<string, FieldSpec>>;
export type Field = FieldSpec & { readonly key: string; readonly symbol: string };

/** A number field's value inside a calculation. */
export interface InputQuantity extends Quantity {
  readonly key: string;
  readonly origin: Origin;
}

type Held<Spec> = Spec extends { type: "number" }
  ? InputQuantity
  : Spec extends { type: "list" }
    ? readonly number[] // in N and mm
    : Spec extends { type: "flag" }
      ? boolean
      : Spec extends { options: readonly Option<infer Id>[] }
        ? Id
        : string;

type Present = { required: true } | { default: Value };
type Record_<Specs, Sure> = {
  readonly [K in keyof Specs]: Specs[K] extends Sure ? Held<Specs[K]> : Held<Specs[K]> | undefined;
};

/** A design as it was read. Sizing fields may still be blank. */
export type Given<Specs> = Record_<Specs, Present>;
/** A design with its sizing fields given or proposed. */
export type Input<Specs> = Record_<Specs, Present | { sizing: true }>;

export function numberField<const T extends NumberTraits>(label: Text, unit: Unit, traits: T): NumberField & T {
  return { type: "number", label, unit, ...traits };
}

export function lengthField<const T extends NumberTraits>(label: Text, traits: T): NumberField & T {
  return numberField(label, mm, traits);
}

export function forceField<const T extends NumberTraits>(label: Text, traits: T): NumberField & T {
  return numberField(label, kN, traits);
}

export function countField<const T extends NumberTraits>(label: Text, traits: T): NumberField & T {
  return numberField(label, count, traits);
}

export function listField(label: Text, unit: Unit, traits: NumberTraits): ListField {
  return { type: "list", label, unit, ...traits };
}

export function flagField(label: Text, traits: Traits = {}): FlagField {
  return { type: "flag", label, default: false, ...traits };
}

export function textField(label: Text, traits: TextTraits = {}): TextField {
  return { type: "text", label, ...traits };
}

export function choiceField<const Id extends string, const T extends ChoiceTraits>(
  label: Text,
  options: readonly Option<Id>[],
  traits: T,
): ChoiceField<Id> & T {
  return { type: "choice", label, options, ...traits };
}

/** Options that are their own labels, such as product names. */
export function namedOptions<const Id extends string>(names: readonly Id[]): Option<Id>[] {
  return names.map((value) => ({ value, label: both(value) }));
}

/** The `min` of a field that takes either sign. */
export const ANY_SIGN = -Infinity;

// prettier-ignore
const TRAITS: readonly (keyof NumberField | keyof ChoiceField)[] = [
  "type", "label", "symbol", "help", "aliases", "required", "sizing", "follows", "withSizing", "byCase", "steers", "isLate",
  "ofLoad", "derivedFrom", "advanced", "default", "min", "max", "among", "stock", "derived", "zeroMatters", "plausibleFrom", "parse",
];

/** All have every trait, if undefined, and in one order: objects of few shapes are read several times faster. */
export function withKeys(specs: FieldSpecs): Field[] {
  const blank = TRAITS.map((trait) => [trait, undefined]);
  return Object.entries(specs).map(([key, spec]) =>
    Object.fromEntries([...blank, ...Object.entries(spec), ["key", key], ["symbol", spec.symbol ?? key]]),
  );
}

/** The sizes that a proposal may choose from. An office's choice stands here, where it can be seen. */
export function sizesField(among: readonly number[], unit: Unit): ListField {
  const help = t(
    "For a proposal; blank allows all of {0}.",
    "Für einen Vorschlag; leer erlaubt alle von {0}.",
    among.join("|"),
  );
  return listField(t("Sizes allowed", "Erlaubte Größen"), unit, { among, steers: true, advanced: true, help });
}

/** Those of `offered` that every load case allows. Where they agree on none, the first case that names any decides. */
export function allowedSizes(
  cases: readonly { readonly sizes?: readonly number[] }[],
  offered: readonly number[],
): readonly number[] {
  const agreed = offered.filter((size) => cases.every(({ sizes }) => sizes?.includes(size) ?? true));
  return agreed.length > 0 ? agreed : (cases.find(({ sizes }) => sizes)?.sizes ?? offered);
}
