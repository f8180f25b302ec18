/** Between two values, it takes some of each: the median of an even number is a mean. */
function quantile(values, share) {
  const sorted = values.toSorted((a, b) => a - b);
  const at = (sorted.length - 1) * share;
  const [below, above] = [sorted[Math.floor(at)], sorted[Math.ceil(at)]];
  return below + (above - below) * (at % 1);
}

/** One contender's figure in each round. As a number, it is their median. */
class Rounds {
  constructor(values) {
    this.values = values;
  }
  valueOf() {
    return quantile(this.values, 0.5);
  }
}

function time(run) {
  const start = performance.now();
  run();
  return performance.now() - start;
}

const FEWEST_ROUNDS = 5;

/**
 * Runs the contenders in turns, so that a busy moment falls on all alike, and returns the
 * milliseconds of each as `Rounds`. One that returns a number has timed itself.
 * On a slow machine, `seconds` cuts the rounds short. It goes by the clock, never by the results.
 */
function race(contenders, { rounds = 9, warmUps = 2, seconds = Infinity } = {}) {
  const deadline = performance.now() + seconds * 1000;
  const entries = Object.entries(contenders).map(([name, run]) => ({ name, run, times: [] }));
  for (let round = -warmUps; round < rounds; round++) {
    if (round >= FEWEST_ROUNDS && performance.now() > deadline) break;
    for (const { run, times } of round % 2 ? entries.toReversed() : entries) {
      globalThis.gc?.();
      let own;
      const whole = time(() => (own = run()));
      if (round >= 0) times.push(typeof own === "number" ? own : whole);
    }
  }
  return Object.fromEntries(entries.map(({ name, times }) => [name, new Rounds(times)]));
}

const brief = (value) => String(Number(Number(value).toPrecision(3)));

/**
 * Prints `ours / theirs`, and fails the run when that is over `limit`. For two `Rounds` it is the
 * median of each round's ratio, and the middle half of those ratios is printed as the spread.
 */
function ratio(label, ours, theirs, limit, unit = "ms") {
  const isPaired = ours instanceof Rounds && theirs instanceof Rounds;
  const ratios = isPaired ? ours.values.map((each, n) => each / theirs.values[n]) : [ours / theirs];
  const [low, figure, high] = [0.25, 0.5, 0.75].map((share) => quantile(ratios, share));
  const isOver = limit !== undefined && !(figure <= limit);
  const columns = [
    label.padEnd(58),
    `${brief(figure)}×`.padStart(9),
    (isPaired ? `${brief(low)} to ${brief(high)}` : "").padEnd(16),
    (limit === undefined ? "" : `${isOver ? "OVER" : "within"} ${limit}×`).padEnd(13),
  ];
  const rounds = ratios.length > 1 ? `, ${ratios.length} rounds` : "";
  console.log(`  ${columns.join("  ")}  ${brief(ours)} / ${brief(theirs)} ${unit}${rounds}`);
  if (isOver) process.exitCode = 1;
}

function heapUsed() {
  globalThis.gc();
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

module.exports = { Rounds, heapUsed, race, ratio, time };
