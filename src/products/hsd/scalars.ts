import { Calc } from "../../calc/calc";
import { choiceField, flagField, forceField, namedOptions } from "../../input/fields";
import { defineScalar } from "../../design/scalar";
import { joined, t } from "../../calc/text";
import { constant, type Quantity } from "../../calc/units";
import { admitsConcrete } from "../../eurocode/concrete";
import { fields as beam, USUAL_TOP_COVER } from "./beam/fields";
import { strutResistance } from "./beam/strut";
import { cretResistance } from "./cret-resistance";
import { cretDimensions, cretSocket, singleDimensions } from "./dimensions";
import { catalogue } from "./documents";
import { checkDowel, typesToTry } from "./dowel";
import { jointFields, typeField } from "./fields";
import { fireRating, padNames, padOf } from "./fire";
import { fields as single } from "./single/fields";
import { plainResistance, reinforcedResistance, type SingleJoint } from "./single/resistance";
import { continuousBeam } from "./slab/continuous-beam";
import { fields as slab } from "./slab/fields";
import { BY_CONTINUOUS_BEAM, evenRow, largestForce } from "./slab/row";
import { slabShearResistance } from "./slab/shear";
import { stirrupCount } from "./slab/stirrups";
import { validateDepth, validateSpacing } from "./slab/validate";
import { ALL_TYPES, CRET_TYPES, SINGLE_TYPES, typeNamed, type DowelType } from "./types";

const { concrete, national, transverse } = jointFields;
// Here a doubt refuses, so it is kept for widths that no joint has.
const f = { ...jointFields.f, plausibleFrom: 5 };
const { h } = single;
const type = { ...typeField(ALL_TYPES), required: true } as const;
const cretType = { ...typeField(CRET_TYPES), required: true } as const;
const d_s = { ...slab.d_s, required: true } as const;

function resistance(calc: Calc, dowel: DowelType, joint: SingleJoint): Quantity | undefined {
  return dowel.family === "single"
    ? reinforcedResistance(calc, dowel, joint)
    : cretResistance(calc, dowel, joint.h, joint.f, joint.concrete)?.V_Rd;
}

const CRET_LETTERS = ["a", "b", "c", "d", "e", "f", "g", "o", "q", "h_min", "b_0"] as const;
const LETTERS = [
  "diameter",
  ...CRET_LETTERS,
  "L",
  "L_H",
  "plate_width",
  "plate_height",
  "pad_h",
  "pad_b",
  "pad_i",
  "pad_j",
] as const;

function dimensionsOf(dowel: DowelType, part: "dowel" | "socket"): Partial<Record<string, number>> {
  const [pad_h, pad_b, pad_i, pad_j] = padOf(dowel) ?? [];
  const pad = { pad_h, pad_b, pad_i, pad_j };
  if (dowel.family === "single") return { ...singleDimensions(dowel), ...pad };
  const { h_min, b_0, dowel: dowelPart } = cretDimensions(dowel);
  return { ...(part === "dowel" ? dowelPart : cretSocket(dowel)), h_min, b_0, ...pad };
}

