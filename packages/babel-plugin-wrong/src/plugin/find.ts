/** Finds the assertions, and settles every question of scope before any edit. */
import type * as t from "@babel/types";
import { calleeOf, MATCHER, roleOf, type Callee, type Role } from "./callees";
import type { Options } from "./options";
import { originOf, type NameOrigin } from "./origins";
import { keepPath, type Place } from "./places";
import { isBuiltInNamespace, type Names } from "./policy";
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
  /** The functions inside assertions. */
  functions: Map<t.Node, Place>;
}

export function findAssertions(places: Place[], options: Required<Options>): Findings {
  const findings: Findings = {
    assertions: new Map(),
    roles: new Map(),
    functions: new Map(),
    globals: new Set(),
    staticNames: new Set(),
  };
  const inAssertions = new Set<Place | undefined>();

  for (const place of places) {
    const { node, parent } = place;
    const isInside = inAssertions.has(parent);
    if (node.type === "CallExpression") {
      const isAssertion = inspectCall(place as Call, isInside, findings, options);
      if (isInside || isAssertion) inAssertions.add(place);
      continue;
    }
    const staticName = staticNameOf(node, parent?.node);
    if (staticName?.type === "Identifier") findings.staticNames.add(staticName.name);
    if (!isInside || node.type === "Identifier") continue;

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

/** Returns whether what is inside the call may be recorded. */
function inspectCall(
  call: Call,
  isInAssertion: boolean,
  findings: Findings,
  options: Required<Options>,
): boolean {
  const origin = originOf(call.node.callee, call.scope);
  if (!origin) return false;
  const callee = calleeOf(origin, options);
  if (callee) {
    add({ call, callee, importer: origin.importer }, findings);
    return true;
  }

  const role = roleOf(origin);
  if (role) findings.roles.set(call.node, role);
  // In a claim, the claim's report has the parts. In another `expect`, the message is under test.
  if (role !== "expect" || !options.explainExpect || isInAssertion) return false;
  const matcher = matcherAfter(call);
  if (matcher) add({ call: matcher, callee: MATCHER, importer: undefined }, findings);
  return true;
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
