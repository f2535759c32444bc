import { assess } from "../../src/design/assess";
import type { Kind } from "../../src/design/kind";
import { corbel } from "../../src/products/hsc/corbel";
import { dowelSlab } from "../../src/products/hsd/slab";
import { studPlate } from "../../src/products/studs/plate";
import { tableOf, type Design } from "./corbels";
import { take } from "./dice";
import { hallCorbels, hallJoints, hallPlates } from "./hall-designs";
import { callSchedules, type Answered, type Call } from "./processes";
import { inScratchFolder } from "./setup";
import { median, ms, times, type Figure } from "./timing";

const ROWS = 600;
const ROUNDS = 9;

type Times = [proposed: number, again: number, given: number];

interface Trade {
  readonly name: string;
  readonly kind: Kind;
  readonly designs: () => Generator<Design, never>;
  readonly inHall: number;
  readonly target?: string;
}

const TRADES: readonly Trade[] = [
  { name: "corbels", kind: corbel, designs: hallCorbels, inHall: 300, target: "at most 20 ×" },
  { name: "joints", kind: dowelSlab, designs: hallJoints, inHall: 50 },
  { name: "stud plates", kind: studPlate, designs: hallPlates, inHall: 300, target: "at most 15 ×" },
];

/** With the sizing that is proposed for each, or that comes closest, typed in. */
function asGiven(kind: Kind, designs: readonly Design[]): Design[] {
  const sizings = designs.map((design) => assess(kind, design).proposal?.candidate.values as Design);
  const blanks = Object.fromEntries(sizings.flatMap(Object.keys).map((key) => [key, ""]));
  return designs.map((design, row) => ({ ...design, ...blanks, ...sizings[row] }));
}

/** Each round proposes for new rows, does so again with one load changed, and checks the rows as given. */
function round(kind: Kind, designs: readonly Design[]): Call[] {
  const load = kind.loads.keys[0] as string;
  const edited = designs.map((one, row) => (row === ROWS / 2 ? { ...one, [load]: Number(one[load]) + 1 } : one));
  return [designs, edited, asGiven(kind, designs)].map((rows) => ({ kind, table: tableOf(rows) }));
}

function proposing({ name, kind, designs, target }: Trade, folder: string): Figure[] {
  const source = designs();
  const calls = Array.from({ length: ROUNDS }, () => round(kind, take(source, ROWS))).flat();
  const { answers } = callSchedules(calls, folder);
  const nth = (place: number): Answered[] => answers.filter((_, at) => at % 3 === place);
  const [proposed, again, given] = [0, 1, 2].map((place) => median(nth(place).map(({ time }) => time))) as Times;
  const outcomes = nth(0).flatMap(({ outcomes }) => outcomes);
  const failing = Math.round((100 * outcomes.filter(([verdict]) => verdict === "fail").length) / outcomes.length);
  return [
    { what: `Proposals for ${ROWS} ${name} (${failing} % get none)`, measured: ms(proposed) },
    { what: "The same as given", measured: ms(given) },
    { what: "The one over the other", measured: times(proposed / given), target },
    { what: "After one cell changed, over the first time", measured: times(again / proposed), target: "at most 0.2 ×" },
  ];
}

/** Three schedules, and then those of other halls. The first hall finds nothing compiled yet. */
function wholeHall(folder: string): Figure[] {
  const sources = TRADES.map(({ designs }) => designs());
  const hall = (): Call[] =>
    TRADES.map(({ kind, inHall }, at) => ({
      kind,
      table: tableOf(take(sources[at] as Generator<Design, never>, inHall)),
    }));
  const { answers } = callSchedules(Array.from({ length: ROUNDS }, hall).flat(), folder);
  const [first, ...later] = Array.from({ length: ROUNDS }, () =>
    answers.splice(0, TRADES.length).reduce((sum, { time }) => sum + time, 0),
  );
  const parts = TRADES.map(({ name, inHall }) => `${inHall} ${name}`).join(", ");
  return [
    { what: `Hall of ${parts}, first calls`, measured: ms(first as number) },
    { what: "Another hall after it", measured: ms(median(later)) },
  ];
}

export async function* hall(): AsyncGenerator<Figure> {
  for (const trade of TRADES) yield* await inScratchFolder((folder) => proposing(trade, folder));
  yield* await inScratchFolder(wholeHall);
}
