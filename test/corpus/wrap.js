// Wraps a file's expressions in claims, each where it stands.
const { parseSync, types } = require("@babel/core");

/** Where an expression begins that is no part of a larger one. */
const PLACES = {
  ArrowFunctionExpression: "body",
  AssignmentPattern: "right",
  ClassPrivateProperty: "value",
  ClassProperty: "value",
  DoWhileStatement: "test",
  ExpressionStatement: "expression",
  ForOfStatement: "right",
  ForStatement: "test",
  IfStatement: "test",
  JSXExpressionContainer: "expression",
  ReturnStatement: "argument",
  SwitchStatement: "discriminant",
  ThrowStatement: "argument",
  VariableDeclarator: "init",
  WhileStatement: "test",
};

/** The plugins treat a global, which may be somebody else's, and an import differently. */
const GLOBAL = "claimed";
const CALLEES = [GLOBAL, 'require("wrong-jest").deny', GLOBAL];

/** Syntax that is bound to its surroundings, or that the compilers hold in different ways. */
const FEATURES = {
  ThisExpression: "this",
  Super: "super",
  AwaitExpression: "await",
  YieldExpression: "yield",
  PrivateName: "private name",
  OptionalMemberExpression: "optional chain",
  JSXElement: "JSX",
  TSAsExpression: "as",
  TSNonNullExpression: "non-null",
};

/** The features of an expression itself, and not of the functions in it. */
function featuresOf(node, found = new Set()) {
  if (!node || types.isFunction(node)) return found;
  if (FEATURES[node.type]) found.add(FEATURES[node.type]);
  for (const key of types.VISITOR_KEYS[node.type]) {
    for (const child of [node[key]].flat()) featuresOf(child, found);
  }
  return found;
}

/** A function would be taken for a block. */
function isClaim(node) {
  if (/^TS/.test(node?.type)) return isClaim(node.expression);
  return types.isExpression(node) && !types.isFunction(node) && node.type !== "JSXEmptyExpression";
}

/** Returns the new `code`, and for each claim its `form` and `features`. */
function wrap(source, syntax) {
  const plugins = { js: ["jsx"], ts: ["typescript"], tsx: ["typescript", "jsx"] }[syntax];
  const options = { babelrc: false, configFile: false, sourceType: "unambiguous" };
  const claims = [];
  const insertions = [];
  types.traverseFast(parseSync(source, { ...options, parserOpts: { plugins } }), (parent) => {
    const node = parent[PLACES[parent.type]];
    if (!isClaim(node)) return;
    const features = featuresOf(node);
    const form = claims.length % 2 === 0 && !features.has("yield") ? "block" : "plain";
    const arrow = form === "plain" ? "" : features.has("await") ? "async () => " : "() => ";
    const callee = CALLEES[claims.length % CALLEES.length];
    insertions.push([node.start, `${callee}(${arrow}(`], [node.end, "))"]);
    claims.push({ form, features });
  });

  insertions.sort(([first], [second]) => first - second);
  const pieces = insertions.map(
    ([at, text], index) => text + source.slice(at, insertions[index + 1]?.[0]),
  );
  return { code: source.slice(0, insertions[0]?.[0]) + pieces.join(""), claims };
}

module.exports = { FEATURES, GLOBAL, wrap };
