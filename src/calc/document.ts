import { once } from "./once";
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

/** A German approval has Anlagen, a European one Anhänge. */
export function citable(document: SourceDocument, germanAnnex: "Anl." | "Anh." = "Anl."): Citable {
  const { name } = document;
  const annex = once((number) => t("{0} annex {1}", `{0} ${germanAnnex} {1}`, name, number));
  const sectionOf = once((number) =>
    once((section) => t("{0} annex {1} sec. {2}", `{0} ${germanAnnex} {1} Abschn. {2}`, name, number, section)),
  );
  return {
    ...document,
    eq: once((number) => t("{0} eq. ({1})", "{0} Gl. ({1})", name, number)),
    table: once((number) => t("{0} table {1}", "{0} Tab. {1}", name, number)),
    section: once((number) => both("{0}, {1}", name, number)),
    annex: (number, section) => (section === undefined ? annex(number) : sectionOf(number)(section)),
    page: once((number) => t("{0} p. {1}", "{0} S. {1}", name, number)),
  };
}

/** The clause of a step that follows from the dimensions alone. */
export const geometry = t("Geometry", "Geometrie");
/** The clause of a step that rests on our own reading. The sheet lists that reading under its assumptions. */
export const assumed = t("Assumption", "Annahme");
