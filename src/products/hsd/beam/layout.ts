// Each dowel has its share of the web. From the web's side inwards lie the stirrups, the legs of position 4, and then,
// against the socket, the U-bars of position 3 with those of position 2 behind them.
import { Calc } from "../../../calc/calc";
import { assumed, geometry } from "../../../calc/document";
import { t } from "../../../calc/text";
import { constant, count, mm, type Quantity } from "../../../calc/units";
import { eurocode } from "../../../eurocode/standard";
import { CLEAR } from "../anchorage";
import { cretSocket, socketExcess } from "../dimensions";
import { catalogue } from "../documents";
import type { DowelType } from "../types";

/** One dowel's share of the web, with its stirrups. */
export interface Share {
  readonly type: DowelType;
  readonly b_0: Quantity;
  readonly h_0: Quantity;
  readonly c_nom: Quantity;
  readonly d_1: Quantity;
  /** Whether a stirrup's leg stands between the U-bars and the side. */
  readonly hasInnerLegs: boolean;
}

/** Positions 2 to 4, which share a diameter. */
export interface UBars {
  readonly d_U: Quantity;
  readonly n_2: Quantity;
  readonly n_3: Quantity;
  readonly n_4: Quantity;
}

export interface Arrangement {
  /** Of position 3, one inside the other. */
  readonly layers: number;
  /** Two bars side by side touch, as a bundle. */
  readonly isPaired: boolean;
  /** In a narrow web position 4 spans the sockets only, and its legs take none of the width. */
  readonly isTucked?: boolean;
  /** The last resort, and an open item: the U-bars stand behind the rim of the socket's nailing plate. */
  readonly isBehindPlate?: boolean;
}

export interface Layout extends Arrangement {
  /** The socket's width between the U-bars. */
  readonly e: number;
  /** The bars side by side on either side of a dowel, and their width. */
  readonly abreast: number;
  readonly b_U: number;
  /** The outer height of position 2. */
  readonly h_2: number;
  /** The most legs that lie together, closer than the least clear distance. None if all lie apart. */
  readonly bundle: Quantity | undefined;
}

/** From the easiest to fix to the most compact. */
// prettier-ignore
const ARRANGEMENTS: readonly Arrangement[] = [
  { layers: 1, isPaired: false }, { layers: 2, isPaired: false }, { layers: 1, isPaired: true },
  { layers: 2, isPaired: true }, { layers: 3, isPaired: false }, { layers: 3, isPaired: true },
];

/** From the roomiest to the narrowest. */
const NARROWINGS = [{}, { isTucked: true }, { isBehindPlate: true }, { isTucked: true, isBehindPlate: true }].map(
  ({ isTucked, isBehindPlate }) => ({
    needsNarrowBend: isTucked && isBehindPlate,
    arrangements: ARRANGEMENTS.map(({ layers, isPaired }) => ({ layers, isPaired, isTucked, isBehindPlate })),
  }),
);

const clause = eurocode.section("8.2");
const WIDER = t("Widen the web, or use smaller dowels.", "Steg verbreitern oder kleinere Dorne wählen.");
const LIGHTER = t(
  "Enlarge the web, share the load among more dowels, or anchor the bottom bars with hooks.",
  "Steg vergrößern, die Last auf mehr Dorne verteilen oder die unteren Stäbe mit Haken verankern.",
);
const RULES = {
  width: {
    id: "u_bar_width",
    name: t("U-bars beside the socket", "Steckbügel neben der Hülse"),
    clause,
    advice: WIDER,
  },
  height: {
    id: "u_bar_height",
    name: t("Dowel U-bars inside the hangers", "Dornsteckbügel innerhalb der Aufhängebügel"),
    clause,
    advice: LIGHTER,
  },
  depth: {
    id: "u_bar_depth",
    name: t("Dowel U-bars at the load body", "Dornsteckbügel am Lastverteilkörper"),
    clause,
    advice: LIGHTER,
  },
  face: {
    id: "face_bars",
    name: t("Cross U-bars above and below the socket", "Quersteckbügel über und unter der Hülse"),
    clause,
    advice: LIGHTER,
  },
};

function widthBehindPlate(calc: Calc, type: DowelType, e_H: Quantity): Quantity {
  const source = t("e of the plain socket less e of the dowel part", "e der Hülse ohne V abzüglich e des Dornteils");
  const excess = calc.lookup("Δe", mm, catalogue.page(6), socketExcess(type), source);
  const e_K = calc.step("e_K", mm, assumed)`${e_H} - ${excess}`;
  calc.open(
    t(
      "The U-bars fit only if the socket is at most {0} wide behind its nailing plate of {1}. Confirm that on the maker's drawing, or widen the web.",
      "Die Steckbügel passen nur, wenn die Hülse hinter ihrer Nagelplatte von {1} höchstens {0} breit ist. Anhand der Herstellerzeichnung bestätigen oder den Steg verbreitern.",
      e_K,
      e_H,
    ),
    "b_w",
  );
  return e_K;
}

function checkBundle(calc: Calc, legs: number): Quantity {
  const name = t("Legs that lie together", "Aneinanderliegende Schenkel");
  const n = calc.solved("n_Ø", count, geometry, legs, name);
  calc.rule(
    { id: "u_bar_bundle", name, clause: eurocode.section("8.9.1"), advice: LIGHTER },
    n,
    "≤",
    constant("", 3, count),
  );
  return n;
}

