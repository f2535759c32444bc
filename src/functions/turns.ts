import type { Steps } from "../design/steps";

/** Office restarts an add-in that does not answer for 5 s, and the pane shares the functions' thread. */
const TURN_MS = 25;

/** Each takes one step of a running call, and says whether that has more. */
const running: (() => boolean)[] = [];

/** A hidden page's timers may fire only once a second, and messages are not held back so. */
function soon(work: () => void): void {
  if (typeof MessageChannel === "undefined") return void setTimeout(work);
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    port1.close();
    work();
  };
  port2.postMessage(undefined);
}

/** All calls share one turn, since Excel starts hundreds at once. One that outlasts it goes to the back. */
function takeTurn(): void {
  const end = performance.now() + TURN_MS;
  for (let step = running.shift(); step; step = running.shift()) {
    let hasMore = step();
    while (hasMore && performance.now() < end) hasMore = step();
    if (hasMore) running.push(step);
    if (running.length > 0 && performance.now() >= end) return soon(takeTurn);
  }
}

/** Runs the work with pauses. Once `isCancelled`, it takes no further step and resolves to undefined. */
export function inTurns<Outcome>(work: Steps<Outcome>, isCancelled: () => boolean): Promise<Outcome | undefined> {
  return new Promise((resolve, reject) => {
    function step(): boolean {
      try {
        const next = isCancelled() ? { done: true, value: undefined } : work.next();
        if (next.done) resolve(next.value);
        return !next.done;
      } catch (error) {
        reject(error);
        return false;
      }
    }
    if (running.push(step) === 1) soon(takeTurn);
  });
}
