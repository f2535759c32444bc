import { Checkbox, Input, makeStyles, mergeClasses, Select, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Field, Value } from "../../input/fields";
import { isBlank } from "../../input/values";
import { say, t } from "../../calc/text";
import { useLang } from "../language";
import { entryText, fieldId, meaningOf, placeholderOf, shownValue, unitOf, type Problem } from "./form";
import { steady } from "../steady";

const useStyles = makeStyles({
  box: { minWidth: 0, width: "100%", minHeight: "28px" },
  cell: { padding: 0, "& input": { padding: "0 4px", fontSize: "13px", textOverflow: "ellipsis" } },
  number: { textAlign: "right", fontVariantNumeric: "tabular-nums" },
  text: { fontSize: tokens.fontSizeBase300 },
  unit: { minWidth: "20px", flexShrink: 0, fontSize: tokens.fontSizeBase200, whiteSpace: "nowrap" },
  select: { width: "100%", minWidth: 0, height: "28px", textOverflow: "ellipsis" },
  blank: { color: tokens.colorNeutralForeground3, fontStyle: "italic", "& option": { fontStyle: "normal" } },
  placeholder: { "::placeholder": { fontStyle: "italic" } },
  flag: { margin: "-4px -8px", justifySelf: "end" },
});

interface Props {
  readonly field: Field;
  readonly caseId?: number;
  /** In a table's cell it has no label beside it, and no room for its unit. */
  readonly cellName?: string;
  /** What a blank cell of that table comes to. */
  readonly derived?: string;
  readonly entry: Value | undefined;
  readonly problem: Problem | undefined;
  readonly describedBy: string;
  onChange(value: Value, isTyped?: boolean): void;
}

function offeredValues(field: Field): readonly Value[] | undefined {
  if (field.type === "choice") return field.options.map((option) => option.value);
  return field.type === "number" ? field.among : undefined;
}

/** The box, drop-down or tick of one field. */
export const FieldControl = steady(function FieldControl({
  field,
  caseId,
  cellName,
  derived,
  entry,
  problem,
  describedBy,
  onChange,
}: Props): ReactElement {
  const styles = useStyles();
  const lang = useLang();
  const meaning = meaningOf(field, entry, lang);
  const isUnreadable = meaning === undefined && !isBlank(entry);
  const isRefused = problem !== undefined && problem.level !== "doubt";
  const placeholder = isRefused ? "" : (derived ?? placeholderOf(field, lang));
  const unit = unitOf(field);
  const common = {
    id: fieldId(field.key, caseId),
    "aria-label": cellName,
    name: field.key,
    "aria-invalid": problem?.level === "error",
    "aria-required": field.required,
    "aria-describedby": describedBy,
  };

  if (field.type === "flag") {
    return (
      <Checkbox
        {...common}
        className={cellName ? undefined : styles.flag}
        checked={isUnreadable ? "mixed" : meaning === true}
        onChange={(_, { checked }) => onChange(checked === true || "")}
      />
    );
  }

  const offered = offeredValues(field);
  if (offered) {
    const selected = isUnreadable ? entryText(field, entry, lang) : String(meaning ?? "");
    const blankText =
      placeholder && placeholder !== "auto" ? t("{0} (default)", "{0} (Standard)", placeholder) : placeholder;
    return (
      <Select
        {...common}
        className={styles.box}
        select={{ className: mergeClasses(styles.select, selected === "" && styles.blank) }}
        value={selected}
        onChange={(_, { value }) => onChange(offered.find((other) => String(other) === value) ?? value)}
      >
        <option value="">{say(blankText, lang) || "–"}</option>
        {/* What a sheet held stays in view, even if it is none of the choices. */}
        {selected !== "" && !offered.some((value) => String(value) === selected) && <option>{selected}</option>}
        {offered.map((value) => (
          <option key={String(value)} value={String(value)}>
            {shownValue(field, value, lang)}
          </option>
        ))}
      </Select>
    );
  }

  const hasOwnUnit = meaning !== undefined && /\p{L}[²³]?\s*$/u.test(String(entry));
  return (
    <Input
      {...common}
      className={mergeClasses(styles.box, cellName !== undefined && styles.cell)}
      size="small"
      input={{ className: mergeClasses(styles.text, styles.placeholder, field.type === "number" && styles.number) }}
      autoComplete="off"
      spellCheck={false}
      placeholder={placeholder}
      contentAfter={
        "unit" in field && !hasOwnUnit && !cellName
          ? { className: styles.unit, "aria-hidden": true, children: unit }
          : undefined
      }
      value={entryText(field, entry, lang)}
      onChange={(_, { value }) => onChange(value, true)}
    />
  );
});
