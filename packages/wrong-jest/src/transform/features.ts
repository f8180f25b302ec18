/** What a file's syntax tree says about how it must be compiled. */
import type * as t from "@babel/types";
import { placesIn, unwrap, type Place } from "babel-plugin-wrong/internal/transform";

export type Feature =
  | "typescript"
  | "jsx"
  | "fields"
  | "parameterProperties"
  /** One that holds more than types. */
  | "namespaces"
  | "decorators"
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

/** The methods of `jest` whose calls move above the imports. */
export const HOISTED = ["mock", "unmock", "deepUnmock", "enableAutomock", "disableAutomock"];

const COMMON_JS = ["require", "module", "exports", "__dirname", "__filename"];
const TYPES = ["TSInterfaceDeclaration", "TSTypeAliasDeclaration", "TSModuleDeclaration"];

/** `imports` are the specifiers of the file's imports, where they are plain strings. */
export function featuresOf({ program }: t.File): { features: Set<Feature>; imports: string[] } {
  const places = placesIn(program, Object.keys);
  const features = new Set(places.flatMap(featuresAt).filter((each) => each !== false));
  if (places.some(({ node }) => node.type.startsWith("TS"))) features.add("typescript");
  const react = places[0]!.scope.find("React")?.declaration.node;
  if (react) features.add(react.type.startsWith("Import") ? "importedReact" : "ownReact");
  return { features, imports: places.flatMap(({ node }) => importedBy(node) ?? []) };
}

type Found = Feature | false;

function featuresAt(place: Place): Found | Found[] {
  const { node, key, parent, scope } = place;
  switch (node.type) {
    case "Identifier":
      if (!COMMON_JS.includes(node.name) || key === "property" || key === "key") return false;
      return !scope.find(node.name) && "commonJs";
    case "JSXElement":
    case "JSXFragment":
      return "jsx";
    case "ClassProperty":
      return !node.declare && "fields";
    case "TSParameterProperty":
      return "parameterProperties";
    case "TSModuleBlock":
      return !node.body.every(isType) && !isWithin(place, isAmbient) && "namespaces";
    case "Decorator":
    case "ClassAccessorProperty":
      return "decorators";
    case "VariableDeclaration":
      if (!node.kind.endsWith("using")) return false;
      return ["using", !parent!.parent && "topLevelUsing", node.kind !== "using" && awaitAt(place)];
    case "ForOfStatement":
      return node.await && awaitAt(place);
    case "AwaitExpression":
      return awaitAt(place);
    case "ImportDeclaration":
    case "ExportAllDeclaration":
    case "ExportNamedDeclaration":
    case "ExportDefaultDeclaration":
    case "TSExternalModuleReference":
    case "TSExportAssignment":
      return parent!.node.type !== "TSModuleBlock" && "modules";
    case "ExportNamespaceSpecifier":
      return "namespaceExport";
    case "Import":
    case "ImportExpression":
      return "importCall";
    case "MetaProperty":
      return node.meta.name === "import" && "importMeta";
    case "AssignmentExpression":
      return isGlobalReact(node.left) && "ownReact";
    default:
      return node.type === "CallExpression" && isMember(node.callee, ...HOISTED) && "mocks";
  }
}

const isGlobalReact = (node: t.Node): boolean =>
  isMember(node, "React") && isName(unwrap(node.object), "globalThis", "global", "window", "self");

function importedBy(node: t.Node): string | undefined {
  const { source, importKind, exportKind } = node as t.ImportDeclaration & { exportKind?: string };
  const isCall = node.type === "CallExpression" && node.callee.type === "Import";
  const specifier = isCall ? node.arguments[0] : source;
  const isOfTypes = (importKind ?? exportKind) === "type";
  return specifier?.type === "StringLiteral" && !isOfTypes ? specifier.value : undefined;
}

const isType = (node: t.Node): boolean =>
  TYPES.includes(((node as t.ExportNamedDeclaration).declaration ?? node).type);

const isAmbient = (node: t.Node): boolean => "declare" in node && node.declare === true;

function isWithin({ parent }: Place, test: (node: t.Node) => boolean): boolean {
  while (parent && !test(parent.node)) parent = parent.parent;
  return parent !== undefined;
}

const awaitAt = (place: Place): Found =>
  !isWithin(place, (node) => "params" in node) && "topLevelAwait";

export const isName = (node: t.Node | null | undefined, ...names: string[]): boolean =>
  node?.type === "Identifier" && names.includes(node.name);

/** True for `anything.name`. */
export const isMember = (node: t.Node, ...names: string[]): node is t.MemberExpression =>
  node.type === "MemberExpression" && !node.computed && isName(node.property, ...names);
