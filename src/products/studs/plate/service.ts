import type { Calc } from "../../../calc/calc";
import { assumed } from "../../../calc/document";
import { t, type Text } from "../../../calc/text";
import { constant, kN, mm, type Quantity } from "../../../calc/units";
import type { Anchorage } from "../anchorage";
import { approval, en1992_4 } from "../documents";
import type { Method } from "../methods";
import { DISPLACEMENTS } from "../tables";
import type { Plate } from "./fields";
import { serviceLoads } from "./loads";

/** Tables 6, 8, 12 and 15, in proportion up to their load and not beyond. */
export function displacements(
  calc: Calc,
  { method, stud }: Anchorage,
  load: "tension" | "shear",
  force: Quantity,
): void {
  const isAnnex = method === "annex";
  const [letter, printed, table] =
    load === "tension" ? ["N", stud.N_delta, isAnnex ? 12 : 6] : ["V", stud.V_delta, isAnnex ? 15 : 8];
  const [short, long] = DISPLACEMENTS[load];
  const clause = approval.table(table);
  const reference = calc.lookup(
    `${letter}_δ`,
    kN,
    clause,
    printed,
    t("Size {0}, the load for {1} mm", "Größe {0}, Last für {1} mm", stud.d, short),
  );
  if (force.value > reference.value) {
    return calc.open(
      t(
        "Displacement: {0} = {1} is above the {2} of {3}, so there is no value.",
        "Verschiebung: {0} = {1} liegt über den {2} aus {3}; es gibt keinen Wert.",
        force.symbol,
        force,
        reference,
        clause,
      ),
    );
  }
  calc.record?.assume(
    t(
      "Displacements are proportional to the load on the worst stud.",
      "Die Verschiebungen sind proportional zur Last des ungünstigsten Bolzens.",
    ),
  );
  calc.step(`δ_${letter},short`, mm, assumed)`${constant("", short, mm)} * ${force} / ${reference}`;
  calc.step(`δ_${letter},long`, mm, assumed)`${constant("", long, mm)} * ${force} / ${reference}`;
}

const clause = approval.annex(23);
const CLAUSES: Readonly<Record<Method, Text>> = {
  "en-1992-4": en1992_4.annex("A"),
  "cen-ts": t("CEN/TS 1992-4, annex A", "CEN/TS 1992-4, Anhang A"),
  annex: clause,
};
const MEMBER_SHEAR = t("Shear in the member", "Querkraft im Bauteil");

function keepsApart(calc: Calc, { a_group }: Plate, h_ef: Quantity): void {
  if (!a_group)
    return calc.record?.assume(
      t(
        "No other anchorage lies within 3 h_ef, or within 200 √N_Sk (mm, kN).",
        "Keine andere Verankerung liegt näher als 3 h_ef oder 200 √N_Sk (mm, kN).",
      ),
    );
  const name = t("Distance to the next anchorage", "Abstand zur nächsten Verankerung");
  const advice = t(
    "Their cones overlap. Move them apart.",
    "Ihre Ausbruchkegel überschneiden sich. Abstand vergrößern.",
  );
  calc.rule({ id: "group_distance", name, clause, advice }, calc.step("a_min", mm, clause)`3 * ${h_ef}`, "≤", a_group);
}

function isLight(N_Sk: Quantity, a: Quantity | undefined): boolean {
  const kilonewtons = N_Sk.value / kN.factor;
  return kilonewtons <= 30 && (!a || a.value >= 200 * Math.sqrt(kilonewtons));
}

const SIXTY = constant("", 60, kN);

/** The first two rows of annex 23. Annex A spares a light load whatever the member's shear. */
function needsNoProof(
  method: Method,
  V_Sd: Quantity,
  V_Rd: Quantity,
  N_Sk: Quantity,
  a: Quantity | undefined,
): boolean {
  if (V_Sd.value <= 0.8 * V_Rd.value)
    return method === "en-1992-4" ? N_Sk.value < SIXTY.value : N_Sk.value <= SIXTY.value;
  return (method !== "annex" || V_Sd.value <= V_Rd.value) && isLight(N_Sk, a);
}

const HANG_UP = t(
  "Hang the load up to the member's far face (member_hangers).",
  "Die Last zur Gegenseite des Bauteils hochhängen (member_hangers).",
);
const DESIGN_HANGERS = t(
  "Stirrups that hang the load up in the member: design them.",
  "Bügel zum Hochhängen der Last im Bauteil: bitte bemessen.",
);

const proofClause = (method: Method): Text => (method === "en-1992-4" ? CLAUSES[method] : clause);

function needsNoHangers(calc: Calc, method: Method, N_Sk: Quantity): boolean {
  const name = t("Service load without hangers", "Gebrauchslast ohne Hochhängung");
  const rule = { id: "member_load", name, clause: proofClause(method), advice: HANG_UP };
  return calc.rule(rule, N_Sk, method === "en-1992-4" ? "<" : "≤", SIXTY);
}

/** What annex A of EN 1992-4 decides without the member's shear forces. Returns whether that settles it. */
function isSettledByLoad(calc: Calc, input: Plate, N_Sk: Quantity): boolean {
  if (isLight(N_Sk, input.a_group)) {
    calc.record?.remark(
      t(
        "With N_Sk = {0}, the member's shear needs no further proof ({1}).",
        "Mit N_Sk = {0} braucht die Querkraft im Bauteil keinen weiteren Nachweis ({1}).",
        N_Sk,
        CLAUSES["en-1992-4"],
      ),
    );
    return true;
  }
  if (input.member_hangers) {
    calc.open(DESIGN_HANGERS);
    return true;
  }
  // Design loads that only stand in for service loads prove no need for hangers.
  return Boolean(serviceLoads(input)) && !needsNoHangers(calc, "en-1992-4", N_Sk);
}

