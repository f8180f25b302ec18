// Finds which test files reach which statements. A probe in the source does this under any runner
// and transformer, with no coverage provider and no source map.
const { isFunction } = require("@babel/types");
const { unchecked, walk } = require("./syntax");

/** True for a statement in a function's blocks, and for the expression that is an arrow's body. */
function isProbed(node, parents) {
  const parent = parents.at(-1);
  if (parent?.type === "ArrowFunctionExpression") {
    return parent.body === node && node.type !== "BlockStatement";
  }
  const list = parent?.type === "BlockStatement" ? parent.body : parent?.consequent;
  // TypeScript may need `super()` to be a constructor's first statement.
  const isSuper = node.expression?.callee?.type === "Super";
  return (
    Array.isArray(list) && list.includes(node) && !isSuper && parents.some((n) => isFunction(n))
  );
}

/** Logs the 1st, 2nd, 4th, 8th… hit. Each test file loads the source afresh, and so counts its own. */
const probeFunction = (file, log) => `
function $trialProbe(at) {
  var hits = $trialProbe.hits || ($trialProbe.hits = {});
  hits[at] = (hits[at] || 0) + 1;
  if (hits[at] & (hits[at] - 1)) return;
  var state = (globalThis.expect || globalThis[Symbol.for("expect-global")]).getState();
  var entry = [${JSON.stringify(file)}, at, state.testPath].join("\\t");
  process.getBuiltinModule?.("fs").appendFileSync(${JSON.stringify(log)}, entry + "\\n");
}
`;

/** `f();` becomes `$trialProbe(7); f();`, and `() => a` becomes `() => ($trialProbe(7), a)`. */
function withProbes(file, text, log) {
  const inserts = [];
  walk(file, text, (node, parents) => {
    if (!isProbed(node, parents)) return;
    const probe = `$trialProbe(${node.start})`;
    if (parents.at(-1).type !== "ArrowFunctionExpression") inserts.push([node.start, `;${probe};`]);
    else inserts.push([node.start, `(${probe}, `], [node.end, ")"]);
  });
  if (inserts.length === 0) return text;
  inserts.sort((a, b) => a[0] - b[0]);
  const pieces = inserts.map(([at, insert], n) => insert + text.slice(at, inserts[n + 1]?.[0]));
  return unchecked(file, text.slice(0, inserts[0][0]) + pieces.join("") + probeFunction(file, log));
}

/** `reach[source file][probe][test file]` is the number of binary digits in the count of hits. */
function readReach(logText, nameOf) {
  const reach = {};
  for (const entry of logText.split("\n").filter(Boolean)) {
    const [file, probe, testPath] = entry.split("\t");
    const tests = ((reach[file] ??= {})[probe] ??= {});
    const test = nameOf(testPath);
    tests[test] = (tests[test] ?? 0) + 1;
  }
  return reach;
}

module.exports = { isProbed, readReach, withProbes };
