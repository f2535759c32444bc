import type { Cage } from "../cage/cage";
import { Calc } from "../calc/calc";
import type { SourceDocument } from "../calc/document";
import type { Check } from "../calc/entries";
import type { Drawing, View } from "../cage/shapes";
import {
  withKeys,
  type Field,
  type FieldSpecs,
  type Given,
  type Input,
  type NumberField,
  type Value,
} from "../input/fields";
import { projectFields, proposalFields } from "../input/project-fields";
import type { AnyInput } from "../input/reading";
import { folded } from "../input/values";
import { t, type Text } from "../calc/text";
import type { Unit } from "../calc/units";
import { isInUse, withDerived, type Derivation } from "./derivation";

/** Values for the blank sizing fields, to be tried. */
export interface Candidate {
  readonly values: Readonly<Record<string, Value>>;
  readonly label: Text;
  /** The list of alternatives shows the best of each family. */
  readonly family: string;
  /** After a failure in one of `finalChecks`, a search passes over the later candidates with the same id. */
  readonly series?: { readonly id: string; readonly finalChecks: readonly string[] };
  /** The least utilisation that it can have in a check of the screen, going by another of its series. */
  leastUtilisation?(other: Candidate, check: Check): number;
  /** The same with one more adjustment, where that may mend the check which failed first. `failed` may name more. */
  mended?(check: string, failed?: readonly string[]): Candidate | undefined;
}

export type Changes = Readonly<Record<string, Value>>;
/** Ways to change several fields at once where a design fails, in the order of growing change. */
export type Lever = readonly Changes[];

/** A cell function that finds the largest load that a given design carries. */
export interface Capacity {
  /** Follows the kind's prefix. */
  readonly name: string;
  readonly description: Text;
  readonly load: string;
  /** Fields that keep their ratio to the load, and fields that are left out. */
  readonly inProportion: readonly string[];
  readonly without: readonly string[];
}

export interface ResultKey {
  readonly label: Text;
  readonly unit: Unit;
}

interface Description<Key extends string = string> {
  /** The design's `kind`. */
  readonly id: string;
  /** Its cell functions are this with `.CHECK` and `.SCHEDULE`. */
  readonly prefix: string;
  readonly name: Text;
  /** Short names that people type for it. */
  readonly aliases?: readonly string[];
  readonly documents: readonly SourceDocument[];
  /** The design loads. If all are below `plausibleFrom`, in their displayed unit, they are questioned. */
  readonly loads: {
    readonly keys: readonly Key[];
    readonly plausibleFrom: number;
    /** How they point, for those who bring loads under other names. */
    readonly axes?: Text;
  };
  /** A remedy may change any dimension, count, choice or flag but these, which state facts and are not chosen. */
  readonly facts: readonly Key[];
  /** Less of these can pass only through a quirk of the method, so no remedy reduces them. */
  readonly onlyLarger?: readonly Key[];
  /** The public result keys. */
  readonly values: Readonly<Record<string, ResultKey>>;
  /** A design that passes, for the form and the help pages. */
  readonly example: Readonly<Record<string, Value>>;
  /** What a new design starts with, where a blank field has to keep a poorer meaning. */
  readonly fresh?: Readonly<Record<string, Value>>;
  /** The checks in which the sizing meets the load. A layout that reached none of them is never shown. */
  readonly sizingChecks: readonly string[];
  readonly capacity?: Capacity;
}

export interface Calculated<Sized, Outcome> {
  readonly input: Sized;
  readonly outcome: Outcome;
}

interface Behaviour<Read, Sized, Outcome> {
  /** Rejects combinations that cannot exist. A field that could not be read is absent. */
  validate(input: Partial<Read>, reject: (field: keyof Read & string, problem: Text) => void): void;
  calculate(calc: Calc, input: Sized): Outcome;
  /**
   * A cheap part of `calculate`, by which a search passes over candidates. It makes some of the same checks in the same
   * order, finds none worse than that does, and reaches `sizingChecks` wherever that would. It may go on where that ends
   * short of them. Along a series, each of its checks only gets better or only worse.
   */
  screen?(calc: Calc, input: Sized): void;
  /**
   * What to try for the blank sizing fields, best first and at least one. The first that passes in every load case
   * is the proposal. Values for fields that were given are ignored.
   */
  candidates(cases: readonly [Read, ...Read[]]): Iterable<Candidate>;
  /** The candidates that the user prefers to the first that passes, best first. */
  preferredTo?(
    first: Candidate,
    all: () => Iterable<Candidate>,
    cases: readonly [Read, ...Read[]],
  ): Iterable<Candidate>;
  /** Those that one design rests on, where it does not use all of `documents`. Any field may be absent. */
  documentsOf?(input: Partial<Read>): readonly SourceDocument[];
  /** The sizing in words. In an invalid design, any field but the sizing may be absent. */
  sizing?(input: Sized): Text;
  /** Remedies that take several fields. Those of one field need no lever. */
  levers?(cases: readonly [Read, ...Read[]]): readonly Lever[];
  /** Places the steel once for all load cases, so that it meets each one's needs. They differ in their loads only. */
  cage(cases: readonly [Calculated<Sized, Outcome>, ...Calculated<Sized, Outcome>[]]): Cage;
  /** Adds dimensions and one case's loads to views of the cage. */
  draw(input: Sized, outcome: Outcome, cage: Cage): Drawing;
}

interface Group<Fields> {
  readonly title: Text;
  readonly fields: readonly Fields[];
  /** Shown beside the fields, such as a sign convention. */
  readonly sketch?: View;
}

export type FieldGroup = Group<Field>;

/** The fields that steer a proposal, which every kind has beside its own. */
export type Steering = Given<typeof proposalFields>;

