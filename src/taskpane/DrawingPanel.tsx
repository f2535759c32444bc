import { Button, makeStyles, mergeClasses, Tab, TabList, tokens } from "@fluentui/react-components";
import { useMemo, useRef, useState, type ReactElement } from "react";
import type { Drawing, View } from "../cage/shapes";
import type { Result } from "../design/result";
import { standInDrawing } from "../design/stand-in";
import type { Entries } from "../project/contents";
import { both, joined, t } from "../calc/text";
import { useMediaQuery, useSettled } from "./hooks";
import { useLang, useSay } from "./language";
import { Picture } from "./Picture";
import { Icon } from "./shell/icons";
import { formOptions } from "./state/load-cases";
import { steady } from "./steady";

const useStyles = makeStyles({
  panel: { borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  bar: { display: "flex", alignItems: "center", justifyContent: "space-between", padding: "0 8px 0 6px" },
  tabs: { minWidth: 0, flexShrink: 1, flexWrap: "wrap" },
  tab: { paddingLeft: "2px", paddingRight: "2px", "::after": { left: "4px", right: "4px" } },
  title: { fontSize: tokens.fontSizeBase200, whiteSpace: "nowrap" },
  frame: { position: "relative", height: "clamp(140px, 31vh, 340px)", padding: "0 4px" },
  wideFrame: { height: "clamp(240px, 52vh, 560px)" },
  note: {
    position: "absolute",
    left: "8px",
    bottom: 0,
    margin: 0,
    fontSize: "11px",
    lineHeight: "16px",
    color: tokens.colorNeutralForeground3,
  },
  noted: { boxSizing: "border-box", paddingBottom: "16px" },
});

const STAND_IN_PAUSE_MS = 200;
const ROOM_FOR_TWO_ROWS = "(min-width: 1200px) and (min-height: 900px)";

interface Props {
  readonly result: Result;
  /** Those of its load case, as typed. */
  readonly entries: Entries;
  readonly highlight: string | undefined;
  readonly isWide: boolean;
}

/**
 * The result's drawing, or while the input is incomplete or invalid, one with stand-ins for what it lacks. Finding those
 * may take several searches, so it waits for a pause in typing, and the last drawing stays until then.
 */
function useDrawing(result: Result, entries: Entries): { drawing: Drawing; hasStandIns: boolean } {
  const lang = useLang();
  const hasStandIns = result.verdict === "invalid";
  const last = useRef<{ drawing: Drawing; hasStandIns: boolean }>();
  const isSettled = useSettled(result, STAND_IN_PAUSE_MS) === result;
  const isDue = !hasStandIns || isSettled;
  last.current = useMemo(() => {
    if (!isDue && last.current) return last.current;
    return {
      drawing: hasStandIns ? standInDrawing(result.kind, entries, formOptions(lang)) : result.drawing(),
      hasStandIns,
    };
  }, [result, entries, lang, hasStandIns, isDue]);
  return last.current;
}

/** The legend of bar marks stands under each view, or in a narrow pane on a tab of its own. */
function tabsOf(drawing: Drawing, isWide: boolean): Drawing {
  const barMarks = drawing.flatMap((view) => view.barMarks ?? []);
  const views = drawing.map((view) => ({ ...view, barMarks: isWide ? barMarks : undefined }));
  return isWide || barMarks.length === 0 ? views : [...views, { title: t("Legend", "Legende"), shapes: [], barMarks }];
}

/** The view that shows a field best: by a dimension or arrow if any does, and the chosen one if it will do. */
function viewShowing(drawing: Drawing, key: string | undefined, chosen: number): number {
  const clarity = (view: View | undefined): number =>
    Math.max(0, ...(view?.shapes ?? []).map((shape) => (!key || shape.key !== key ? 0 : "label" in shape ? 2 : 1)));
  return drawing.reduce(
    (best, view, index) => (clarity(view) > clarity(drawing[best]) ? index : best),
    Math.max(0, Math.min(chosen, drawing.length - 1)),
  );
}

interface BarProps {
  readonly titles: readonly string[];
  readonly shown: number;
  readonly isFolded: boolean;
  onChoose(view: number): void;
  onFold(isFolded: boolean): void;
}

const ViewBar = steady(function ViewBar({ titles, shown, isFolded, onChoose, onFold }: BarProps): ReactElement {
  const styles = useStyles();
  const say = useSay();
  return (
    <div className={styles.bar}>
      <TabList
        className={styles.tabs}
        size="small"
        reserveSelectedTabSpace={false}
        aria-label={say(t("Views", "Ansichten"))}
        selectedValue={shown}
        onTabSelect={(_, { value }) => {
          onChoose(value as number);
          onFold(false);
        }}
      >
        {titles.map((title, index) => (
          <Tab
            key={index}
            className={styles.tab}
            value={index}
            content={{ className: styles.title, children: title }}
          />
        ))}
      </TabList>
      <Button
        appearance="subtle"
        size="small"
        aria-label={say(t("Show the drawing", "Zeichnung anzeigen"))}
        aria-expanded={!isFolded}
        icon={<Icon name={isFolded ? "down" : "up"} />}
        onClick={() => onFold(!isFolded)}
      />
    </div>
  );
});

export function DrawingPanel({ result, entries, highlight, isWide }: Props): ReactElement | null {
  const styles = useStyles();
  const say = useSay();
  const { drawing, hasStandIns } = useDrawing(result, entries);
  const [chosen, choose] = useState(0);
  const [isFolded, fold] = useState(false);
  const isRoomy = useMediaQuery(ROOM_FOR_TWO_ROWS);
  const showsAll = isWide && (isRoomy || drawing.length <= 2);
  const tabs = useMemo(() => tabsOf(drawing, isWide), [drawing, isWide]);
  const shown = viewShowing(tabs, highlight, chosen);
  // The view stays when the focus moves on, so that it does not flip back and forth.
  if (shown !== chosen) choose(shown);
  const views = useMemo(
    // The tab names the view, and a narrow pane has no room for notes.
    () =>
      showsAll
        ? drawing
        : tabs.slice(shown, shown + 1).map((view) => ({ ...view, title: both(""), ...(!isWide && { legend: [] }) })),
    [drawing, tabs, shown, showsAll, isWide],
  );
  if (drawing.length === 0) return null;
  const titles = (showsAll ? drawing : tabs.slice(shown, shown + 1)).map((view) => view.title);

  return (
    <section className={styles.panel} aria-label={say(t("Drawing", "Zeichnung"))}>
      {!showsAll && (
        <ViewBar
          titles={tabs.map((view) => say(view.title))}
          shown={shown}
          isFolded={isFolded}
          onChoose={choose}
          onFold={fold}
        />
      )}
      {(showsAll || !isFolded) && (
        <div className={mergeClasses(styles.frame, isWide && styles.wideFrame, hasStandIns && styles.noted)}>
          <Picture views={views} name={say(joined(titles))} highlight={highlight} />
          {hasStandIns && (
            <p className={styles.note}>
              {say(t("Grey sizes stand in for missing ones.", "Graue Maße stehen für fehlende Angaben."))}
            </p>
          )}
        </div>
      )}
    </section>
  );
}
