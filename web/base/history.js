// Writes to the browser's history, no faster than browsers allow: WebKit throws after 100 writes in
// 10 seconds, which a slider reaches.

/** So many replacements go through at once; after that, one in each interval. */
const BURST = 40;
const INTERVAL_MILLISECONDS = 250;

/** When the writes so far would be over, had they come one an interval. */
let busyUntil = 0;

/**
 * What is still to be written.
 * @type {{hash: string, isStep: boolean} | undefined}
 */
let waiting;
let timer = 0;

function writeLater() {
  timer ||= setTimeout(() => {
    timer = 0;
    write();
  }, INTERVAL_MILLISECONDS);
}

function write() {
  if (!waiting) return;
  busyUntil = Math.max(busyUntil, performance.now()) + INTERVAL_MILLISECONDS;
  try {
    const { hash, isStep } = waiting;
    if (hash !== location.hash) history[isStep ? "pushState" : "replaceState"]({}, "", hash);
    waiting = undefined;
  } catch (error) {
    if (!(error instanceof DOMException)) throw error;
    writeLater();
  }
}

/**
 * A step is one that Back undoes.
 * @type {(hash: string, isStep: boolean) => void}
 */
export function writeHistory(hash, isStep) {
  if (isStep) write();
  if (!waiting && hash === location.hash) return;
  waiting = { hash, isStep: isStep || !!waiting?.isStep };
  if (isStep || busyUntil - performance.now() < BURST * INTERVAL_MILLISECONDS) write();
  else writeLater();
}

/** For when the user has gone to another address. */
export function dropUnwritten() {
  waiting = undefined;
}
