import { defineKind } from "../../../design/kind";
import { t } from "../../../calc/text";
import { mm, mm2 } from "../../../calc/units";
import { characteristicLoads } from "../../../eurocode/actions";
import { hscExposure } from "../exposure";
import { DOCUMENTS } from "../documents";
import { anchorCandidates, anchorSizing, fewerAnchors } from "../proposal";
import { validateLayers, validateRange, validateSpreadArea } from "../validate";
import { supportValues, tieValues } from "../values";
import { calculate, screen } from "./calculate";
import { cage } from "./cage";
import { draw } from "./drawing";
import { fields } from "./fields";

export const beamEnd = defineKind({
  id: "beam-end",
  prefix: "HSC.BEAM",
  name: t("Beam or slab end with HSC", "Endauflager mit HSC"),
  aliases: ["Endauflager", "Balkenende"],
  documents: DOCUMENTS,
  fields,
  groups: [
    { title: t("Beam or slab", "Balken oder Platte"), fields: ["member", "b", "h"] },
    { title: t("Support", "Auflager"), fields: ["l_support", "b_L", "sigma", "pressure"] },
    { title: t("Loads", "Lasten"), fields: ["V_Ed", "Z_Ed", "V_max", "V_min", "cycles"] },
    { title: t("Boundary conditions", "Randbedingungen"), fields: ["concrete", "c_nom"] },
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
        "no_lap",
      ],
    },
  ],
  loads: { keys: ["V_Ed"], plausibleFrom: 3 },
  derivations: [characteristicLoads("V_Ed"), hscExposure()],
  facts: ["member", "pressure", "cycles", "A_c1", "stainless"],
  sizingChecks: ["tie"],
  fresh: { prefer: "bars", good_bond: true },
  values: {
    ...tieValues,
    ...supportValues,
    a_L: { unit: mm, label: t("Length under pressure", "Gedrückte Auflagerlänge") },
    l_bd_req: { unit: mm, label: t("Required anchorage length", "Erforderliche Verankerungslänge") },
    l_bd_prov: { unit: mm, label: t("Provided anchorage length", "Vorhandene Verankerungslänge") },
    A_sq_req: { unit: mm2, label: t("Transverse steel of a slab", "Querbewehrung der Platte") },
  },
  // prettier-ignore
  example: {
    item: "T1", concrete: "C30/37", c_nom: 25, b: 300, h: 500, l_support: 220, b_L: 300, sigma: 12, V_Ed: 250, Z_Ed: 280,
    d_HSC: 20, n_HSC: 3, good_bond: true, prefer: "bars",
  },
  validate(input, reject) {
    const { b, h, b_L, V_Ed, V_max, V_min, Z_Ed } = input;
    validateLayers(input, reject);
    validateSpreadArea(input, [b, h], reject);
    validateRange(["V_max", V_max], ["V_min", V_min], V_Ed, reject);
    if (b && b_L && b_L.value > b.value) {
      reject(
        "b_L",
        t(
          "{0} is wider than the member, b = {1}. Give the width in contact.",
          "{0} ist breiter als das Bauteil, b = {1}. Bitte die Kontaktbreite angeben.",
          b_L,
          b,
        ),
      );
    }
    for (const key of ["d_HSC", "n_HSC"] as const) {
      if (!input[key] && !Z_Ed)
        reject(
          key,
          t("a value is required, or else Z_Ed for a proposal.", "Angabe erforderlich, oder Z_Ed für einen Vorschlag."),
        );
    }
  },
  calculate,
  screen,
  candidates: (cases) => anchorCandidates(cases, cases[0].b.value),
  sizing: anchorSizing,
  preferredTo: fewerAnchors,
  cage,
  draw,
});
