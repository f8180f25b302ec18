// Reads a project's JavaScript and TypeScript.
const { parse } = require("@babel/parser");
const { traverse } = require("@babel/types");

const isTypeScript = (file) => /\.[cm]?tsx?$/.test(file);

/** Calls `visit(node, parents)` on each node, in source order. A file that does not parse has none. */
function walk(file, text, visit) {
  const plugins = ["decorators-legacy", isTypeScript(file) ? "typescript" : "flow"];
  if (!/\.[cm]?ts$/.test(file)) plugins.push("jsx");
  let tree;
  try {
    tree = parse(text, { sourceType: "unambiguous", errorRecovery: true, plugins });
  } catch {
    return;
  }
  traverse(tree, (node, ancestors) =>
    visit(
      node,
      ancestors.map((ancestor) => ancestor.node),
    ),
  );
}

/** Keeps a type checker from refusing an edited source file before any test has run. */
const unchecked = (file, text) =>
  isTypeScript(file) ? text.replace(/^(#!.*\n)?/, "$1// @ts-nocheck\n") : text;

/** The name that a chain starts from: `expect`, in `await expect(a).rejects.toThrow()`. */
function rootName(node) {
  const inner = node.expression ?? node.argument ?? node.callee ?? node.object;
  return inner ? rootName(inner) : node.name;
}

/**
 * The statement at a line and column (both from 1), as `{ text, index }`: the outermost `expect`
 * or claim there, or else the innermost statement. `index` counts only expression and `return`
 * statements, so the imports that a migration adds leave it as it was.
 */
function statementAt(file, text, line, column) {
  const before = (at) => at.line < line || (at.line === line && at.column < column);
  const around = [];
  let index = 0;
  walk(file, text, (node) => {
    if (node.type !== "ExpressionStatement" && node.type !== "ReturnStatement") return;
    if (before(node.loc.start) && !before(node.loc.end)) around.push({ node, index });
    index++;
  });
  const asserts = ({ node }) => ["expect", "assert", "deny"].includes(rootName(node));
  const found = around.find(asserts) ?? around.at(-1);
  if (!found) return undefined;
  const { start, end, loc } = found.node;
  const indent = new RegExp(`^[ \t]{0,${loc.start.column}}`, "gm");
  return { text: text.slice(start, end).replace(indent, ""), index: found.index };
}

module.exports = { statementAt, unchecked, walk };
