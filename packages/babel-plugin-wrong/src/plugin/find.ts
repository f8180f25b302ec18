/** Finds the assertions, and settles every question of scope before any edit. */
import type * as t from "@babel/types";
import type { Binding } from "./bindings";
import { calleeOf, MATCHER, roleOf, type Callee, type Role } from "./callees";
import type { Options } from "./options";
import { originOf, type NameOrigin } from "./origins";
import { keepPath, type Place } from "./places";
import { isBuiltInNamespace, kindOf, type Names } from "./policy";
import { isFunctionLiteral, isMember, isPlainMember, isWrapper, unwrap } from "./syntax";

export interface Assertion {
  call: Place<t.CallExpression>;
  callee: Callee;
  importer: NameOrigin["importer"];
}

export interface Findings extends Names {
  /** Outermost first. */
  assertions: Map<t.Node, Assertion>;
  roles: Map<t.Node, Role>;
  /** The names inside assertions whose variable holds what a call gave. */
  results: Set<t.Node>;
  /** The functions inside assertions. */
  functions: Map<t.Node, Place>;
}

export function findAssertions(places: Place[], options: Required<Options>): Findings {
  const findings: Findings = {
    assertions: new Map(),
    roles: new Map(),
    results: new Set(),
    functions: new Map(),
    globals: new Set(),
    staticNames: new Set(),
  };
  const inAssertions = new Set<Place | undefined>();

  for (const place of places) {
    const { node, parent } = place;
    const isInside = inAssertions.has(parent);
    if (node.type === "CallExpression") {
      const assertion = inspectCall(place as Call, isInside, findings, options);
      if (isInside || assertion) inAssertions.add(place).add(assertion ?? place);
      continue;
    }
    const staticName = staticNameOf(node, parent?.node);
    if (staticName?.type === "Identifier") findings.staticNames.add(staticName.name);
    if (!isInside) continue;
    if (node.type === "Identifier") {
      if (holdsResult(place.scope.find(node.name))) findings.results.add(node);
      continue;
    }

    inAssertions.add(place);
    if (isFunctionLiteral(node)) {
      keepPath(place);
      findings.functions.set(node, place);
    }
    const name = possibleGlobalIn(node);
    if (name && !place.scope.find(name.name)) findings.globals.add(name);
  }
  return findings;
}

type Call = Place<t.CallExpression>;

/** Returns the call whose arguments may be recorded: this one, or the matcher after an `expect`. */
function inspectCall(
  call: Call,
  isInAssertion: boolean,
  findings: Findings,
  options: Required<Options>,
): Call | undefined {
  const origin = originOf(call.node.callee, call.scope);
  if (!origin) return undefined;
  const callee = calleeOf(origin, options);
  if (callee) {
    add({ call, callee, importer: origin.importer }, findings);
    return call;
  }

  const role = roleOf(origin);
  if (role) findings.roles.set(call.node, role);
  // In a claim, the claim's report has the parts. In another `expect`, the message is under test.
  if (role !== "expect" || !options.explainExpect || isInAssertion) return undefined;
  const matcher = matcherAfter(call);
  if (matcher) add({ call: matcher, callee: MATCHER, importer: undefined }, findings);
  return matcher ?? call;
}

function add(assertion: Assertion, { assertions }: Findings): void {
  keepPath(assertion.call);
  if (assertion.importer) keepPath(assertion.importer);
  assertions.set(assertion.call.node, assertion);
}

/** From the `expect(…)` of `expect(…).not.toBe(…)`, to the whole. */
function matcherAfter(expect: Place): Call | undefined {
  let place = expect;
  while (isWrapper(place.parent!.node) || isPlainMember(place.parent!.node)) place = place.parent!;
  const isCalled = place.parent!.node.type === "CallExpression" && place.key === "callee";
  return isCalled && isPlainMember(unwrap(place.node)) ? (place.parent as Call) : undefined;
}

/** True for the `user` of `const user = load()`. A module is no such thing, nor an instance. */
function holdsResult(binding: Binding | undefined): boolean {
  if (!binding || binding.isReassigned) return false;
  const { node, scope } = binding.declaration;
  if (node.type !== "VariableDeclarator" || node.id.type !== "Identifier" || !node.init)
    return false;
  const init = unwrap(node.init);
  return kindOf(init) === "call" && init.type !== "NewExpression" && !originOf(init, scope);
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