export const hsdScalars = [
  defineScalar({
    name: "HSD.VRD",
    description: t(
      "Resistance V_Rd of one HSD dowel in kN, with the catalogue's reinforcement and spacing. Single dowels: cover at most 30 mm.",
      "Tragfähigkeit V_Rd eines HSD-Dorns in kN, mit Bewehrung und Abständen nach Katalog. Einzeldorne: Betondeckung höchstens 30 mm.",
    ),
    parameters: { type, h, f, concrete },
    example: ["CRET 124", 280, 30, "C25/30"],
    evaluate: (calc, input) => resistance(calc, typeNamed(input.type), input),
  }),
  defineScalar({
    name: "HSD.TYPE",
    description: t(
      "The smallest HSD-CRET type, or single dowel, whose V_Rd carries a load.",
      "Der kleinste HSD-CRET-Typ oder Einzeldorn, dessen V_Rd eine Last trägt.",
    ),
    parameters: {
      V_Ed: forceField(single.V_Ed.label, { required: true }),
      h,
      f,
      concrete,
      transverse,
      single: flagField(t("Choose among the single dowels", "Unter den Einzeldornen wählen")),
    },
    example: [100, 280, 30, "C25/30"],
    evaluate(calc, input) {
      const types = typesToTry([input], input.single ? SINGLE_TYPES : CRET_TYPES);
      const strength = (dowel: DowelType): number => resistance(Calc.scratch(), dowel, input)?.value ?? 0;
      const enough = types.find((dowel) => strength(dowel) >= input.V_Ed.value);
      if (enough) return enough.name;
      // The strongest type, or else the smallest, says what stands in the way.
      const best = resistance(
        calc,
        types.reduce((a, b) => (strength(b) > strength(a) ? b : a)),
        input,
      );
      if (best) checkDowel(calc, catalogue.name, input.V_Ed, best);
      return undefined;
    },
  }),
  defineScalar({
    name: "HSD.STIRRUPS",
    description: t(
      "Suspension stirrups at an HSD-CRET dowel in a slab, both sides of it together.",
      "Aufhängebügel an einem HSD-CRET-Dorn in einer Platte, beide Seiten zusammen.",
    ),
    parameters: { type: cretType, h, d_s },
    example: ["CRET 124", 280, 10],
    evaluate: (calc, input) => stirrupCount(calc, typeNamed(input.type), input.h, input.d_s),
  }),
  defineScalar({
    name: "HSD.SINGLE.VRDPLAIN",
    description: t(
      "Resistance V_Rd of a single dowel in unreinforced concrete in kN.",
      "Tragfähigkeit V_Rd eines Einzeldorns im unbewehrten Beton in kN.",
    ),
    parameters: { type: { ...typeField(SINGLE_TYPES), required: true }, h, f, concrete },
    example: ["HSD-D 22", 350, 20, "C25/30"],
    evaluate: (calc, input) => plainResistance(calc, typeNamed(input.type), input),
  }),
  defineScalar({
    name: "HSD.SLAB.VRDC",
    description: t(
      "Shear resistance v_Rd,c of a slab along a joint with HSD-CRET dowels in kN/m.",
      "Querkrafttragfähigkeit v_Rd,c einer Platte längs einer Fuge mit HSD-CRET in kN/m.",
    ),
    parameters: {
      type: cretType,
      h,
      c_nom: slab.c_nom,
      concrete,
      d_s,
      d_bar: slab.d_bar,
      sigma_cp: slab.sigma_cp,
      national,
    },
    example: ["CRET 124", 280, 30, "C25/30", 10],
    evaluate(calc, input) {
      validateDepth(input, (field, problem) => calc.invalid(field, problem));
      const dowel = typeNamed(input.type);
      const stirrups =
        admitsConcrete(calc, catalogue.page(7), input.concrete, "C20/25") &&
        stirrupCount(calc, dowel, input.h, input.d_s);
      return stirrups ? slabShearResistance(calc, input, dowel, stirrups).v_Rd : undefined;
    },
  }),
  defineScalar({
    name: "HSD.SLAB.VEDMAX",
    description: t(
      "Largest dowel force in an even, centred row under a uniform load in kN.",
      "Größte Dornkraft einer gleichmäßigen, mittigen Reihe unter Gleichlast in kN.",
    ),
    parameters: {
      length: slab.length,
      q_Ed: { ...slab.q_Ed, help: undefined, required: true },
      n: { ...slab.n, min: 2, required: true },
      a_D: slab.a_D,
    },
    example: [10000, 50, 7, 1400],
    evaluate(calc, input) {
      validateSpacing(input, input.n.value, (field, problem) => calc.invalid(field, problem));
      const { reactions } = continuousBeam(input.length.value, evenRow(calc, input).positions, input.q_Ed.value);
      return largestForce(calc, reactions, BY_CONTINUOUS_BEAM);
    },
  }),
  defineScalar({
    name: "HSD.BEAM.VRDMAX",
    description: t(
      "Strut resistance V_Rd,max of a beam's web in kN, EN 1992-1-1 eq. (6.9). The German limit of cot θ needs the load, and is left to CHECK.",
      "Druckstrebentragfähigkeit V_Rd,max eines Balkenstegs in kN, EN 1992-1-1 Gl. (6.9). Die lastabhängige deutsche Grenze für cot θ prüft nur CHECK.",
    ),
    parameters: {
      b_w: beam.b_w,
      d: beam.d,
      concrete,
      cot_theta: beam.cot_theta,
      national,
      c_v: { ...beam.c_v, derived: false, default: USUAL_TOP_COVER },
    },
    example: [600, 760, "C25/30"],
    evaluate: (calc, input) =>
      admitsConcrete(calc, catalogue.page(13), input.concrete, "C20/25")
        ? strutResistance(calc, input, () => input.c_v)?.V_Rd_max
        : undefined,
  }),
  defineScalar({
    name: "HSD.FIREPAD",
    description: t(
      "The fire protection pad, or pads, for a dowel and a joint width.",
      "Die Brandschutzmanschette oder -manschetten für einen Dorn und eine Fugenbreite.",
    ),
    parameters: { type, f },
    example: ["CRET 124", 30],
    evaluate: (calc, input) => padNames(calc, typeNamed(input.type), input.f)?.join(" + "),
  }),
  defineScalar({
    name: "HSD.FIRERATING",
    description: t(
      "The fire rating of a dowel with its pad, to DIN 4102.",
      "Die Feuerwiderstandsklasse eines Dorns mit Manschette, nach DIN 4102.",
    ),
    parameters: { type },
    example: ["CRET 124 V"],
    evaluate: (calc, input) => fireRating(calc, typeNamed(input.type)),
  }),
  defineScalar({
    name: "HSD.DIMENSION",
    description: t(
      "A dimension of an HSD type in mm, by the catalogue's letters.",
      "Ein Maß eines HSD-Typs in mm, nach den Buchstaben des Katalogs.",
    ),
    parameters: {
      type,
      dimension: choiceField(t("The dimension wanted", "Gesuchtes Maß"), namedOptions(LETTERS), { required: true }),
      part: choiceField(
        t("The part of a CRET", "Teil eines CRET"),
        [
          { value: "dowel", label: t("dowel", "Dorn") },
          { value: "socket", label: t("socket", "Hülse") },
        ],
        { default: "dowel" },
      ),
    },
    example: ["CRET 150", "h_min"],
    evaluate(calc, input) {
      const dimensions = dimensionsOf(typeNamed(input.type), input.part);
      const size = dimensions[input.dimension];
      if (size !== undefined) return constant(input.dimension, size);
      const known = joined(LETTERS.filter((letter) => dimensions[letter] !== undefined));
      return calc.invalid(
        "dimension",
        t("this part of {0} has only: {1}.", "dieses Teil von {0} hat nur: {1}.", input.type, known),
      );
    },
  }),
];
