import type { Calc } from "../../../calc/calc";
import { assumed } from "../../../calc/document";
import { t, type Text } from "../../../calc/text";
import { constant, degree, mm, MPa, ratio, type Quantity } from "../../../calc/units";
import { eurocode } from "../../../eurocode/standard";
import type { Materials } from "../materials";
import type { HalfJoint } from "./fields";
import { MODEL, type Nib, type Truss } from "./truss";

const STRENGTH_SCALE = constant("", 250, MPa);
const PLATE = t(
  "Enlarge the plate, or choose a stronger concrete.",
  "Platte vergrößern oder eine höhere Betonfestigkeitsklasse wählen.",
);
const BEAM = t(
  "Widen the beam, or choose a stronger concrete.",
  "Träger verbreitern oder eine höhere Betonfestigkeitsklasse wählen.",
);

/** A strut is l sin θ + u cos θ wide at a node of length l and height u. */
export function checkNodes(
  calc: Calc,
  { b, a_L, b_L }: HalfJoint,
  nib: Nib,
  truss: Truss,
  d_b: Quantity,
  { f_ck, f_cd }: Materials,
): void {
  const { V_Ed, x_v, d, d_1 } = nib;
  const { z_n, x_E, T_b, C_1, C_2, C_3, C_4 } = truss;
  const clause = eurocode.section("6.5.4");
  const check = (id: string, name: Text, advice: Text, stress: Quantity, limit: Quantity): boolean =>
    calc.check({ id, name, clause, advice }, stress, limit);
  calc.record?.heading(t("Nodes and struts", "Knoten und Druckstreben"));
  const nu = calc.step("ν′", ratio, eurocode.eq("6.57N"))`1 - ${f_ck} / ${STRENGTH_SCALE}`;
  const theta_1 = calc.step("θ_1", degree, MODEL)`acos(${C_4} / ${C_1})`;
  const theta_2 = calc.step("θ_2", degree, MODEL)`acos(${T_b} / ${C_2})`;
  const oneTie = calc.step("σ_Rd,1", MPa, assumed)`min(0.75, 0.85 * ${nu}) * ${f_cd}`;

  const sigma_A = calc.step(
    "σ_A",
    MPa,
    assumed,
  )`max(${V_Ed} / ${a_L}, ${C_1} / (${a_L} * sin(${theta_1}) + 2 * ${d_1} * cos(${theta_1}))) / ${b_L}`;
  check("node_A", t("Node A, over the bearing", "Knoten A, über dem Lager"), PLATE, sigma_A, oneTie);

  const u_B = calc.step("u_B", mm, assumed)`2 * (${d} - ${z_n})`;
  const sigma_B = calc.step(
    "σ_B",
    MPa,
    assumed,
  )`${C_1} / (${b} * (2 * ${x_v} * sin(${theta_1}) + ${u_B} * cos(${theta_1})))`;
  check("node_B", t("Node B, at the hangers' top", "Knoten B, am Kopf der Aufhängung"), BEAM, sigma_B, oneTie);
  check(
    "top_chord",
    t("Top chord BE", "Obergurt BE"),
    BEAM,
    calc.step("σ_BE", MPa, assumed)`${C_4} / (${b} * ${u_B})`,
    oneTie,
  );

  const sigma_C = calc.step(
    "σ_C",
    MPa,
    assumed,
  )`${C_2} / (${b} * (2 * ${x_v} * sin(${theta_2}) + 2 * ${d_b} * cos(${theta_2})))`;
  const twoTies = calc.step("σ_Rd,2", MPa, clause)`0.75 * ${nu} * ${f_cd}`;
  check("node_C", t("Node C, at the hangers' foot", "Knoten C, am Fuß der Aufhängung"), BEAM, sigma_C, twoTies);

  // Strut CD is narrowest at node C. Strut DE spreads over the length x_E of the second tie.
  const cracked = eurocode.eq("6.56");
  calc.check(
    {
      id: "web_struts",
      name: t("Struts CD and DE in the cracked web", "Druckstreben CD und DE im gerissenen Steg"),
      clause: cracked,
      advice: BEAM,
    },
    calc.step("σ_w", MPa, assumed)`max(${sigma_C}, ${C_3} ^ 2 / (${V_Ed} * ${b} * ${x_E}))`,
    calc.step("σ_Rd,w", MPa, cracked)`0.6 * ${nu} * ${f_cd}`,
  );
}
