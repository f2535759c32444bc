import { memo, useLayoutEffect, useRef, type ReactElement } from "react";

type Props = Record<string, unknown>;
type Handler = (...args: unknown[]) => unknown;

function areAlike(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return Object.is(a, b);
  return a.length === b.length && a.every((item, at) => Object.is(item, b[at]));
}

/**
 * For controls that most keystrokes leave as they are: they render again only when a value or an item of a list changes.
 * Their functions must be event handlers, since a new one is called without being rendered.
 */
export function steady<Own extends object>(Component: (props: Own) => ReactElement): (props: Own) => ReactElement {
  const Kept = memo(Component as (props: Props) => ReactElement, (a: Props, b: Props) =>
    Object.keys({ ...a, ...b }).every((key) => areAlike(a[key], b[key])),
  );
  return function Steady(props) {
    const latest = useRef(props as Props);
    const handlers = useRef<Record<string, Handler>>({}).current;
    useLayoutEffect(() => void (latest.current = props as Props));
    const passed = Object.entries(props).map(([key, value]) => [
      key,
      typeof value === "function" ? (handlers[key] ??= (...args) => (latest.current[key] as Handler)(...args)) : value,
    ]);
    return <Kept {...Object.fromEntries(passed)} />;
  };
}
