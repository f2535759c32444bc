import { makeStyles, Tab, TabList } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { t } from "../../calc/text";
import { useMediaQuery } from "../hooks";
import { useSay } from "../language";
import { Icon } from "./icons";
import { steady } from "../steady";

export const PAGE_TITLES = {
  project: t("Project", "Projekt"),
  design: t("Design", "Bemessung"),
  company: t("Company", "Firma"),
};

export type Page = keyof typeof PAGE_TITLES;

const useStyles = makeStyles({
  tabs: { flexShrink: 0 },
  tab: { padding: "6px 4px", "::after": { left: "4px", right: "4px" }, "::before": { left: "4px", right: "4px" } },
});

/** They share the header's row, so the form loses no height. In a narrow pane they are icons. */
export const PageTabs = steady(function PageTabs({
  page,
  onPage,
}: {
  readonly page: Page;
  onPage(page: Page): void;
}): ReactElement {
  const styles = useStyles();
  const say = useSay();
  const hasRoom = useMediaQuery("(min-width: 600px)");
  return (
    <TabList
      className={styles.tabs}
      size="small"
      aria-label={say(t("Pages", "Seiten"))}
      selectedValue={page}
      onTabSelect={(_, { value }) => onPage(value as Page)}
    >
      {Object.entries(PAGE_TITLES).map(([id, title]) => (
        <Tab
          key={id}
          className={styles.tab}
          value={id}
          icon={<Icon name={id as Page} size={20} />}
          title={say(title)}
          aria-label={say(title)}
        >
          {hasRoom ? say(title) : undefined}
        </Tab>
      ))}
    </TabList>
  );
});
