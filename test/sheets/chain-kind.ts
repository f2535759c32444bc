import { citable } from "../../src/calc/document";
import { rectangle } from "../../src/cage/shapes";
import { countField, flagField, forceField, lengthField, listField } from "../../src/input/fields";
import { Cage } from "../../src/cage/cage";
import { defineKind } from "../../src/design/kind";
import { both, t } from "../../src/calc/text";
import { constant, kN, mm } from "../../src/calc/units";

const rules = citable({
  name: both("Rules"),
  title: both("Made-up rules"),
  edition: both("2001"),
  expires: "2006-05-31",
});
const criterion = (id) => ({
  id,
  name: both(`Name of ${id}`),
  clause: rules.section("2"),
  advice: both(`Advice on ${id}.`),
});

/** A made-up kind with what real ones may have: any number of steps, repeated symbols, a list and a proposal. */
export const chain = defineKind({
  id: "chain",
  prefix: "TEST.CHAIN",
  name: t("Chain", "Kette"),
  documents: [rules],
  loads: { keys: ["F_Ed"], plausibleFrom: 0 },
  facts: [],
  sizingChecks: [],
  values: {
    F_Rd: { label: t("Resistance of a link", "Widerstand eines Glieds"), unit: kN },
    gap: { label: both("Gap"), unit: mm },
  },
  example: { F_Ed: 50, d: 10 },
  fields: {
    F_Ed: forceField(both("Load"), { required: true }),
    d: lengthField(both("Diameter"), { sizing: true }),
    links: countField(both("Links"), { default: 1 }),
    offset: lengthField(both("Offset"), { min: 0 }),
    marks: listField(both("Marks"), mm, {}),
    painted: flagField(both("Painted")),
  },
  groups: [
    { title: both("Loads"), fields: ["F_Ed"] },
    { title: both("Form"), fields: ["d", "links", "offset", "marks", "painted"] },
  ],
  validate: () => undefined,
  candidates: () => [10, 20].map((d) => ({ values: { d }, label: both(`Ø${d}`), family: `${d}` })),
  calculate(calc, { F_Ed, d, links }) {
    const strength = calc.lookup("F_0", kN, rules.table(1), 100, both("Row 10 of the table"));
    for (let link = 1; link <= links.value; link++) {
      calc.record?.heading(both(`Link ${link}`));
      const resistance = calc.step("F_Rd", kN, rules.eq(1))`${strength} * ${d} / ${constant("d_0", 10, mm)} * ${link}`;
      calc.check(criterion(`link_${link}`), F_Ed, resistance);
    }
    calc.rule(criterion("size"), d, "<", constant("", 30, mm));
    calc.publish("gap", constant("", 4, mm));
    calc.open(both("Wear is not verified."));
    calc.record?.detail(both("Keep it dry."));
    calc.record?.assume(both("The load is static."));
  },
  draw: ({ d }) => [{ title: both("Link"), shapes: [rectangle("product", [0, 0], [4 * d.value, d.value])] }],
  cage: ([{ input }]) => new Cage([], [], [{ name: both("Steel link"), quantity: input.links.value }]),
});
