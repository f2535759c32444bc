import type { FieldMessage } from "../calc/entries";
import { choiceField, textField, withKeys, type Field, type FieldSpecs, type Value } from "../input/fields";
import { projectFields } from "../input/project-fields";
import { readInOrder } from "../input/reading";
import { isBlank, type ReadOptions } from "../input/values";
import type { FieldGroup, Kind } from "../design/kind";
import { both, joined, t, type Lang } from "../calc/text";
import { concreteField, coverField } from "../eurocode/concrete";
import { exposureField } from "../eurocode/exposure-classes";
import { nationalField } from "../eurocode/standard";
import { KINDS } from "../products/kinds";
import type { Company } from "./company";
import { logoOf } from "./company-logo";

/** The settings as they are typed or stored: by key, unread. `logo` holds the picture in base64. */
export type Settings = Readonly<Record<string, Value>>;

export const LOGO_KEY = "logo";

const { project, site, author, checker, contact, phone, fax, email } = projectFields;
const TITLE_BLOCK = { project, site, author, checker, contact, phone, fax, email };
const DESIGN_DEFAULTS = {
  concrete: { ...concreteField, required: false },
  c_nom: { ...coverField, required: false },
  exposure: exposureField,
  national: {
    ...nationalField,
    default: undefined,
    help: t(
      "Blank takes DE in a German task pane. HSC always follows DE.",
      "Leer: DE im deutschen Aufgabenbereich. Für HSC gilt immer DE.",
    ),
  },
};
const LANGUAGES = [
  { value: "en", label: both("English"), aliases: ["Englisch"] },
  { value: "de", label: both("Deutsch"), aliases: ["German"] },
];
const DAMAGED_LOGO = t(
  "the stored picture is damaged. Choose the logo again, or remove it.",
  "das gespeicherte Bild ist beschädigt. Bitte das Logo neu wählen oder entfernen.",
);

function sizesKey({ id }: Kind): string {
  return `sizes_${id.replaceAll("-", "_")}`;
}

function sizesOf(kind: Kind): FieldSpecs {
  const field = kind.fields.find(({ key }) => key === "sizes");
  if (field?.type !== "list") return {};
  const help = t("Blank allows all: {0}", "Leer erlaubt alle: {0}", joined(field.among ?? [], "|"));
  return { [sizesKey(kind)]: { ...field, label: kind.name, help } };
}

export const SETTING_GROUPS: readonly FieldGroup[] = [
  {
    title: t("Letterhead", "Briefkopf"),
    fields: withKeys({
      name: textField(t("Company name", "Firmenname")),
      address: textField(t("Address", "Anschrift")),
      lang: choiceField(t("Language of the sheets", "Sprache der Blätter"), LANGUAGES, {
        help: t("Blank follows the task pane.", "Leer: wie im Aufgabenbereich."),
      }),
    }),
  },
  { title: t("Title block of new designs", "Schriftfeld neuer Bemessungen"), fields: withKeys(TITLE_BLOCK) },
  { title: t("Defaults of new designs", "Vorgaben für neue Bemessungen"), fields: withKeys(DESIGN_DEFAULTS) },
  {
    title: t("Sizes allowed in proposals", "Erlaubte Größen für Vorschläge"),
    fields: KINDS.flatMap((kind) => withKeys(sizesOf(kind))),
  },
];
export const SETTING_FIELDS: readonly Field[] = SETTING_GROUPS.flatMap(({ fields }) => fields);

export interface SettingsReading {
  /** All that could be read. */
  readonly company: Company;
  /** Each message starts with the setting's key. */
  readonly errors: readonly FieldMessage[];
}

/** Reads each setting with the reader of the field that it goes into. */
export function readSettings(settings: Settings, options: ReadOptions = {}): SettingsReading {
  const cells = SETTING_FIELDS.map(({ key }) => settings[key]);
  const reading = readInOrder(SETTING_FIELDS, cells, options);
  // A doubtful default would spread to every new design, so it counts as an error.
  const errors = [...reading.errors, ...reading.doubts];
  const sound = [...reading.given].filter(([{ key }]) => !errors.some(({ field }) => field === key));
  const values = new Map(sound.map(([{ key }, value]) => [key, value]));
  const text = (key: string): string => String(values.get(key) ?? "");

  const logo = logoOf(String(settings[LOGO_KEY] ?? ""));
  if (!logo && !isBlank(settings[LOGO_KEY])) {
    errors.push({ field: LOGO_KEY, message: both("{0}: {1}", LOGO_KEY, DAMAGED_LOGO) });
  }
  const company: Company = {
    name: text("name"),
    address: text("address"),
    logo,
    lang: values.get("lang") as Lang | undefined,
    defaults: Object.fromEntries([...values].filter(([key]) => key in TITLE_BLOCK || key in DESIGN_DEFAULTS)),
    sizes: Object.fromEntries(KINDS.map((kind) => [kind.id, text(sizesKey(kind))]).filter(([, sizes]) => sizes)),
  };
  return { company, errors };
}

/** The settings that read back as this company, in any language. */
export function settingsOf({ name, address, logo, lang, defaults, sizes }: Company): Settings {
  const all: Settings = {
    ...defaults,
    ...Object.fromEntries(KINDS.map((kind) => [sizesKey(kind), sizes[kind.id] ?? ""])),
    name,
    address,
    lang: lang ?? "",
    [LOGO_KEY]: logo?.base64 ?? "",
  };
  // Only its unit settles a cover that is small enough to be doubted.
  const isSmall = Number(all.c_nom) < coverField.plausibleFrom;
  const settled = isSmall ? { ...all, c_nom: `${all.c_nom} mm` } : all;
  return Object.fromEntries(Object.entries(settled).filter(([, value]) => value !== ""));
}
