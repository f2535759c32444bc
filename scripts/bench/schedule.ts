import { corbel } from "../../src/products/hsc/corbel";
import { sofficePath } from "../../test/support/tools";
import { tableOf } from "./corbels";
import { recalculations } from "./libreoffice";
import { nativeSheet } from "./native-formulas";
import { callSchedules, type Answered, type Outcome } from "./processes";
import { inScratchFolder, ROWS } from "./setup";
import { counted, median, ms, times, type Figure } from "./timing";

/** The two take turns, since a shared machine changes its pace from one minute to the next. */
const ROUNDS = 5;
const WARM_CALLS = 8;
const TOLERANCE = 1e-9;

function requireAgreement(ours: readonly Outcome[], theirs: readonly Outcome[]): void {
  ours.forEach(([verdict, utilisation], row) => {
    const other = theirs[row];
    if (other?.[0] === verdict && Math.abs(other[1] - utilisation) <= TOLERANCE) return;
    throw new Error(`Row ${row + 1}: we give ${verdict},${utilisation}, and LibreOffice ${other}.`);
  });
}

export function schedule(): Promise<Figure[]> {
  return inScratchFolder((folder) => {
    const sheet = nativeSheet(ROWS);
    // No call meets a row again: each has other loads. The last has LibreOffice's.
    const calls = Array.from({ length: 1 + WARM_CALLS }, (_, call) => ({
      kind: corbel,
      table: tableOf(sheet.designs.map((one) => ({ ...one, F_Ed: Number(one.F_Ed) - (WARM_CALLS - call) / 128 }))),
    }));
    const rounds = Array.from({ length: ROUNDS }, () => ({
      answers: callSchedules(calls, folder).answers,
      theirs: sofficePath ? recalculations(sofficePath, sheet, folder) : undefined,
    }));
    const runs = rounds.map(({ answers }) => answers);
    const ours = runs[0]?.at(-1) as Answered;
    const first = median(runs.map((answers) => (answers[0] as Answered).time));
    const warm = median(runs.flatMap((answers) => answers.slice(1).map(({ time }) => time)));
    const passing = ours.outcomes.filter(([verdict]) => verdict === "pass").length;
    const figures = [
      { what: `Schedule of ${counted(ROWS)} corbels (${counted(passing)} pass), first call`, measured: ms(first) },
      { what: "The same, later calls", measured: ms(warm) },
    ];
    const theirs = rounds[0]?.theirs;
    if (!theirs) return [...figures, { what: "LibreOffice was not found", measured: "skipped" }];

    requireAgreement(ours.outcomes, theirs.outcomes);
    const native = median(rounds.flatMap((round) => round.theirs?.times ?? []));
    const formulas = counted(ROWS * sheet.formulasPerRow);
    return [
      ...figures,
      { what: `LibreOffice ${theirs.version}, ${formulas} formulas, equal results`, measured: ms(native) },
      { what: "LibreOffice over our first call", measured: times(native / first), target: "at least 1 ×" },
      { what: "LibreOffice over our later calls", measured: times(native / warm), target: "at least 5 ×" },
    ];
  });
}
