import { Cage } from "../cage/cage";
import { asGiven } from "./unsized";
import { Calc } from "../calc/calc";
import type { CalcRecord } from "../calc/record";
import type { SourceDocument } from "../calc/document";
import type { Drawing } from "../cage/shapes";
import { withBarMarks } from "../cage/views";
import type { Check, Entry, FieldMessage, OpenItem } from "../calc/entries";
import type { Field, Origin, Value } from "../input/fields";
import type { AnyInput, Reading } from "../input/reading";
import type { Calculated, Candidate, Kind } from "./kind";
import type { Part } from "../cage/part";
import { keyOfSymbol } from "../calc/symbols";
import { isUnloaded } from "./loads";
import { searchRemedies, type Remedy } from "./remedies";
import type { Cases } from "./sizing";
import { finished, type Steps } from "./steps";
import { say, t, type Text } from "../calc/text";
import { shown, type Quantity } from "../calc/units";

export type Verdict = "pass" | "fail" | "invalid";

export interface UsedInput {
  readonly field: Field;
  readonly value: Value;
  readonly origin: Origin;
  /** The very object that the formulas refer to. */
  readonly quantity: Quantity | undefined;
}

export interface Alternative {
  readonly candidate: Candidate;
  readonly result: Result;
}

/** The search that filled the blank sizing fields. The two lists are searched for only when asked. */
export interface Proposal {
  /** It holds values for blank fields only. */
  readonly candidate: Candidate;
  /** If false, nothing passes and the candidate is the one that comes closest. */
  readonly found: boolean;
  /** Then, the rules that a layout breaks which would be strong enough. */
  readonly rulesInTheWay: readonly Check[];
  alternatives(): Alternative[];
  remedies(): Remedy[];
}

/** One design, or the load cases of one. */
export interface Connection {
  readonly rows: readonly number[];
  /** One for each row. */
  readonly results: readonly Result[];
  /** An invalid case before a failing one, and then the largest utilisation. Its verdict is the connection's. */
  readonly governing: Result;
}

/** One load case's calculation. */
export interface Run extends Calculated<AnyInput, unknown> {
  readonly reading: Reading;
  /** The input before any proposal, and that of all the connection's cases. */
  readonly given: AnyInput;
  readonly cases: Cases;
  readonly calc: Calc;
  /** Nothing passes, and the sizing in `input` never met the load. */
  readonly isUnsized?: boolean;
}

const NOT_SIZED = t("not sized", "ohne Bemessung");

function together<Item>(first: readonly Item[], second: readonly Item[]): readonly Item[] {
  return first.length === 0 ? second : [...first, ...second];
}

function mostUtilised(checks: readonly Check[]): Check | undefined {
  const severity = (check: Check): number => check.utilisation ?? (check.status === "fail" ? Infinity : 0);
  let worst: Check | undefined;
  for (const check of checks) {
    if (check.type === "resistance" && (!worst || severity(check) > severity(worst))) worst = check;
  }
  return worst;
}

/** An equation that runs for several edges states its reading each time. */
function withoutRepeats(texts: readonly Text[]): Text[] {
  return [...new Map(texts.map((text) => [say(text, "en"), text])).values()];
}

/** One design, checked. Whatever costs more than arithmetic is a method, and runs on demand. */
export class Result {
  readonly verdict: Verdict;
  /** The largest among the resistance checks. */
  readonly utilisation: number | undefined;
  /** A broken rule, or else the resistance check with the largest utilisation. */
  readonly governing: Check | undefined;
  readonly errors: readonly FieldMessage[];
  /** Questions about single fields. They are among the open items too. */
  readonly doubts: readonly FieldMessage[];
  readonly openItems: readonly OpenItem[];
  /** Their messages. */
  readonly open: readonly Text[];
  readonly entries: readonly Entry[];
  readonly checks: readonly Check[];
  /** Set where this is one of several load cases. */
  connection: Connection | undefined;
  private readonly record: CalcRecord | undefined;
  private placed: Cage | undefined;

  private readonly reading: Reading;
  /** With the proposed values, if they may be shown. */
  private readonly input: AnyInput;
  private found: Remedy[] | undefined;

  static invalid(kind: Kind, reading: Reading, input: AnyInput): Result {
    return new Result(kind, { reading, given: input, input, calc: new Calc(), outcome: undefined, cases: [input] });
  }

