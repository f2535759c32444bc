import type { Field, Value } from "./fields";

/** A design's values by field. The rows of a schedule share one list of fields, and have gaps where they are blank. */
export class GivenValues implements Iterable<[Field, Value]> {
  constructor(
    public fields: readonly Field[] = [],
    /** One for each field. */
    readonly values: (Value | undefined)[] = [],
  ) {}

  static of(entries: Iterable<readonly [Field, Value]>): GivenValues {
    const byField = new Map(entries);
    return new GivenValues([...byField.keys()], [...byField.values()]);
  }

  has(field: Field): boolean {
    return this.get(field) !== undefined;
  }

  hasAnyOf(keys: readonly string[]): boolean {
    return this.fields.some(({ key }, at) => keys.includes(key) && this.values[at] !== undefined);
  }

  get(field: Field): Value | undefined {
    const at = this.fields.indexOf(field);
    return at < 0 ? undefined : this.values[at];
  }

  /** A value that the field has already is kept. */
  add(field: Field, value: Value): void {
    if (!this.fields.includes(field)) this.fields = [...this.fields, field];
    this.values[this.fields.indexOf(field)] ??= value;
  }

  *[Symbol.iterator](): Generator<[Field, Value]> {
    for (const [at, field] of this.fields.entries()) {
      const value = this.values[at];
      if (value !== undefined) yield [field, value];
    }
  }
}
