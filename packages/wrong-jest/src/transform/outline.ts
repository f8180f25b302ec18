/** What a file's syntax tree says about how it must be compiled. */
import type * as t from "@babel/types";
import { parseSource } from "babel-plugin-wrong/internal/transform";
import { isMember, isName, walk, type Place } from "./syntax-tree";

export type Feature =
  | "typescript"
  | "jsx"
  | "classes"
  | "decorators"
  | "parameterDecorators"
  | "using"
  | "topLevelUsing"
  | "topLevelAwait"
  /** Any `import` or `export` declaration. */
  | "modules"
  /** `export * as name` */
  | "namespaceExport"
  | "importCall"
  | "importMeta"
  /** `require`, `module`, `exports`, `__dirname` or `__filename`, which the file does not declare. */
  | "commonJs"
  /** A top-level variable named `React`, or an assignment to the global of that name. */
  | "ownReact"
  | "importedReact"
  /** A call of a method with the name of one that Jest hoists. */
  | "mocks";

export interface Outline {
  features: Set<Feature>;
  /** The specifiers of the file's imports, where they are plain strings. */
  imports: string[];
  comments: string[];
  depth: number;
}

/** Gives neither for a file with a syntax error, or in a dialect that only its own config explains. */
export function read(source: string, file: string): { tree?: t.File; outline?: Outline } {
  try {
    const tree = parseSource(source, file);
    return { tree, outline: outlineOfTree(tree) };
  } catch (error) {
    return error instanceof RangeError ? { outline: { ...emptyOutline(), depth: Infinity } } : {};
  }
}

export const outlineOf = (source: string, file: string): Outline | undefined =>
  read(source, file).outline;

export const emptyOutline = (): Outline => ({
  features: new Set(),
  imports: [],
  comments: [],
  depth: 0,
});

/** The methods of `jest` whose calls move above the imports. */
export const HOISTED = ["mock", "unmock", "deepUnmock", "enableAutomock", "disableAutomock"];

const COMMON_JS = ["require", "module", "exports", "__dirname", "__filename"];

export function outlineOfTree({ program, comments }: t.File): Outline {
  const outline = { ...emptyOutline(), comments: (comments ?? []).map(({ value }) => value) };
  const declared = topLevelVariables(program);
  const undeclared = COMMON_JS.filter((name) => !declared.includes(name));
  const add = (feature: Feature): void => void outline.features.add(feature);
  const addImport = (specifier: t.Node | null | undefined): void => {
    if (specifier?.type === "StringLiteral") outline.imports.push(specifier.value);
  };
  if (declared.includes("React")) add("ownReact");

  walk(program, (place) => {
    const { node, key, parent, depth } = place;
    outline.depth = Math.max(outline.depth, depth);
    if (node.type.startsWith("TS")) add("typescript");
    switch (node.type) {
      case "Identifier":
        if (undeclared.includes(node.name) && key !== "property" && key !== "key") add("commonJs");
        break;
      case "JSXElement":
      case "JSXFragment":
        return add("jsx");
      case "ClassBody":
        return add("classes");
      case "Decorator":
        if (isInParameter(parent)) add("parameterDecorators");
        return add("decorators");
      case "ClassAccessorProperty":
        return add("decorators");
      case "VariableDeclaration":
        if (node.kind !== "using" && node.kind !== "await using") break;
        if (parent!.node === program) add("topLevelUsing");
        if (node.kind === "await using" && !isInFunction(place)) add("topLevelAwait");
        return add("using");
      case "ForOfStatement":
      case "AwaitExpression":
        if (node.type === "ForOfStatement" && !node.await) break;
        if (!isInFunction(place)) add("topLevelAwait");
        break;
      case "ImportDeclaration":
        if (node.importKind !== "type") addImport(node.source);
        if (node.specifiers.some(({ local }) => local.name === "React")) add("importedReact");
        return add("modules");
      case "ExportAllDeclaration":
      case "ExportNamedDeclaration":
        if (node.exportKind !== "type") addImport(node.source);
        return add("modules");
      case "ExportDefaultDeclaration":
      case "TSExternalModuleReference":
      case "TSExportAssignment":
        return add("modules");
      case "ExportNamespaceSpecifier":
        return add("namespaceExport");
      case "ImportExpression":
        addImport(node.source);
        return add("importCall");
      case "MetaProperty":
        if (node.meta.name === "import") add("importMeta");
        break;
      case "AssignmentExpression":
        if (isGlobalReact(node.left)) add("ownReact");
        break;
      case "CallExpression":
        if (isMember(node.callee, ...HOISTED)) add("mocks");
        if (node.callee.type !== "Import") break;
        addImport(node.arguments[0]);
        return add("importCall");
    }
  });
  return outline;
}

const topLevelVariables = ({ body }: t.Program): string[] =>
  body
    .map((each) => (each.type === "ExportNamedDeclaration" ? each.declaration : each))
    .flatMap((each) => (each?.type === "VariableDeclaration" ? each.declarations : []))
    .flatMap(({ id }) => (id.type === "Identifier" ? id.name : []));

const isInFunction = ({ parent }: Place): boolean => {
  for (let place = parent; place; place = place.parent) if ("params" in place.node) return true;
  return false;
};

/** The parser may hang a decorator on `name` in `name = value`. */
const isInParameter = (decorated: Place | undefined): boolean =>
  decorated?.key === "params" || (decorated?.key === "left" && isInParameter(decorated.parent));

function isGlobalReact(target: t.Node): boolean {
  if (!isMember(target, "React")) return false;
  let object: t.Node = target.object;
  // (globalThis as any).React
  while ("expression" in object && typeof object.expression === "object") {
    object = object.expression;
  }
  return isName(object, "globalThis", "global", "window", "self");
}