export function checkLayout(calc: Calc, share: Share, bars: UBars, arrangement: Arrangement): Layout {
  const { type, b_0, h_0, c_nom, d_1 } = share;
  const { d_U, n_2, n_3, n_4 } = bars;
  const socket = cretSocket(type);
  const read = (letter: "c" | "e" | "f"): Quantity =>
    calc.lookup(
      `${letter}_H`,
      mm,
      catalogue.page(6),
      socket[letter],
      t("{0}, socket, {1}", "{0}, Hülse, {1}", type.name, letter),
    );
  const keep = (rule: keyof typeof RULES, lesser: Quantity, greater: Quantity): boolean =>
    calc.rule(RULES[rule], lesser, "≤", greater);

  const n_x = calc.solved(
    "n_x",
    count,
    geometry,
    arrangement.layers,
    t("Layers of hangers", "Lagen der Aufhängebügel"),
  );
  const n_y = calc.step("n_y", count, geometry)`max(ceil(${n_2} / 2), ceil(${n_3} / (2 * ${n_x})))`;
  const width = calc.step("b_U", mm, clause);
  const b_U = arrangement.isPaired
    ? width`${n_y} * ${d_U} + (ceil(${n_y} / 2) - 1) * ${CLEAR}`
    : width`${n_y} * ${d_U} + (${n_y} - 1) * ${CLEAR}`;
  const e = arrangement.isBehindPlate ? widthBehindPlate(calc, type, read("e")) : read("e");
  const side = [c_nom, d_1, ...(arrangement.isTucked ? [] : [d_U]), ...(share.hasInnerLegs ? [d_1] : []), b_U];
  const b_R = calc.combine("b_R", mm, geometry, "sum", side);
  const b_0U = calc.step("b_0,U", mm, geometry)`${e} + 2 * ${b_R}`;
  keep("width", b_0U, b_0);

  const t_3 = calc.step("t_3", mm, clause)`${n_x} * ${d_U} + (${n_x} - 1) * ${CLEAR}`;
  keep("depth", calc.step("x_2", mm, geometry)`${c_nom} + ${t_3} + ${CLEAR} + 2 * ${d_U}`, read("c"));
  // A bend of 4 Ø makes a U-bar at least 6 Ø high.
  const bend = calc.step("h_0,2", mm, eurocode.table("8.1N"))`6 * ${d_U} + 2 * (${t_3} + ${d_1} + ${c_nom})`;
  keep("height", bend, h_0);
  const f_H = read("f");
  keep(
    "face",
    calc.step(
      "h_0,4",
      mm,
      clause,
    )`${f_H} + 2 * (ceil(${n_4} / 2) * (${d_U} + ${CLEAR}) - ${CLEAR} + ${d_1} + ${c_nom})`,
    h_0,
  );
  const inside_3 = h_0.value - bend.value + 6 * d_U.value;
  const h_2 = Math.min(f_H.value + 2 * d_U.value, inside_3);
  // The legs of position 2 may run along those of position 3 above them, and those of position 4 beside them.
  const sideBySide = arrangement.isPaired && n_y.value > 1 ? 2 : 1;
  const stacked = inside_3 - h_2 < 2 * CLEAR.value ? 2 : 1;
  const isAlong_4 = arrangement.isTucked || b_0.value - b_0U.value < 2 * CLEAR.value;
  const legs = Math.max(sideBySide * stacked, sideBySide + (isAlong_4 ? 1 : 0));
  const bundle = legs > 1 ? checkBundle(calc, legs) : undefined;
  return { e: e.value, abreast: n_y.value, b_U: b_U.value, h_2, bundle, ...arrangement };
}

/** The first diameter and arrangement that fit, or else the first diameter at its narrowest. */
export function chooseLayout(
  share: Share,
  diameters: readonly [number, ...number[]],
  barsOf: (calc: Calc, diameter: number) => UBars,
): { diameter: number; arrangement: Arrangement } {
  const body = cretSocket(share.type).e - socketExcess(share.type);
  for (const { needsNarrowBend, arrangements } of NARROWINGS) {
    for (const diameter of diameters) {
      // Position 4 cannot be bent narrower than 6 Ø.
      if (needsNarrowBend && 6 * diameter > body) continue;
      const bars = barsOf(Calc.scratch(), diameter);
      const fits = (each: Arrangement): boolean => {
        const trial = Calc.scratch();
        trial.run(() => checkLayout(trial, share, bars, each));
        return trial.passes;
      };
      const arrangement = arrangements.find(fits);
      if (arrangement) return { diameter, arrangement };
    }
  }
  return { diameter: diameters[0], arrangement: { layers: 2, isPaired: true, isTucked: true } };
}

/** The cover is no input. A stirrup and half a bottom bar take about 25 mm of h − d. */
export function assumedCover(calc: Calc, h: Quantity, d: Quantity): Quantity {
  const size = (value: number): Quantity => constant("", value, mm);
  const c_nom = calc.step("c_nom", mm, assumed)`min(max(${h} - ${d} - ${size(25)}, ${size(20)}), ${size(30)})`;
  calc.record?.assume(
    t(
      "The bars are placed with a cover of {0}, judged from h − d.",
      "Die Stäbe liegen mit {0} Betondeckung, abgeschätzt aus h − d.",
      c_nom,
    ),
  );
  return c_nom;
}
