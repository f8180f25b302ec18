/** One read-only walk: finds the assertions, and settles every question of scope before any edit. */
import type { NodePath } from "@babel/core";
import type * as t from "@babel/types";
import { calleeOf, MATCHER, roleOf, type Callee, type Role } from "./callees";
import type { Options } from "./options";
import { originOf, type NameOrigin } from "./origins";
import { isBuiltInNamespace, type Names } from "./policy";
import { isFunctionLiteral, isMember, isPlainMember, isWrapper, unwrap } from "./syntax";

export interface Assertion {
  call: NodePath<t.CallExpression>;
  callee: Callee;
  importer: NameOrigin["importer"];
}

export interface Findings extends Names {
  /** Outermost first. */
  assertions: Map<t.Node, Assertion>;
  roles: Map<t.Node, Role>;
  /** The paths of the functions inside assertions. */
  functions: Map<t.Node, NodePath>;
}

/** A node's way up the tree. Babel's paths cost far more, so they are made on demand. */
interface Place {
  node: t.Node;
  parent?: Place;
  key: string;
  index?: number;
  inAssertion: boolean;
  path?: NodePath;
  /** Babel makes the paths of a whole list at once, so each list is asked for only once. */
  children?: Record<string, NodePath | NodePath[]>;
}

export function findAssertions(
  program: NodePath<t.Program>,
  options: Required<Options>,
  childKeys: Record<string, readonly string[]>,
): Findings {
  const findings: Findings = {
    assertions: new Map(),
    roles: new Map(),
    functions: new Map(),
    globals: new Set(),
    staticNames: new Set(),
  };
  const todo: Place[] = [{ node: program.node, key: "", inAssertion: false, path: program }];

  for (let parent = todo.pop(); parent; parent = todo.pop()) {
    inspect(parent, findings, options);
    const { node, inAssertion } = parent;
    const keys = childKeys[node.type] ?? [];
    for (let at = keys.length; at--;) {
      const key = keys[at]!;
      const child = (node as unknown as Record<string, t.Node | (t.Node | null)[] | null>)[key];
      if (Array.isArray(child)) {
        for (let index = child.length; index--;) {
          const element = child[index];
          if (element) todo.push({ node: element, parent, key, index, inAssertion });
        }
      } else if (child) {
        todo.push({ node: child, parent, key, index: undefined, inAssertion });
      }
    }
  }
  return findings;
}

function inspect(place: Place, findings: Findings, options: Required<Options>): void {
  const { node } = place;
  if (node.type === "CallExpression") return inspectCall(place, findings, options);

  const staticName = staticNameOf(node, place.parent?.node);
  if (staticName?.type === "Identifier") findings.staticNames.add(staticName.name);
  if (!place.inAssertion) return;

  if (isFunctionLiteral(node)) findings.functions.set(node, pathOf(place));
  const name = possibleGlobalIn(node);
  if (name && !pathOf(place).scope.getBinding(name.name)) findings.globals.add(name);
}

function inspectCall(place: Place, findings: Findings, options: Required<Options>): void {
  const call = pathOf(place) as NodePath<t.CallExpression>;
  const origin = originOf(call.node.callee, call.scope);
  if (!origin) return;
  const callee = calleeOf(origin, options);
  if (callee) {
    findings.assertions.set(call.node, { call, callee, importer: origin.importer });
    place.inAssertion = true;
    return;
  }

  const role = roleOf(origin);
  if (role) findings.roles.set(call.node, role);
  // In a claim, the claim's report has the parts. In another `expect`, the message is under test.
  if (role !== "expect" || !options.explainExpect || place.inAssertion) return;
  place.inAssertion = true;
  const matcher = matcherAfter(place);
  if (matcher) {
    findings.assertions.set(matcher.node, { call: matcher, callee: MATCHER, importer: undefined });
  }
}

/** From the `expect(…)` of `expect(…).not.toBe(…)`, to the whole. */
function matcherAfter(expect: Place): NodePath<t.CallExpression> | undefined {
  let place = expect;
  while (isWrapper(place.parent!.node) || isPlainMember(place.parent!.node)) place = place.parent!;
  const isCalled = place.parent!.node.type === "CallExpression" && place.key === "callee";
  return isCalled && isPlainMember(unwrap(place.node))
    ? (pathOf(place.parent!) as NodePath<t.CallExpression>)
    : undefined;
}

/** The name that a node declares, when that name may have no value at run time. */
function staticNameOf(node: t.Node, parent: t.Node | undefined): t.Node | null | undefined {
  switch (node.type) {
    case "ImportNamespaceSpecifier":
      return node.local;
    case "TSEnumDeclaration":
    case "TSModuleDeclaration":
    case "TSImportEqualsDeclaration":
      return node.id;
    case "TSDeclareFunction":
    case "ClassDeclaration":
      return node.declare ? node.id : undefined;
    case "VariableDeclarator":
      return (parent as t.VariableDeclaration).declare ? node.id : undefined;
    default:
      return undefined;
  }
}

/** The `x` of `typeof x` and the `Math` of `Math.PI`: the policy asks whether they are bound. */
function possibleGlobalIn(node: t.Node): t.Identifier | undefined {
  if (node.type === "UnaryExpression" && node.operator === "typeof") {
    const operand = unwrap(node.argument);
    return operand.type === "Identifier" ? operand : undefined;
  }
  if (!isMember(node)) return undefined;
  const object = unwrap(node.object);
  return object.type === "Identifier" && isBuiltInNamespace(object.name) ? object : undefined;
}

function pathOf(place: Place): NodePath {
  if (place.path) return place.path;
  const { parent, key, index } = place as Required<Place>;
  const found = ((parent.children ??= {})[key] ??= pathOf(parent).get(key));
  return (place.path = Array.isArray(found) ? found[index]! : found);
}