function mindStirrups(calc: Calc, V_Sd: Quantity, V_Rd_ct: Quantity): void {
  if (V_Sd.value <= V_Rd_ct.value) return;
  calc.open(
    t(
      "The member needs shear reinforcement. Design it by EN 1992-1-1.",
      "Das Bauteil braucht Querkraftbewehrung. Nach EN 1992-1-1 bemessen.",
    ),
  );
}

/** Annex 23, with the reliefs of CEN/TS for that method, or annex A of EN 1992-4. `N_Sk` is the sum of the studs' tensions in service. */
export function checkMemberShear(calc: Calc, input: Plate, { h_ef, method }: Anchorage, N_Sk: Quantity): void {
  const { V_Ed_member, V_Ed_a, a_group, member_hangers } = input;
  const isEn = method === "en-1992-4";
  const V_Rd = (isEn ? input.V_Rd_member : undefined) ?? input.V_Rd_ct;
  const isDeep = method !== "annex" && h_ef.value >= 0.8 * input.h.value;
  const isPrinted = V_Ed_member || (isEn && (isDeep || isLight(N_Sk, a_group) || serviceLoads(input)));
  if (a_group || (N_Sk.value > 0 && isPrinted)) calc.record?.heading(MEMBER_SHEAR);
  keepsApart(calc, input, h_ef);
  if (member_hangers) {
    const reach = method === "annex" ? Math.min(50, 0.5 * h_ef.value) : h_ef.value;
    calc.record?.detail(
      t(
        "Hang the load up with stirrups around the member's tension bars, anchored at its far face and within {0} mm of the outer studs ({1}).",
        "Die Last mit Bügeln um die Zugbewehrung des Bauteils hochhängen, an der Gegenseite verankert und höchstens {0} mm von den äußeren Bolzen ({1}).",
        reach,
        CLAUSES[method],
      ),
    );
  }
  if (N_Sk.value === 0) return;
  if (isEn)
    calc.record?.assume(
      t(
        "The member's shear follows annex A as its predecessor has it (unconfirmed).",
        "Die Querkraft im Bauteil folgt Anhang A in der Fassung der Vorgängernorm (unbestätigt).",
      ),
    );
  if (isDeep) {
    if (V_Ed_member && V_Rd) mindStirrups(calc, V_Ed_member, V_Rd);
    return calc.record?.remark(
      t(
        "With h_ef ≥ 0.8 h the studs bring their load to the far face: the member's shear needs no further proof ({0}).",
        "Mit h_ef ≥ 0,8 h führen die Bolzen ihre Last zur Gegenseite: Die Querkraft im Bauteil braucht keinen weiteren Nachweis ({0}).",
        CLAUSES[method],
      ),
    );
  }
  if (!V_Ed_member || !V_Rd) {
    if (isEn && isSettledByLoad(calc, input, N_Sk)) return;
    const hangers =
      N_Sk.value > SIXTY.value
        ? t(
            " Above 60 kN in service, the load must be hung up.",
            " Über 60 kN Gebrauchslast ist die Last hochzuhängen.",
          )
        : "";
    return calc.open(
      t(
        "Shear in the member: give V_Ed_member and V_Rd_ct.{0}",
        "Querkraft im Bauteil: V_Ed_member und V_Rd_ct angeben.{0}",
        hangers,
      ),
      V_Ed_member ? "V_Rd_ct" : "V_Ed_member",
    );
  }
  if (method === "cen-ts")
    calc.record?.assume(
      t(
        "The member's shear follows annex 23, with the reliefs of CEN/TS for deep studs, loads up to 30 kN and stirrups.",
        "Die Querkraft im Bauteil folgt Anhang 23, mit den Erleichterungen der CEN/TS für tiefe Bolzen, Lasten bis 30 kN und Bügel.",
      ),
    );
  mindStirrups(calc, V_Ed_member, V_Rd);
  if (needsNoProof(method, V_Ed_member, V_Rd, N_Sk, a_group)) {
    return calc.record?.remark(
      t(
        "With V_Sd = {0}, {4} = {1} and N_Sk = {2}, no proof is needed ({3}).",
        "Mit V_Sd = {0}, {4} = {1} und N_Sk = {2} ist kein Nachweis erforderlich ({3}).",
        V_Ed_member,
        V_Rd,
        N_Sk,
        CLAUSES[method],
        V_Rd.symbol,
      ),
    );
  }
  if (!isEn)
    calc.record?.assume(
      t(
        "The third row of annex 23 is taken to hold up to N_Sk = 60 kN (unconfirmed).",
        "Die dritte Zeile von Anhang 23 wird für N_Sk bis 60 kN angesetzt (unbestätigt).",
      ),
    );
  if (member_hangers) return calc.open(DESIGN_HANGERS);
  if (!needsNoHangers(calc, method, N_Sk)) return;
  calc.check(
    { id: "member_shear", name: MEMBER_SHEAR, clause: proofClause(method), advice: HANG_UP },
    V_Ed_a ?? V_Ed_member,
    calc.step("V_Rd,a", kN, proofClause(method))`0.4 * ${V_Rd}`,
  );
}
