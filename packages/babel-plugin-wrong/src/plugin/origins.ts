/** Follows a name back through its binding, to the module or the global that it came from. */
import type * as t from "@babel/types";
import type { Place } from "./places";
import type { Scope } from "./bindings";
import { isImportMeta, isMember, keyName, lastName, rootOf, unwrap } from "./syntax";

export interface NameOrigin {
  /** Absent for a global. */
  module?: string;
  /** The properties that lead from the module, or from the global object, to the value. */
  keys: string[];
  /** The import, or the variable with a `require`, that loaded the module. */
  importer?: Place;
}

/** Ends `var a = b, b = a`. */
const MAX_ALIASES = 8;

export function originOf(expression: t.Node, scope: Scope, aliases = 0): NameOrigin | undefined {
  const node = unwrap(expression);
  if (isMember(node)) {
    const key = lastName(node);
    if (key === "vitest" && isImportMeta(unwrap(node.object))) return { module: key, keys: [] };
    return key === undefined ? undefined : within(originOf(node.object, scope, aliases), key);
  }
  if (node.type !== "Identifier") return moduleOf(requiredBy(node));

  const binding = scope.find(node.name);
  if (!binding || isAmbient(binding.declaration)) return { keys: [node.name] };
  const { declaration, isReassigned } = binding;
  const isImport = declaration.parent!.node.type === "ImportDeclaration";
  if ((isReassigned && !isImport) || aliases >= MAX_ALIASES) return undefined;
  return originOfDeclared(node.name, declaration, aliases + 1);
}

function originOfDeclared(name: string, place: Place, aliases: number): NameOrigin | undefined {
  const { node } = place;
  const parent = place.parent!.node;
  const imported = parent.type === "ImportDeclaration" ? moduleOf(parent.source, place) : undefined;
  switch (node.type) {
    case "ImportSpecifier":
      return within(imported, keyName(node.imported, false));
    case "ImportDefaultSpecifier":
    case "ImportNamespaceSpecifier":
      return imported;
    case "TSImportEqualsDeclaration":
      return node.moduleReference.type === "TSExternalModuleReference"
        ? moduleOf(node.moduleReference.expression, place)
        : undefined;
    case "VariableDeclarator": {
      if (!node.init) return undefined;
      const init = unwrap(node.init);
      if (init.type === "AwaitExpression") {
        return pick(name, node.id, moduleOf(importedBy(unwrap(init.argument))));
      }
      const origin = pick(name, node.id, originOf(init, place.scope, aliases));
      const requires = requiredBy(rootOf(init)) !== undefined;
      return origin && requires ? { ...origin, importer: place } : origin;
    }
    default:
      return undefined;
  }
}

/** The part of `whole` that a pattern gives to `name`. */
function pick(
  name: string,
  pattern: t.Node,
  whole: NameOrigin | undefined,
): NameOrigin | undefined {
  if (pattern.type === "Identifier") return pattern.name === name ? whole : undefined;
  if (pattern.type !== "ObjectPattern") return undefined;
  for (const entry of pattern.properties) {
    if (entry.type !== "ObjectProperty") continue;
    const found = pick(name, entry.value, within(whole, keyName(entry.key, entry.computed)));
    if (found) return found;
  }
  return undefined;
}

function within(origin: NameOrigin | undefined, key: string | undefined): NameOrigin | undefined {
  if (!origin || key === undefined) return undefined;
  const isDefaultExport = key === "default" && origin.keys.length === 0;
  return isDefaultExport ? origin : { ...origin, keys: [...origin.keys, key] };
}

function moduleOf(source: t.Node | undefined, importer?: Place): NameOrigin | undefined {
  return source?.type === "StringLiteral"
    ? { module: source.value, keys: [], importer }
    : undefined;
}

/** The argument of `require(…)` or `jest.requireActual(…)`. */
function requiredBy(node: t.Node): t.Node | undefined {
  if (node.type !== "CallExpression") return undefined;
  const callee = unwrap(node.callee);
  const requires = lastName(callee) === (isMember(callee) ? "requireActual" : "require");
  return requires ? node.arguments[0] : undefined;
}

/** The argument of `import(…)`, which Babel 7 parses as a call. */
function importedBy(node: t.Node): t.Node | undefined {
  if (node.type === "ImportExpression") return node.source;
  const imports = node.type === "CallExpression" && node.callee.type === "Import";
  return imports ? node.arguments[0] : undefined;
}

/** `declare const assert: …` describes a global, and binds nothing. */
function isAmbient({ node, parent }: Place): boolean {
  const declaration = node.type === "VariableDeclarator" ? parent!.node : node;
  return "declare" in declaration && declaration.declare === true;
}
