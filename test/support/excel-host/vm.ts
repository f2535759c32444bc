import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createContext, runInContext } from "node:vm";
import { ExcelHost, OFFICE_JS, type HostOptions } from "./host";

const ORIGIN = "http://127.0.0.1/";

export interface RunningOffice {
  host: ExcelHost;
  /** The page's global object, with `Office`, `Excel` and `CustomFunctions`. */
  page: any;
  close(): void;
}

/** Runs Microsoft's Office.js, and then `scripts`, in a page that has just enough of a DOM for its loader. */
export async function startOffice(options: HostOptions = {}, scripts: string[] = []): Promise<RunningOffice> {
  const host = new ExcelHost(options, (entry) => page.excelHostDeliver(entry));
  const timers: NodeJS.Timeout[] = [];
  let isClosed = false;
  // Office.js starts a timer of half a second once its last request is answered, which may be after the page has closed.
  const tracked =
    (start: any) =>
    (...args: unknown[]) =>
      isClosed ? undefined : timers[timers.push(start(...args)) - 1];
  const run = (file: string) => runInContext(readFileSync(file, "utf8"), page, { filename: file });
  const head = {
    appendChild(script: any) {
      setTimeout(() => {
        if (script.src.includes("telemetry")) return script.onerror?.();
        run(join(OFFICE_JS, script.src.replace(ORIGIN, "")));
        script.onload?.();
      });
    },
  };
  const page: any = createContext({
    ...{ console, performance, URL, TextEncoder, TextDecoder, clearTimeout, clearInterval },
    setTimeout: tracked(setTimeout),
    setInterval: tracked(setInterval),
    excelHostExecute: host.execute,
    name: "",
    history: {},
    navigator: { userAgent: "", language: options.locale ?? "en-US" },
    location: { href: ORIGIN, search: "", hash: "", protocol: "http:" },
    addEventListener() {},
    document: {
      readyState: "complete",
      addEventListener() {},
      createElement: () => ({ setAttribute() {} }),
      getElementsByTagName: (tag: string) => (tag === "script" ? [{ src: `${ORIGIN}office.js` }] : [head]),
    },
  });
  runInContext(`var window = this, self = this, top = this, parent = this;\n${host.script}`, page);
  [join(OFFICE_JS, "office.js"), ...scripts].forEach(run);
  await page.Office.onReady();
  function close(): void {
    isClosed = true;
    timers.forEach(clearTimeout);
  }
  return { host, page, close };
}
