import { defineKind } from "../../../design/kind";
import { t } from "../../../calc/text";
import { kN, mm } from "../../../calc/units";
import { characteristicLoads } from "../../../eurocode/actions";
import { hscExposure } from "../exposure";
import { DOCUMENTS } from "../documents";
import { nodeStirrupSize } from "../node";
import { anchorCandidates, anchorSizing, fewerAnchors, nodeStirrupsFor } from "../proposal";
import { nodeValues, supportValues, tieValues } from "../values";
import { cage } from "./cage";
import { calculate, screen } from "./calculate";
import { asMember } from "./column";
import { draw } from "./drawing";
import { fields, type Corbel } from "./fields";
import { validate } from "./validate";

export const corbel = defineKind({
  id: "corbel",
  prefix: "HSC.CORBEL",
  name: t("Corbel with HSC", "Konsole mit HSC"),
  aliases: ["Konsole"],
  documents: DOCUMENTS,
  fields,
  groups: [
    { title: t("Column", "Stütze"), fields: ["b_col", "h_col", "bars_col", "d_col"] },
    { title: t("Corbel", "Konsole"), fields: ["b_c", "l_c", "h_c", "l_haunch", "h_haunch"] },
    { title: t("Bearing plate", "Lagerplatte"), fields: ["d_L", "b_L", "a_L", "a_c"] },
    {
      title: t("Loads", "Lasten"),
      fields: [
        "F_Ed",
        "H_Ed",
        "friction_excluded",
        "F_qp",
        "N_col",
        "V_col",
        "T_col",
        "C_col",
        "w_max",
        "V_max",
        "V_min",
        "cycles",
      ],
    },
    {
      title: t("Boundary conditions", "Randbedingungen"),
      fields: ["concrete", "c_nom", "joint", "u", "t_j", "plates", "bilateral", "balanced", "stirrups"],
    },
    {
      title: t("Anchors", "Anker"),
      fields: [
        "d_HSC",
        "n_HSC",
        "layers",
        "heads",
        "a_HSC",
        "d_1",
        "s_layers",
        "A_c1",
        "sizes",
        "prefer",
        "stainless",
        "good_bond",
        "bent",
        "A_sj_eff",
      ],
    },
  ],
  loads: { keys: ["F_Ed"], plausibleFrom: 5 },
  derivations: [
    characteristicLoads("F_Ed", { lasting: "F_qp" }),
    hscExposure<Corbel>({
      cracks: true,
      nodeStirrup: (input) => nodeStirrupSize(input.A_sj_eff.value, asMember(input)),
    }),
  ],
  facts: ["friction_excluded", "w_max", "cycles", "bilateral", "balanced", "A_c1", "stainless", "good_bond"],
  sizingChecks: ["tie"],
  fresh: { prefer: "bars" },
  values: {
    ...tieValues,
    ...supportValues,
    ...nodeValues,
    H_Ed: { unit: kN, label: t("Horizontal load applied", "Angesetzte Horizontallast") },
    a_H: { unit: mm, label: t("Anchors' centroid to the horizontal load", "Ankerschwerpunkt bis Horizontallast") },
    z_0: { unit: mm, label: t("Inner lever arm", "Innerer Hebelarm") },
    F_Rdu: { unit: kN, label: t("Bearing resistance", "Aufnehmbare Teilflächenlast") },
    ue_prov: { unit: mm, label: t("Provided overhang of the heads", "Vorhandener Kopfüberstand") },
    w_k: { unit: mm, label: t("Crack width", "Rissbreite") },
    D_min: { unit: mm, label: t("Least mandrel diameter", "Kleinster Biegerollendurchmesser") },
  },
  // The catalogue's worked example.
  // prettier-ignore
  example: {
    item: "K1", concrete: "C30/37", c_nom: 20, b_col: 400, h_col: 400, bars_col: 4, d_col: 20, N_col: -142,
    b_c: 400, l_c: 350, h_c: 400, a_c: 175, a_L: 200, b_L: 200, d_L: 20, F_Ed: 345, H_Ed: 69,
    joint: "key", u: 20, d_HSC: 20, n_HSC: 3, heads: "vertical", prefer: "bars",
  },
  validate,
  calculate,
  screen,
  candidates(cases) {
    const withNode = cases.filter((input) => !input.balanced);
    return anchorCandidates(
      cases,
      Math.min(cases[0].b_c.value, cases[0].b_col.value),
      nodeStirrupsFor(withNode, asMember),
    );
  },
  capacity: {
    name: "FRD",
    description: t(
      "The largest F_Ed in kN for which a given corbel passes its static checks, with H_Ed / F_Ed and the column's forces held. A blank A_sj_eff counts the node stirrups needed.",
      "Größtes F_Ed in kN, für das eine gegebene Konsole ihre statischen Nachweise erfüllt, bei festem H_Ed / F_Ed und festen Stützenkräften. Ein leeres A_sj_eff setzt die nötigen Knotenbügel an.",
    ),
    load: "F_Ed",
    inProportion: ["H_Ed"],
    without: ["F_qp", "V_max", "V_min"],
  },
  sizing: anchorSizing,
  preferredTo: fewerAnchors,
  cage,
  draw,
});
