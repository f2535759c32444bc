import type { Drawing, Shape } from "../cage/shapes";
import { mm } from "../calc/units";
import type { Field, Value } from "../input/fields";
import { GivenValues } from "../input/given-values";
import { readPairs } from "../input/reading";
import type { ReadOptions } from "../input/values";
import { assessReading } from "./assess";
import type { Kind } from "./kind";
import type { Result } from "./result";

/** What the example's lengths are multiplied by, where as they stand they cannot go with those given. */
const SCALES = [1, 0.75, 1.5, 0.5, 2, 0.3, 3, 5];
const LENGTH_STEP = 5;

type Values = ReadonlyMap<Field, Value>;

function standIn(kind: Kind, field: Field, scale: number): Value | undefined {
  const value = kind.example[field.key];
  const isLength = field.type === "number" && field.unit === mm && !field.among && !field.stock;
  if (!isLength || value === undefined || scale === 1) return value;
  return Math.ceil((Number(value) * scale) / LENGTH_STEP) * LENGTH_STEP;
}

function follows({ derivedFrom }: Field, given: Values): boolean {
  return [...given.keys()].some(({ key }) => key === derivedFrom?.[0]);
}

/** Fills in the required fields, and then those that the kind asks for because of others. */
function completed(kind: Kind, given: Values, scale: number): Result {
  const values = new Map(given);
  const fill = (fields: readonly Field[]): boolean => {
    const before = values.size;
    for (const field of fields) {
      const value = values.get(field) ?? standIn(kind, field, scale);
      if (value !== undefined) values.set(field, value);
    }
    return values.size > before;
  };
  fill(kind.fields.filter((field) => field.required && !follows(field, given)));
  for (;;) {
    const result = assessReading(kind, { given: GivenValues.of(values), errors: [], doubts: [] });
    if (!fill(kind.fields.filter(({ key }) => result.errors.some(({ field }) => field === key)))) return result;
  }
}

/** Given values that cannot exist together give way to stand-ins, the one that is refused first. */
function drawable(kind: Kind, given: Map<Field, Value>): Result {
  const first = completed(kind, given, 1);
  if (first.verdict !== "invalid" || given.size === 0) return first;
  for (const scale of SCALES.slice(1)) {
    const result = completed(kind, given, scale);
    if (result.verdict !== "invalid") return result;
  }
  const fields = [...given.keys()];
  given.delete(fields.find(({ key }) => first.errors.some(({ field }) => field === key)) ?? fields.at(-1)!);
  return drawable(kind, given);
}

/** The drawing of an incomplete form. The example lends what is missing, and all but the given values is greyed. */
export function standInDrawing(
  kind: Kind,
  entries: Readonly<Record<string, unknown>>,
  options: ReadOptions = {},
): Drawing {
  const given = new Map(readPairs(kind.fields, Object.entries(entries), options).given);
  const result = drawable(kind, given);
  const keys = new Set(kind.fields.filter((field) => given.has(field) || follows(field, given)).map(({ key }) => key));
  const isFirm = (shape: Shape): boolean =>
    "material" in shape ? ["concrete", "break"].includes(shape.material) : keys.has(shape.key ?? "");
  return result.drawing().map(({ title, shapes }) => ({
    title,
    // Bar marks, and figures that follow from stand-ins, would read as a design.
    shapes: shapes
      .filter(
        (shape) => "material" in shape || (shape.key !== undefined && shape.type !== "mark" && shape.type !== "label"),
      )
      .map((shape) => (isFirm(shape) ? shape : { ...shape, isStandIn: true })),
  }));
}
