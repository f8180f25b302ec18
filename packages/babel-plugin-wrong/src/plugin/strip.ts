/** The `strip` option: finds the claims to take out, and the imports that only they needed. */
import type * as t from "@babel/types";
import { namesIn, type Binding } from "./bindings";
import { OWN_MODULES } from "./options";
import { originOf } from "./origins";
import type { Place } from "./places";
import type { Unedited } from "./source";
import { isWrapper } from "./syntax";

const VALUE_IS_USED =
  "Wrong: strip cannot remove this assertion, because its value is used. Make it a statement of " +
  "its own. In an arrow function, put braces around it.";

/**
 * Returns statements and import specifiers, which are to go, and calls, which are to become `0`.
 * None is inside another.
 */
export function cutsIn(places: Place[], source: Unedited): Place[] {
  const cuts = new Set<Place>();
  for (const { call, callee } of source.findings.assertions.values()) {
    if (!callee.isStrippable || isWithin(call, (place) => cuts.has(place))) continue;
    if (!isDiscarded(call)) throw source.errorAt(call, VALUE_IS_USED);
    cuts.add(statementOf(call) ?? call);
  }
  if (cuts.size === 0) return [];
  const kept = places.filter((each) => !isWithin(each, (place) => cuts.has(place)));
  return [...cuts, ...unusedImports(kept, [...OWN_MODULES, ...source.options.modules])];
}

function isWithin(inner: Place, test: (place: Place) => boolean): boolean {
  let place: Place | undefined = inner;
  while (place && !test(place)) place = place.parent;
  return place !== undefined;
}

const isVoid = (node: t.Node): boolean =>
  node.type === "UnaryExpression" && node.operator === "void";

const passesOn = (node: t.Node): boolean => isWrapper(node) || node.type === "AwaitExpression";

/** The statement that is only this call, with any `await` or `void`. */
function statementOf(call: Place): Place | undefined {
  let place = call.parent!;
  while (passesOn(place.node) || isVoid(place.node)) place = place.parent!;
  return place.node.type === "ExpressionStatement" ? place : undefined;
}

/** True for the calls in `DEV && assert(a);` and in `(assert(a), b)`. */
function isDiscarded(call: Place): boolean {
  for (let place = call; ; place = place.parent!) {
    const { node } = place.parent!;
    if (node.type === "ExpressionStatement" || isVoid(node)) return true;
    if (node.type === "SequenceExpression" && place.node !== node.expressions.at(-1)) return true;
    const isValueOfParent =
      passesOn(node) ||
      node.type === "SequenceExpression" ||
      (node.type === "LogicalExpression" && place.key === "right") ||
      (node.type === "ConditionalExpression" && place.key !== "test");
    if (!isValueOfParent) return false;
  }
}

function unusedImports(places: Place[], modules: string[]): Place[] {
  const used = new Set(places.map(bindingUsedAt));
  const isUnused = (name: string, { scope }: Place): boolean =>
    !used.has(scope.find(name)) &&
    modules.includes(originOf({ type: "Identifier", name }, scope)?.module ?? "");

  const cuts = new Set<Place | undefined>();
  for (const place of places) {
    const names = cuts.has(place.parent) ? [] : namesDeclaredAt(place);
    if (names.length > 0 && names.every((name) => isUnused(name, place))) cuts.add(place);
  }
  return [...cuts] as Place[];
}

function namesDeclaredAt({ node, index, parent }: Place): string[] {
  // Otherwise it is exported, or the head of a loop.
  if (index === undefined || !parent) return [];
  switch (node.type) {
    case "ImportDeclaration":
      return node.specifiers.map(({ local }) => local.name);
    case "ImportSpecifier":
      return [node.local.name];
    case "TSImportEqualsDeclaration":
      return node.isExport ? [] : [node.id.name];
    case "VariableDeclaration":
      return node.declarations.flatMap(({ id }) => namesIn(id));
    default:
      return [];
  }
}

function bindingUsedAt(place: Place): Binding | undefined {
  const { node, key, scope } = place;
  if (node.type !== "Identifier" && node.type !== "JSXIdentifier") return undefined;
  const { computed } = place.parent!.node as { computed?: boolean };
  if ((key === "key" || key === "property") && !computed) return undefined;
  const binding = scope.find(node.name);
  return isWithin(place, (each) => each === binding?.declaration) ? undefined : binding;
}