  constructor(
    readonly kind: Kind,
    private readonly run: Run,
    readonly proposal?: Proposal,
  ) {
    const { reading, calc } = run;
    this.reading = reading;
    this.input = run.isUnsized ? run.given : run.input;
    this.errors = together(reading.errors, calc.errors);
    const valid = this.errors.length === 0 ? calc : undefined;
    this.record = valid?.record;
    this.entries = this.record?.entries ?? [];
    this.checks = valid?.checks ?? [];
    this.doubts = reading.doubts;
    this.openItems = together<OpenItem>(reading.doubts, valid?.openItems ?? []);
    this.open = this.openItems.map(({ message }) => message);
    this.verdict = !valid ? "invalid" : valid.passes ? "pass" : "fail";
    const worst = mostUtilised(this.checks);
    this.governing = this.checks.find(({ type, status }) => type === "rule" && status === "fail") ?? worst;
    this.utilisation = worst?.utilisation;
  }

  get documents(): readonly SourceDocument[] {
    return this.kind.documentsOf?.(this.input) ?? this.kind.documents;
  }

  get detailing(): Text[] {
    return withoutRepeats(this.record?.detailing ?? []);
  }

  get assumptions(): Text[] {
    return withoutRepeats(this.record?.assumptions ?? []);
  }

  /** A text field such as `item`, or "" if it is blank. */
  text(key: string): string {
    const value = this.input[key];
    return typeof value === "string" ? value : "";
  }

  /** The sizing in words, given or proposed: "3 × HSC 20". */
  sizing(): Text {
    const isSized = this.kind.fields.every(({ key, sizing, follows }) => !sizing || follows || this.input[key]);
    return (isSized ? this.kind.sizing?.(this.input) : undefined) ?? NOT_SIZED;
  }

  /** The given fields, the defaults and the proposals, in the order of the form. */
  inputs(): UsedInput[] {
    return this.kind.fields.flatMap((field) => this.usedInput(field) ?? []);
  }

  usedInput(field: Field): UsedInput | undefined {
    const held = this.input[field.key];
    if (held === undefined) return undefined;
    const given = this.reading.given.get(field);
    const quantity = typeof held === "object" && "unit" in held ? held : undefined;
    if (given !== undefined) return { field, value: given, origin: "given", quantity };
    if (quantity) return { field, value: shown(quantity), origin: quantity.origin, quantity };
    return { field, value: held as Value, origin: field.sizing ? "proposed" : "default", quantity };
  }

  /** The value under a result key, if it was computed. */
  value(key: string): Quantity | undefined {
    const published = this.record?.published.find(([name]) => name === key);
    if (published) return published[1];
    for (const entry of this.entries) if (entry.entry === "step" && keyOfSymbol(entry.symbol) === key) return entry;
    return undefined;
  }

  /** It passes only because all its loads are zero. */
  get isUnloaded(): boolean {
    return this.verdict === "pass" && isUnloaded(this.kind, this.input);
  }

  /** The search for `remedies`, in steps between which a caller may pause. Most steps find none. */
  *remedySearch(): Generator<Remedy | undefined> {
    const { governing = this } = this.connection ?? {};
    if (governing.verdict !== "fail") return;
    yield* searchRemedies(this.kind, this.run.cases, (field) => {
      const derived =
        field.type === "number" && (field.derived || field.derivedFrom) ? this.value(field.key) : undefined;
      const used = this.usedInput(field);
      return used?.origin === "proposed" ? undefined : (used?.value ?? (derived && shown(derived)));
    });
  }

  /** The changes after each of which the connection passes. It takes some hundred checks or proposals. */
  remedies(): Remedy[] {
    return finished(this.findRemedies());
  }

  /** `remedies` in steps. They are searched for once for a connection. */
  *findRemedies(): Steps<Remedy[]> {
    const governing = this.connection?.governing ?? this;
    if (governing.found) return governing.found;
    const found: Remedy[] = [];
    for (const remedy of governing.remedySearch()) {
      if (remedy) found.push(remedy);
      yield;
    }
    return (governing.found = found);
  }

  /** The steel of the whole connection: its load cases share one cage. An invalid design has none. */
  cage(): Cage | undefined {
    if (this.verdict === "invalid") return undefined;
    const [first = this, ...others] = this.connection?.results.filter(({ verdict }) => verdict !== "invalid") ?? [];
    first.placed ??= this.kind.cage([first.run, ...others.map(({ run }) => run)]);
    return this.run.isUnsized ? new Cage(first.placed.concrete, []) : first.placed;
  }

  drawing(cage = this.cage()): Drawing {
    if (!cage) return [];
    const views = this.kind.draw(this.run.input, this.run.outcome, cage);
    return this.run.isUnsized ? views.map((view) => asGiven(view, this.input)) : withBarMarks(views, cage);
  }

  parts(): Part[] {
    return this.cage()?.parts() ?? [];
  }
}
