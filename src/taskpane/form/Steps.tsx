import { Button, makeStyles, mergeClasses, Tab, TabList, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Kind } from "../../design/kind";
import { t, type Text } from "../../calc/text";
import { useSay } from "../language";
import { Icon } from "../shell/icons";
import type { Draft } from "../state/draft";
import { loadsStep } from "../state/load-cases";
import { isInTable, problemOf, type Form, type Problem } from "./form";
import { steady } from "../steady";

const useStyles = makeStyles({
  tabs: { flexWrap: "wrap", padding: "0 6px", borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  tab: { flex: "1 0 auto", padding: "5px 2px", "::after": { left: "4px", right: "4px" } },
  title: { fontSize: tokens.fontSizeBase200, lineHeight: "16px", whiteSpace: "nowrap", overflow: "visible" },
  mark: {
    position: "absolute",
    margin: "-3px 0 0 -1px",
    width: "11px",
    height: "11px",
    boxSizing: "border-box",
    borderRadius: "50%",
    fontSize: "9px",
    fontWeight: 700,
    lineHeight: "11px",
    textAlign: "center",
    color: "white",
  },
  error: { backgroundColor: tokens.colorPaletteRedBackground3 },
  doubt: { backgroundColor: tokens.colorPaletteDarkOrangeBackground3 },
  missing: { color: tokens.colorPaletteRedForeground1, fontSize: "13px", lineHeight: "14px" },
  buttons: { display: "flex", gap: "8px", marginTop: "12px" },
  back: { flexShrink: 0 },
  next: { marginLeft: "auto" },
});

/** The gravest first. */
const MARKS: readonly { level: Problem["level"]; sign: string; words: Text }[] = [
  { level: "error", sign: "!", words: t("has errors", "enthält Fehler") },
  { level: "missing", sign: "*", words: t("incomplete", "unvollständig") },
  { level: "doubt", sign: "?", words: t("please check", "bitte prüfen") },
];

export function stepTitle(kind: Kind, step: number): Text {
  return kind.groups[step]?.title ?? t("Results", "Ergebnis");
}

/** The step that shows a field, or -1. */
export function stepOf(kind: Kind, draft: Draft, key: string): number {
  if (isInTable(draft, key)) return loadsStep(kind);
  return kind.groups.findIndex(({ fields }) => fields.some((field) => field.key === key));
}

export function stepTabId(step: number): string {
  return `step-${step}`;
}

interface Props {
  readonly step: number;
  onSelect(step: number): void;
}

export function StepTabs({ form, step, onSelect }: Props & { readonly form: Form }): ReactElement {
  const { kind } = form.result;
  const problems = kind.fields.flatMap(({ key }) => {
    const level = problemOf(form, { key })?.level;
    return level ? { level, step: stepOf(kind, form.draft, key) } : [];
  });
  const marks = [...kind.groups.keys(), kind.groups.length].map((index) =>
    MARKS.find(({ level }) => problems.some((one) => one.level === level && one.step === index)),
  );
  return <MarkedTabs kind={kind} marks={marks} step={step} onSelect={onSelect} />;
}

interface TabsProps extends Props {
  readonly kind: Kind;
  /** By step. */
  readonly marks: readonly ((typeof MARKS)[number] | undefined)[];
}

const MarkedTabs = steady(function MarkedTabs({ kind, marks, step, onSelect }: TabsProps): ReactElement {
  const styles = useStyles();
  const say = useSay();
  return (
    <TabList
      className={styles.tabs}
      size="small"
      aria-label={say(t("Steps", "Schritte"))}
      selectTabOnFocus
      reserveSelectedTabSpace={false}
      selectedValue={step}
      onTabSelect={(_, { value }) => onSelect(value as number)}
    >
      {marks.map((mark, index) => {
        const title = say(stepTitle(kind, index));
        const name = mark && `${title}, ${say(mark.words)}`;
        return (
          <Tab
            key={index}
            id={stepTabId(index)}
            className={styles.tab}
            content={{ className: styles.title }}
            value={index}
            aria-label={name}
            title={name}
          >
            {title}
            {mark && (
              <span aria-hidden className={mergeClasses(styles.mark, styles[mark.level])}>
                {mark.sign}
              </span>
            )}
          </Tab>
        );
      })}
    </TabList>
  );
});

export const StepButtons = steady(function StepButtons({
  kind,
  step,
  onSelect,
}: Props & { readonly kind: Kind }): ReactElement {
  const styles = useStyles();
  const say = useSay();
  return (
    <div className={styles.buttons}>
      {step > 0 && (
        <Button className={styles.back} size="small" icon={<Icon name="left" />} onClick={() => onSelect(step - 1)}>
          {say(t("Back", "Zurück"))}
        </Button>
      )}
      {step < kind.groups.length && (
        <Button
          className={styles.next}
          size="small"
          icon={<Icon name="right" />}
          iconPosition="after"
          onClick={() => onSelect(step + 1)}
        >
          {say(t("Next: {0}", "Weiter: {0}", stepTitle(kind, step + 1)))}
        </Button>
      )}
    </div>
  );
});
