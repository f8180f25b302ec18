// Opens index.html in headless Chromium, prints the results, and fails if a test did.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { SourceMap } from "node:module";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";

function loadPage() {
  const chromium = process.env.CHROMIUM ?? "chromium";
  const profile = mkdtempSync(join(tmpdir(), "chromium-"));
  const flags = [
    "--headless",
    "--disable-gpu",
    "--no-first-run",
    `--user-data-dir=${profile}`,
    // The page is a local file, and the browser has no business on the network.
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-quic",
    "--disable-sync",
    "--host-resolver-rules=MAP * ~NOTFOUND",
    // Chromium will not start as root with its sandbox on.
    ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
    // Runs the page's timers for this long, and then prints it.
    "--virtual-time-budget=60000",
    "--dump-dom",
  ];
  const page = new URL("index.html", import.meta.url).href;
  const { stdout, stderr, status, error } = spawnSync(chromium, [...flags, page], {
    encoding: "utf8",
  });
  rmSync(profile, { recursive: true, force: true, maxRetries: 3 });
  if (status === 0) return stdout;
  console.error(`Cannot run ${chromium}: ${error?.message ?? stderr}`);
  console.error("Install Chromium, or set CHROMIUM to the path of Chromium or Chrome.");
  process.exit(2);
}

function resultsIn(html) {
  const entities = { lt: "<", gt: ">", amp: "&", nbsp: "\xa0" };
  const [, text] = /<pre id="results">([^]*)<\/pre>/.exec(html);
  return text.replace(/&(\w+);/g, (_, name) => entities[name]);
}

/** A stack names places in the bundle. */
function withSourcePlaces(text) {
  const map = new SourceMap(JSON.parse(readFileSync("dist/tests.js.map", "utf8")));
  return text.replace(/file:\S*\/tests\.js:(\d+):(\d+)/g, (place, line, column) => {
    const { fileName, lineNumber, columnNumber } = map.findOrigin(Number(line), Number(column));
    if (!fileName) return place;
    return `${relative(".", join("dist", fileName))}:${lineNumber}:${columnNumber}`;
  });
}

const results = withSourcePlaces(resultsIn(loadPage()));
const isDone = results.endsWith("done\n");
console.log(isDone ? results : `${results}The tests did not finish. Open index.html to see why.`);
process.exitCode = isDone && !/^not ok/m.test(results) ? 0 : 1;
