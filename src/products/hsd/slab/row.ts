import type { Calc } from "../../../calc/calc";
import { geometry } from "../../../calc/document";
import { both, joined, say, t, type Text } from "../../../calc/text";
import { constant, kN, kNm, mm, type Quantity } from "../../../calc/units";
import { catalogue } from "../documents";
import { continuousBeam } from "./continuous-beam";
import type { Slab } from "./fields";

/** Where the dowels lie. In an even row the smallest and the largest distances are the same quantity. */
export interface Row {
  readonly positions: readonly number[];
  readonly a_D: Quantity;
  readonly a_D_widest: Quantity;
  readonly a_r: Quantity;
  readonly a_r_widest: Quantity;
}

export interface DowelForces {
  /** In N, in the order of the positions. */
  readonly each: readonly number[];
  readonly V_Ed_max: Quantity;
}

export function evenRow(calc: Calc, { length, n, a_D: given }: Pick<Slab, "length" | "n" | "a_D">): Row {
  const a_D = given ?? calc.step("a_D", mm, geometry)`${length} / ${n}`;
  calc.publish("a_D", a_D);
  const a_r = calc.step("a_r", mm, geometry)`(${length} - (${n} - 1) * ${a_D}) / 2`;
  const positions = Array.from({ length: n.value }, (_, index) => a_r.value + index * a_D.value);
  return { positions, a_D, a_D_widest: a_D, a_r, a_r_widest: a_r };
}

function givenRow(calc: Calc, length: Quantity, positions: readonly number[]): Row {
  const gaps = positions.slice(1).map((x, index) => x - (positions[index] as number));
  const ends = [positions[0] as number, length.value - (positions.at(-1) as number)];
  const pick = (symbol: string, value: number, which: Text): Quantity =>
    calc.solved(symbol, mm, geometry, value, which);
  calc.record?.assume(
    t(
      "In an uneven row, the smallest distances are checked against the largest force.",
      "In einer ungleichmäßigen Reihe werden die kleinsten Abstände mit der größten Kraft nachgewiesen.",
    ),
  );
  return {
    positions,
    a_D: pick(
      "a_D",
      Math.min(...gaps),
      t("Smallest spacing of the given positions", "Kleinster Abstand der angegebenen Positionen"),
    ),
    a_D_widest: pick("a_D,largest", Math.max(...gaps), t("Largest spacing", "Größter Abstand")),
    a_r: pick("a_r", Math.min(...ends), t("Smaller edge distance", "Kleinerer Randabstand")),
    a_r_widest: pick("a_r,largest", Math.max(...ends), t("Larger edge distance", "Größerer Randabstand")),
  };
}

/** The row, or nothing for a single dowel, on which a slab's edge would tip. */
export function placeDowels(calc: Calc, input: Slab): Row | undefined {
  calc.record?.heading(t("Dowel positions and forces", "Dornpositionen und Dornkräfte"));
  if (input.n.value >= 2) return input.positions ? givenRow(calc, input.length, input.positions) : evenRow(calc, input);
  const advice = t(
    "The continuous beam needs at least two dowels.",
    "Der Durchlaufträger braucht mindestens zwei Dorne.",
  );
  calc.fail({ id: "dowel_count", name: t("Number of dowels", "Anzahl der Dorne"), clause: catalogue.page(4), advice });
  return undefined;
}

const clause = catalogue.page(4);
const PER_LINE = 4;

function listForces(calc: Calc, positions: readonly number[], forces: readonly number[]): void {
  const dowel = (index: number): Text =>
    both("{0}: {1}, {2}", index + 1, constant("", positions[index] as number, mm), {
      symbol: "",
      value: forces[index] as number,
      unit: kN,
    });
  calc.record?.remark(t("Number, position and force of each dowel:", "Nummer, Position und Kraft jedes Dorns:"));
  for (let first = 0; first < forces.length; first += PER_LINE) {
    const length = Math.min(PER_LINE, forces.length - first);
    calc.record?.remark(
      both("{0}", (lang) =>
        say(
          joined(
            Array.from({ length }, (_, offset) => dowel(first + offset)),
            "   |   ",
          ),
          lang,
        ),
      ),
    );
  }
}

export function largestForce(calc: Calc, forces: readonly number[], method: Text): Quantity {
  const sizes = forces.map(Math.abs);
  const largest = Math.max(...sizes);
  return calc.solved(
    "V_Ed,max",
    kN,
    clause,
    largest,
    t("{0}, at dowel {1}", "{0}, an Dorn {1}", method, sizes.indexOf(largest) + 1),
  );
}

export const BY_CONTINUOUS_BEAM = t(
  "Largest reaction of a continuous beam on rigid supports",
  "Größte Auflagerkraft eines Durchlaufträgers auf starren Stützen",
);

/** The given forces, or else the reactions of the slab's edge as a continuous beam. */
export function dowelForces(calc: Calc, { q_Ed, forces, length }: Slab, { positions }: Row): DowelForces {
  const beam = q_Ed && continuousBeam(length.value, positions, q_Ed.value);
  const each = forces ?? beam?.reactions ?? [];
  listForces(calc, positions, each);
  const V_Ed_max = largestForce(
    calc,
    each,
    forces ? t("Largest of the given forces", "Größte der angegebenen Kräfte") : BY_CONTINUOUS_BEAM,
  );
  const sum = calc.solved(
    "ΣV_Ed",
    kN,
    clause,
    each.reduce((total, force) => total + force, 0),
    t("Sum of the dowel forces", "Summe der Dornkräfte"),
  );
  if (each.some((force) => force < 0)) {
    calc.record?.assume(
      t(
        "A dowel resists uplift as it does load, with the same stirrups.",
        "Ein Dorn trägt abhebende Kräfte wie auflastende, mit denselben Bügeln.",
      ),
    );
  }
  if (!beam) {
    calc.open(
      t(
        "Edge steel along the joint: design it for the moments of your own model.",
        "Randbewehrung längs der Fuge: für die Momente des eigenen Modells bemessen.",
      ),
    );
    return { each, V_Ed_max };
  }

  const load = calc.step("F_Ed", kN, clause)`${q_Ed} * ${length}`;
  if (forces) {
    calc.record?.assume(
      t(
        "The given forces load the dowels. q_Ed gives the edge moments only.",
        "Die angegebenen Kräfte belasten die Dorne. q_Ed liefert nur die Randmomente.",
      ),
    );
    if (Math.abs(sum.value) < 0.99 * load.value) {
      calc.open(
        t(
          "The given forces sum to {0}, less than the {1} of q_Ed.",
          "Die angegebenen Kräfte ergeben {0}, weniger als die {1} aus q_Ed.",
          sum,
          load,
        ),
        "forces",
      );
    }
  }
  const moments = [
    calc.solved(
      "M_span",
      kNm,
      clause,
      beam.sagging,
      t("Largest sagging moment of the continuous beam", "Größtes Feldmoment des Durchlaufträgers"),
    ),
    calc.solved("M_support", kNm, clause, beam.hogging, t("Largest hogging moment", "Größtes Stützmoment")),
  ];
  calc.open(
    t(
      "Edge steel along the joint: design it for {0} (span and support).",
      "Randbewehrung längs der Fuge: für {0} bemessen (Feld und Stütze).",
      joined(moments, " / "),
    ),
  );
  return { each, V_Ed_max };
}
