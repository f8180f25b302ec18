// A failing `equal` whose one difference is the last that it finds, at 100,000 and 1,000,000
// elements. Linear growth is 10×, and quadratic 100×. Larger heaps and tables cost more per element.
const { spawnSync } = require("node:child_process");
const { failEqual } = require("../failing-claim");
const { heapUsed, ratio, time } = require("../measure");

const MOST_GROWTH = 25;

const range = (size, last) => Array.from({ length: size }, (_, n) => (n === size - 1 ? last : n));

const SHAPES = {
  string: (size, last) => range(size, last).join(" "),
  lines: (size, last) => range(size, last).join("\n"),
  array: (size, last) => range(size, last).map((id) => ({ id })),
  "Set of objects": (size, last) => {
    const members = range(size, last).map((id) => ({ id }));
    return new Set(last === -1 ? members : members.reverse());
  },
  graph(size, last) {
    const nodes = range(size, last).map((id) => ({ id }));
    nodes.forEach((node, n) =>
      Object.assign(node, { next: nodes[(n + 1) % size], back: nodes[n >> 1] }),
    );
    return nodes[0];
  },
  "nested list": (size, last) => range(size, last).reduceRight((next, id) => ({ next, id }), null),
};

/** Prints the milliseconds, and the megabytes at the peak, for one shape at one size. */
function measureOne(shape, size) {
  failEqual(SHAPES[shape](1000, -1), SHAPES[shape](1000, -2));
  heapUsed();
  const floor = process.resourceUsage().maxRSS;
  const sides = [-1, -2].map((last) => SHAPES[shape](size, last));
  heapUsed();
  const ms = time(() => failEqual(...sides));
  console.log(JSON.stringify({ ms, mb: (process.resourceUsage().maxRSS - floor) / 1024 }));
}

/** A process's peak memory never falls, so each measurement has a process of its own. */
function inOwnProcess(shape, size) {
  const args = [...process.execArgv, __filename, shape, size];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

if (process.argv[2]) {
  measureOne(process.argv[2], Number(process.argv[3]));
} else {
  for (const shape of Object.keys(SHAPES)) {
    const [small, large] = [100_000, 1_000_000].map((size) => inOwnProcess(shape, size));
    ratio(`${shape}: time at 1,000,000 / at 100,000`, large.ms, small.ms, MOST_GROWTH);
    ratio(`${shape}: memory, with the values`, large.mb, small.mb, MOST_GROWTH, "MB");
  }
}
