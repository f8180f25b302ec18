const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

function time(run) {
  const start = performance.now();
  run();
  return performance.now() - start;
}

/**
 * Runs the contenders in turns, so that a busy moment falls on all alike, and returns the median
 * milliseconds of each. One that returns a number has timed itself.
 */
function race(contenders, { rounds = 9, warmUps = 2 } = {}) {
  const entries = Object.entries(contenders).map(([name, run]) => ({ name, run, times: [] }));
  for (let round = -warmUps; round < rounds; round++) {
    for (const { run, times } of round % 2 ? entries.toReversed() : entries) {
      globalThis.gc?.();
      let own;
      const whole = time(() => (own = run()));
      if (round >= 0) times.push(typeof own === "number" ? own : whole);
    }
  }
  return Object.fromEntries(entries.map(({ name, times }) => [name, median(times)]));
}

const brief = (value) => String(Number(value.toPrecision(3)));

/** Prints `ours / theirs`, and fails the run when that is over `limit`. */
function ratio(label, ours, theirs, limit, unit = "ms") {
  const isOver = limit !== undefined && !(ours / theirs <= limit);
  const verdict = limit === undefined ? "" : `${isOver ? "OVER" : "within"} ${limit}×`;
  const columns = [label.padEnd(58), `${brief(ours / theirs)}×`.padStart(9), verdict.padEnd(13)];
  console.log(`  ${columns.join("  ")}  ${brief(ours)} / ${brief(theirs)} ${unit}`);
  if (isOver) process.exitCode = 1;
}

function heapUsed() {
  globalThis.gc();
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

module.exports = { heapUsed, race, ratio, time };
