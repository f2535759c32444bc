import { both, t, type Text } from "./text";

/** An approval, standard or catalogue that a calculation rests on. */
export interface SourceDocument {
  /** The short name that clauses cite. */
  readonly name: Text;
  readonly title: Text;
  readonly edition: Text;
  /** The printed expiry date as yyyy-mm-dd, where there is one. */
  readonly expires?: string;
}

/** A document that hands out citations of itself. */
export interface Citable extends SourceDocument {
  eq(number: number | string): Text;
  table(number: number | string): Text;
  section(number: string): Text;
  annex(number: number | string, section?: number | string): Text;
  page(number: number | string): Text;
}

/** Makes each citation once, since every step of every design asks for one. */
function cited<Citation>(make: (number: number | string) => Citation): (number: number | string) => Citation {
  const [byNumber, byText] = [[] as Citation[], new Map<string, Citation>()];
  return (number) => {
    if (typeof number === "number") return (byNumber[number] ??= make(number));
    let citation = byText.get(number);
    if (!citation) byText.set(number, (citation = make(number)));
    return citation;
  };
}

/** A German approval has Anlagen, a European one Anhänge. */
export function citable(document: SourceDocument, germanAnnex: "Anl." | "Anh." = "Anl."): Citable {
  const { name } = document;
  const annex = cited((number) => t("{0} annex {1}", `{0} ${germanAnnex} {1}`, name, number));
  const sectionOf = cited((number) =>
    cited((section) => t("{0} annex {1} sec. {2}", `{0} ${germanAnnex} {1} Abschn. {2}`, name, number, section)),
  );
  return {
    ...document,
    eq: cited((number) => t("{0} eq. ({1})", "{0} Gl. ({1})", name, number)),
    table: cited((number) => t("{0} table {1}", "{0} Tab. {1}", name, number)),
    section: cited((number) => both("{0}, {1}", name, number)),
    annex: (number, section) => (section === undefined ? annex(number) : sectionOf(number)(section)),
    page: cited((number) => t("{0} p. {1}", "{0} S. {1}", name, number)),
  };
}

/** The clause of a step that follows from the dimensions alone. */
export const geometry = t("Geometry", "Geometrie");
/** The clause of a step that rests on our own reading. The sheet lists that reading under its assumptions. */
export const assumed = t("Assumption", "Annahme");
