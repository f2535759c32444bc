/**
 * Work that a caller may pause or drop after any step. A step is about one calculation of one load case.
 * Declare a much-used generator at the top level or as a method: a nested one gets a new prototype each time.
 */
export type Steps<Outcome> = Generator<undefined, Outcome>;

/** Runs pausable work to its end at once. */
export function finished<Outcome>(work: Generator<unknown, Outcome>): Outcome {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** `map`, with a step for each item. */
export function* mapped<Item, Made>(items: readonly Item[], make: (item: Item, index: number) => Made): Steps<Made[]> {
  const made: Made[] = [];
  for (const item of items) {
    made.push(make(item, made.length));
    yield;
  }
  return made;
}

/** The first find of a search, most of whose steps find nothing. */
export function* firstFind<Found>(search: Iterable<Found | undefined>): Steps<Found | undefined> {
  for (const found of search) {
    if (found !== undefined) return found;
    yield;
  }
  return undefined;
}
