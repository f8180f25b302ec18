/** What TypeScript's output for one file needs in order to run as that of a whole program does. */
import ts from "typescript";
import { stacklessError } from "../../shared/stackless-error";

type Transformer = ts.TransformerFactory<ts.SourceFile>;

export function errorAt(file: ts.SourceFile, position: number, problem: string): Error {
  const { line, character } = file.getLineAndCharacterOfPosition(position);
  return stacklessError(`${file.fileName}:${line + 1}:${character + 1}: ${problem}`);
}

/** Only the type checker objects to a misplaced legacy decorator. The output just lacks it. */
export const refuseDroppedDecorators: Transformer = () => (file) => {
  const check = (node: ts.Node): void => {
    if (!ts.isDecorator(node)) return ts.forEachChild(node, check);
    const owner = ts.findAncestor(node, (each) => ts.isClassLike(each) || ts.isStatement(each));
    const { name } = (
      ts.isParameter(node.parent) ? node.parent.parent : node.parent
    ) as ts.NamedDeclaration;
    if (owner && ts.isClassDeclaration(owner) && !(name && ts.isPrivateIdentifier(name))) return;
    throw errorAt(
      file,
      node.getStart(),
      "With experimentalDecorators, a decorator goes on a class declaration, a public member of one, or a parameter.",
    );
  };
  check(file);
  return file;
};

/** A name from another file has no value yet where two files import each other. */
const TYPE_OF = `var __typeOf = function (read) {
  try {
    const value = read();
    if (typeof value === "function") return value;
    const members = typeof value === "object" ? Object.keys(value).filter(isNaN).map((key) => value[key]) : [value];
    const areAll = (kind) => members.length > 0 && members.every((each) => typeof each === kind);
    return areAll("number") ? Number : areAll("string") ? String : Object;
  } catch {
    return Object;
  }
};`;

/**
 * An imported name may be a class, an enum or only a type, and its value tells which. So in metadata,
 * `typeof (_a = Name) === "function" ? _a : Object` becomes `__typeOf(() => Name)`.
 */
export const metadataByValue: Transformer = (context) => (file) => {
  const { factory } = context;
  const byValue = (type: ts.Expression): ts.Expression => {
    if (ts.isArrayLiteralExpression(type)) {
      return factory.updateArrayLiteralExpression(type, type.elements.map(byValue));
    }
    const name = ts.isConditionalExpression(type) ? assignedIn(type.condition) : type;
    // What the compiler itself has named, such as `String`, has no position.
    if (!name || ts.isVoidExpression(name) || (ts.isIdentifier(name) && name.pos < 0)) return type;
    ts.addEmitHelper(file, HELPER);
    const read = factory.createArrowFunction([], [], [], undefined, undefined, name);
    return factory.createCallExpression(factory.createIdentifier("__typeOf"), [], [read]);
  };
  const visit = (node: ts.Node): ts.Node => {
    if (!ts.isCallExpression(node) || !isHelper(node.expression, "__metadata")) {
      return ts.visitEachChild(node, visit, context);
    }
    const [key, type] = node.arguments;
    return factory.updateCallExpression(node, node.expression, [], [key!, byValue(type!)]);
  };
  return ts.visitEachChild(file, visit, context);
};

const HELPER = { name: "wrong:typeOf", scoped: false, text: TYPE_OF } as const;

const isHelper = (node: ts.Node, name: string): boolean =>
  ts.isIdentifier(node) && node.pos < 0 && node.text === name;

const assignedIn = (node: ts.Node): ts.Expression | undefined =>
  ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken
    ? node.right
    : ts.forEachChild(node, assignedIn);

/**
 * A `jest.mock` factory may use no variable from outside, and runs before those at the top of the
 * file have values. So each outermost function gets its own copy of the helpers that it calls.
 */
export const helpersInFunctions: Transformer = () => (file) => {
  const helpers = (ts.getEmitHelpers(file) ?? []).map((helper) => {
    // The form is `var __name = (this && this.__name) || …`, and a constructor may lack a `this`.
    const text = String(helper.text).replace(/\(this && this\.\w+\) \|\| /, "");
    return { name: /__\w+/.exec(text)![0], copy: { ...helper, text } as ts.EmitHelper };
  });
  const visit = (node: ts.Node, outermost?: ts.Node): void => {
    const used = outermost && helpers.find(({ name }) => isHelper(node, name));
    if (used) ts.addEmitHelper(outermost, used.copy);
    const { body } = node as ts.FunctionLikeDeclaration;
    const own = ts.isFunctionLike(node) && body && ts.isBlock(body) ? body : undefined;
    ts.forEachChild(node, (child) => visit(child, outermost ?? own));
  };
  if (helpers.length > 0) visit(file);
  return file;
};
