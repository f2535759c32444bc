import type { Field, Value } from "./fields";

/** A design's values by field, in the order they were read. A `Map` grows three times for each row of a schedule. */
export class GivenValues implements Iterable<[Field, Value]> {
  readonly fields: Field[] = [];
  readonly values: Value[] = [];

  static of(entries: Iterable<readonly [Field, Value]>): GivenValues {
    const given = new GivenValues();
    for (const [field, value] of entries) given.add(field, value);
    return given;
  }

  has(field: Field): boolean {
    return this.fields.includes(field);
  }

  get(field: Field): Value | undefined {
    const at = this.fields.indexOf(field);
    return at < 0 ? undefined : this.values[at];
  }

  /** Returns false, and keeps the earlier value, if the field has another one. */
  add(field: Field, value: Value): boolean {
    const earlier = this.get(field);
    if (earlier !== undefined) return earlier === value;
    this.fields.push(field);
    this.values.push(value);
    return true;
  }

  *[Symbol.iterator](): Generator<[Field, Value]> {
    for (const [at, field] of this.fields.entries()) yield [field, this.values[at] as Value];
  }
}
