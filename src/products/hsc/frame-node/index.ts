import { defineKind } from "../../../design/kind";
import { t } from "../../../calc/text";
import { kNm, mm } from "../../../calc/units";
import { hscExposure } from "../exposure";
import { DOCUMENTS } from "../documents";
import { nodeStirrupSize } from "../node";
import { anchorCandidates, anchorSizing, fewerAnchors, nodeStirrupsFor } from "../proposal";
import { validateLayers, validateRange, validateRecess } from "../validate";
import { nodeValues, tieValues } from "../values";
import { asMember, calculate, screen } from "./calculate";
import { cage } from "./cage";
import { draw } from "./drawing";
import { fields, type FrameNode } from "./fields";

export const frameNode = defineKind({
  id: "frame-node",
  prefix: "HSC.NODE",
  name: t("Frame end node with HSC", "Rahmenendknoten mit HSC"),
  aliases: ["Rahmenendknoten", "Rahmenknoten"],
  documents: DOCUMENTS,
  fields,
  groups: [
    { title: t("Column", "Stütze"), fields: ["b_col", "h_col", "bars_col", "d_col"] },
    { title: t("Beam", "Riegel"), fields: ["b_beam", "h_beam"] },
    {
      title: t("Loads", "Lasten"),
      fields: ["M_Ed", "V_Ed", "N_col", "V_col", "e_V", "T_col", "C_col", "M_max", "M_min", "cycles"],
    },
    {
      title: t("Boundary conditions", "Randbedingungen"),
      fields: ["concrete", "c_nom", "sway", "joint", "u", "t_j", "plates"],
    },
    {
      title: t("Anchors", "Anker"),
      fields: [
        "d_HSC",
        "n_HSC",
        "layers",
        "heads",
        "d_1",
        "s_layers",
        "sizes",
        "prefer",
        "stainless",
        "good_bond",
        "no_lap",
        "A_sj_eff",
      ],
    },
  ],
  loads: { keys: ["M_Ed"], plausibleFrom: 2 },
  derivations: [
    hscExposure<FrameNode>({ nodeStirrup: (input) => nodeStirrupSize(input.A_sj_eff.value, asMember(input)) }),
  ],
  facts: ["cycles", "sway", "stainless"],
  sizingChecks: ["tie"],
  fresh: { prefer: "bars" },
  values: {
    ...tieValues,
    ...nodeValues,
    M_Rd_lim: { unit: kNm, label: t("Largest moment without compression steel", "Größtes Moment ohne Druckbewehrung") },
    x_c: { unit: mm, label: t("Compression zone", "Druckzonenhöhe") },
    z: { unit: mm, label: t("Inner lever arm", "Innerer Hebelarm") },
  },
  // prettier-ignore
  example: {
    item: "R1", concrete: "C30/37", c_nom: 30, b_col: 400, h_col: 400, bars_col: 4, d_col: 20, b_beam: 400, h_beam: 500,
    M_Ed: 210, V_Ed: 180, N_col: -800, V_col: 50, d_HSC: 20, n_HSC: 4, prefer: "bars",
  },
  validate(input, reject) {
    const { M_Ed, M_max, M_min, d_HSC, n_HSC } = input;
    validateLayers(input, reject);
    validateRecess(input, reject);
    validateRange(["M_max", M_max], ["M_min", M_min], M_Ed, reject);
    if (!M_Ed && (M_max || !d_HSC || !n_HSC)) {
      reject(
        "M_Ed",
        t(
          "a value is required for a proposal of the anchors, and for fatigue.",
          "Angabe erforderlich für einen Ankervorschlag und für Ermüdung.",
        ),
      );
    }
  },
  calculate,
  screen,
  candidates: (cases) =>
    anchorCandidates(cases, Math.min(cases[0].b_beam.value, cases[0].b_col.value), nodeStirrupsFor(cases, asMember)),
  sizing: anchorSizing,
  preferredTo: fewerAnchors,
  cage,
  draw,
});