export interface KindDefinition<Specs extends FieldSpecs, Outcome>
  extends Description<keyof Specs & string>, Behaviour<Given<Specs> & Steering, Input<Specs>, Outcome> {
  readonly fields: Specs;
  /** The steps of the form and the blocks of the data sheet. Every field stands in exactly one. */
  readonly groups: readonly Group<keyof Specs & string>[];
  /** They bring their own fields. The kind's behaviour sees what they derive as if it had been given. */
  readonly derivations?: readonly Derivation[];
}

/** A design kind as everything generic sees it. The project's fields and their group come first. */
export interface Kind extends Description, Behaviour<AnyInput, AnyInput, unknown> {
  readonly fields: readonly Field[];
  readonly groups: readonly FieldGroup[];
  /** The input with the values that follow from other fields. The kind's behaviour needs no such call. */
  derived(input: AnyInput): AnyInput;
}

/** Derived values are worked out anew in each call, since they may depend on the sizing or on a remedy's change. */
function deriving(kind: Omit<Kind, "derived">, derivations: readonly Derivation[]): Kind {
  const isUsed = (input: AnyInput): boolean => derivations.some((derivation) => isInUse(derivation, input));
  const derived = (input: AnyInput): AnyInput =>
    isUsed(input) ? withDerived(derivations, input, Calc.scratch()) : input;
  const all = <Cases extends readonly AnyInput[]>(cases: Cases): Cases => cases.map(derived) as unknown as Cases;
  const keys = derivations.flatMap(({ derives }) => derives);
  const results = kind.fields.filter((field): field is Field & NumberField => keys.includes(field.key));
  const { screen, preferredTo, levers } = kind;
  const citedBy = (some: readonly Derivation[]): SourceDocument[] => some.flatMap(({ documents = [] }) => documents);
  return {
    ...kind,
    derived,
    documents: [...kind.documents, ...citedBy(derivations)],
    documentsOf: (input) => [
      ...(kind.documentsOf?.(input) ?? kind.documents),
      ...citedBy(derivations.filter(({ sources: [needed] }) => input[needed] !== undefined)),
    ],
    facts: [...kind.facts, ...derivations.flatMap(({ fields }) => Object.keys(fields))],
    values: { ...kind.values, ...Object.fromEntries(results.map(({ key, label, unit }) => [key, { label, unit }])) },
    validate(input, reject) {
      if (!isUsed(input)) return kind.validate(input, reject);
      for (const derivation of derivations) if (isInUse(derivation, input)) derivation.validate?.(input, reject);
      const filled = derived(input);
      // A value that the user neither gave nor had to give is no mistake of theirs.
      const isOurs = (key: string): boolean =>
        filled[key] !== input[key] && results.some((field) => field.key === key && !field.required);
      kind.validate(filled, (key, problem) => isOurs(key) || reject(key, problem));
    },
    calculate(calc, given) {
      if (!isUsed(given)) return kind.calculate(calc, given);
      const input = withDerived(derivations, given, calc);
      const outcome = kind.calculate(calc, input);
      for (const derivation of derivations)
        if (isInUse(derivation, given)) derivation.verify?.(calc, given, () => kind.cage([{ input, outcome }]));
      return outcome;
    },
    screen: screen && ((calc, given) => screen(calc, isUsed(given) ? withDerived(derivations, given, calc) : given)),
    candidates: (cases) => kind.candidates(all(cases)),
    preferredTo: preferredTo && ((first, others, cases) => preferredTo(first, others, all(cases))),
    levers: levers && ((cases) => levers(all(cases))),
    cage: (cases) =>
      kind.cage(cases.map(({ input, outcome }) => ({ input: derived(input), outcome })) as unknown as typeof cases),
    draw: (input, outcome, cage) => kind.draw(derived(input), outcome, cage),
  };
}

export function defineKind<Specs extends FieldSpecs, Outcome>(definition: KindDefinition<Specs, Outcome>): Kind {
  const { derivations = [] } = definition;
  const specs = Object.entries(definition.fields).map(([key, spec]) => {
    const derivedFrom = derivations.find(({ derives }) => derives.includes(key))?.sources;
    return [key, derivedFrom ? { ...spec, derivedFrom } : spec];
  });
  const own = withKeys(Object.fromEntries(specs));
  const lastSizing = own.filter((field) => field.sizing && !field.follows).at(-1)?.key;
  const groups = [
    { title: t("Project", "Projekt"), fields: withKeys(projectFields) },
    ...definition.groups.map((group) => ({
      ...group,
      fields: group.fields.flatMap((key) => [
        ...own.filter((field) => field.key === key),
        ...derivations.flatMap(({ derives, fields }) => (derives[0] === key ? withKeys(fields) : [])),
        ...(key === lastSizing ? withKeys(proposalFields) : []),
      ]),
    })),
  ];
  const ungrouped = own.find((field) => !groups.some((group) => group.fields.includes(field)));
  if (ungrouped) throw new Error(`${definition.id}: the field ${ungrouped.key} is in no group`);
  // The reader builds inputs from these very fields, which is what makes the erased types safe.
  const kind = { ...(definition as unknown as Kind), groups, fields: groups.flatMap((group) => group.fields) };
  return deriving(kind, derivations);
}

/** Finds a kind by its id, its functions' prefix or its name in either language. */
export function kindNamed(kinds: readonly Kind[], typed: string): Kind | undefined {
  const exact = kinds.find(({ id }) => id === typed);
  if (exact) return exact;
  const wanted = folded(typed);
  return kinds.find(({ id, prefix, name, aliases = [] }) =>
    [id, prefix, name.en, name.de, ...aliases].some((known) => folded(known) === wanted),
  );
}
