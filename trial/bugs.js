// The small bugs that can be planted in a source file, and a seeded order for them.
const { createHash } = require("node:crypto");
const { isProbed } = require("./reach");
const { unchecked, walk } = require("./syntax");

const OPERATORS = new Map(
  [
    ["===", "!=="],
    ["==", "!="],
    ["<", "<="],
    [">", ">="],
    ["+", "-"],
    ["*", "/"],
    ["&&", "||"],
  ].flatMap((pair) => [pair, pair.toReversed()]),
);

/** Each rule gives the text that replaces a node, if it applies to it. */
const RULES = {
  operator({ operator, left, right }, source) {
    if (!left || !OPERATORS.has(operator)) return undefined;
    return `((${source(left)}) ${OPERATORS.get(operator)} (${source(right)}))`;
  },
  constant({ type, value }, source, parent) {
    if (type === "NumericLiteral") return String(value + 1);
    if (type === "BooleanLiteral") return String(!value);
    if (type !== "StringLiteral" || parent.callee?.name === "require") return undefined;
    return JSON.stringify(value.length > 1 ? value.slice(0, -1) : `${value}x`);
  },
  "dropped not"({ type, operator, argument }, source) {
    return type === "UnaryExpression" && operator === "!" ? `(${source(argument)})` : undefined;
  },
  "dropped await"({ type, argument }, source) {
    return type === "AwaitExpression" ? `(${source(argument)})` : undefined;
  },
  "dropped statement"({ type, expression }) {
    return type === "ExpressionStatement" && expression.callee?.type !== "Super" ? ";" : undefined;
  },
  "swapped arguments"(node, source) {
    const [first, second] = node.arguments ?? [];
    if (!second) return undefined;
    const between = (start, end) => source({ start, end });
    return [
      between(node.start, first.start),
      source(second),
      between(first.end, second.start),
      source(first),
      between(second.end, node.end),
    ].join("");
  },
};

/** Every bug inside a function of the file. `probe` is where the code that holds it starts. */
function bugsIn(file, text) {
  const source = ({ start, end }) => text.slice(start, end);
  const bugs = [];
  walk(file, text, (node, parents) => {
    const parent = parents.at(-1);
    if (!parent || parent.type === "TSLiteralType") return;
    const chain = [...parents, node];
    const holder = chain.findLast((each, at) => isProbed(each, chain.slice(0, at)));
    if (!holder) return;
    for (const [rule, replace] of Object.entries(RULES)) {
      const [from, to] = [source(node), replace(node, source, parent)];
      if (to === undefined || to === from) continue;
      const { start, loc } = node;
      bugs.push({ file, line: loc.start.line, rule, from, to, start, probe: holder.start });
    }
  });
  return bugs;
}

/** The file's text with the bug in it. */
function withBug(text, { file, line, start, from, to }) {
  if (!text.startsWith(from, start)) {
    throw new Error(`${file}:${line} has changed. Check out the commit that the round names.`);
  }
  // In code without semicolons, a line that starts with a bracket would continue the one before.
  let startsStatement = false;
  walk(file, text, (node, parents) => {
    const { body, consequent } = parents.at(-1) ?? {};
    if (node.start === start && Array.isArray(body ?? consequent)) startsStatement = true;
  });
  const edit = startsStatement && to.startsWith("(") ? `;${to}` : to;
  return unchecked(file, text.slice(0, start) + edit + text.slice(start + from.length));
}

/** A number in [0, 1) that depends on its arguments alone. */
const chance = (...parts) =>
  createHash("sha1").update(JSON.stringify(parts)).digest().readUInt32BE() / 2 ** 32;

const shuffled = (items, seed) =>
  items
    .map((item) => ({ item, key: chance(seed, item) }))
    .sort((a, b) => a.key - b.key)
    .map(({ item }) => item);

module.exports = { bugsIn, chance, shuffled, withBug };
