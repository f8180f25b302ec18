/** What TypeScript's output for one file needs in order to run as that of a whole program does. */
import ts, { SyntaxKind as Kind } from "typescript";
import { stacklessError } from "../../shared/stackless-error";

type Transformer = ts.TransformerFactory<ts.SourceFile>;
type Message = ts.Diagnostic["messageText"];

export function errorAt(file: ts.SourceFile, at: number, message: Message): Error {
  const problem = ts.flattenDiagnosticMessageText(message, "\n");
  const { line, character } = file.getLineAndCharacterOfPosition(at);
  return stacklessError(`${file.fileName}:${line + 1}:${character + 1}: ${problem}`);
}

/** Drops the statements that were added after the user's text. */
export function cutAt(end: number): Transformer {
  const isUsers = (statement: ts.Statement): boolean => statement.getStart() < end;
  return () => (file) => ts.factory.updateSourceFile(file, file.statements.filter(isUsers));
}

/** Only the type checker objects to a misplaced decorator. The output would just lack it. */
export const refuseDropped: Transformer = (context) => (file) => {
  const isLegacy = context.getCompilerOptions().experimentalDecorators;
  const check = (node: ts.Node): void => {
    ts.forEachChild(node, check);
    if (!ts.isDecorator(node)) return;
    const { parent } = node;
    if (!isLegacy && ts.isParameter(parent)) throw errorAt(file, node.getStart(), ON_PARAMETER);
    const { name } = (ts.isParameter(parent) ? parent.parent : parent) as ts.NamedDeclaration;
    const owner = ts.findAncestor(node, ts.isClassLike);
    const isPrivate = name && ts.isPrivateIdentifier(name);
    const isDropped = isLegacy && (isPrivate || (owner && ts.isClassExpression(owner)));
    if (isDropped) throw errorAt(file, node.getStart(), MISPLACED);
  };
  check(file);
  return file;
};

const ON_PARAMETER =
  "standard decorators cannot go on a parameter. " +
  'Set "experimentalDecorators": true in the compilerOptions of tsconfig.json ' +
  '(and "allowJs": true, for a JavaScript file).';

const MISPLACED =
  "with experimentalDecorators, a decorator cannot go on a class expression or a #private member.";

/** The read may throw: a name has no value yet where two files import each other. */
const TYPE_OF_CODE = `var __typeOf = function (read) {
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
const TYPE_OF = { name: "wrong:typeOf", scoped: false, text: TYPE_OF_CODE } as const;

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
    ts.addEmitHelper(file, TYPE_OF);
    const read = factory.createArrowFunction([], [], [], undefined, undefined, name);
    return factory.createCallExpression(factory.createIdentifier("__typeOf"), [], [read]);
  };
  const visit = (node: ts.Node): ts.Node => {
    const isOfSymbol = ts.isPropertyAccessExpression(node) && isAdded(node.expression, "Symbol");
    if (isOfSymbol && node.name.text === "metadata") return factory.createIdentifier(METADATA_KEY);
    if (!ts.isCallExpression(node) || !isAdded(node.expression, "__metadata")) {
      return ts.visitEachChild(node, visit, context);
    }
    const [key, type] = node.arguments;
    return factory.updateCallExpression(node, node.expression, [], [key!, byValue(type!)]);
  };
  return ts.visitEachChild(file, visit, context);
};

/** Node lacks the symbol for standard decorators' metadata. Babel, SWC and esbuild use this one. */
const METADATA_KEY = '(Symbol.metadata ?? Symbol.for("Symbol.metadata"))';

/** True for a name that the compiler wrote, and the user did not. */
const isAdded = (node: ts.Node, name: string): boolean =>
  ts.isIdentifier(node) && node.pos < 0 && node.text === name;

const assignedIn = (node: ts.Node): ts.Expression | undefined =>
  ts.isBinaryExpression(node) && node.operatorToken.kind === Kind.EqualsToken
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
    const used = outermost && helpers.find(({ name }) => isAdded(node, name));
    if (used) ts.addEmitHelper(outermost, used.copy);
    const { body } = node as ts.FunctionLikeDeclaration;
    const own = ts.isFunctionLike(node) && body && ts.isBlock(body) ? body : undefined;
    ts.forEachChild(node, (child) => visit(child, outermost ?? own));
  };
  if (helpers.length > 0) visit(file);
  return file;
};

const COUNTED = ["ArrowFunction", "IfStatement", "ConditionalExpression", "BarBarToken"];

/** Keeps the branches and the small functions that the compiler adds out of coverage. */
export const hideFromCoverage: Transformer = () => (file) => {
  const hide = (node: ts.Node): boolean => {
    let isGenerated = node.pos < 0 || ts.isIdentifier(node) || ts.isLiteralExpression(node);
    ts.forEachChild(node, (child) => void (isGenerated = hide(child) && isGenerated));
    const kind = ts.isBinaryExpression(node) ? node.operatorToken.kind : node.kind;
    if (!isGenerated || !COUNTED.includes(Kind[kind])) return isGenerated;
    ts.addSyntheticLeadingComment(node, Kind.MultiLineCommentTrivia, " istanbul ignore next ");
    return true;
  };
  hide(file);
  return file;
};
