import { Select } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Kind } from "../../design/kind";
import { t } from "../../calc/text";
import { useSay } from "../language";
import { steady } from "../steady";

interface Props {
  readonly kinds: readonly Kind[];
  readonly kind: Kind;
  readonly name: string;
  readonly className: string;
  readonly disabled?: boolean;
  readonly onChoose: (kind: Kind) => void;
}

export const KindSelect = steady(function KindSelect({ kinds, kind, onChoose, ...select }: Props): ReactElement {
  const say = useSay();
  return (
    <Select
      {...select}
      aria-label={say(t("Design kind", "Nachweisart"))}
      value={kind.id}
      onChange={(_, { value }) => onChoose(kinds.find(({ id }) => id === value) ?? kind)}
    >
      {kinds.map(({ id, name }) => (
        <option key={id} value={id}>
          {say(name)}
        </option>
      ))}
    </Select>
  );
});
