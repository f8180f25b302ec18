/** A node's way up the tree. Babel's paths cost far more, so they are made on demand. */
import type { NodePath } from "@babel/core";
import type * as t from "@babel/types";
import { noteNames, Scope, scopeOfChild } from "./bindings";
import { heldBy } from "./syntax";

export interface Place<Node extends t.Node = t.Node> {
  node: Node;
  parent: Place | undefined;
  /** The parent's property that holds the node, and its position if that is a list. */
  key: string;
  index: number | undefined;
  /** Where the names in this node are looked up. */
  scope: Scope;
  /** Absent where Babel is not the compiler, and until `keepPath` has asked for it. */
  path: NodePath | undefined;
  /** Babel makes the paths of a whole list at once, so each list is asked for only once. */
  paths: Record<string, NodePath | NodePath[]> | undefined;
}

/** The properties of a node that may hold its children. */
export type KeysOf = (node: t.Node) => readonly string[];

const isNode = (value: unknown): value is t.Node =>
  typeof value === "object" && value !== null && "type" in value;

/** Every node's place, outermost first. It does not recurse, so no depth is too great. */
export function placesIn(program: t.Program, keysOf: KeysOf, path?: NodePath): Place[] {
  const places: Place[] = [];
  const todo = [placeOf(program, undefined, "", undefined, new Scope())];
  todo[0]!.path = path;

  for (let parent = todo.pop(); parent; parent = todo.pop()) {
    places.push(parent);
    const inner = noteNames(parent);
    const keys = keysOf(parent.node);
    for (let at = keys.length; at--;) {
      const key = keys[at]!;
      const child = heldBy(parent.node, key);
      if (typeof child !== "object") continue;
      const scope = scopeOfChild(parent, key, inner);
      if (Array.isArray(child)) {
        for (let index = child.length; index--;) {
          const element: unknown = child[index];
          if (isNode(element)) todo.push(placeOf(element, parent, key, index, scope));
        }
      } else if (isNode(child)) {
        todo.push(placeOf(child, parent, key, undefined, scope));
      }
    }
  }
  return places;
}

const placeOf = (
  node: t.Node,
  parent: Place | undefined,
  key: string,
  index: number | undefined,
  scope: Scope,
): Place => ({ node, parent, key, index, scope, path: undefined, paths: undefined });

/** Gives a place, and those around it, their paths. After an edit they could not be found. */
export function keepPath(place: Place): void {
  const missing: Place[] = [];
  for (let at: Place | undefined = place; !at.path; at = at.parent) {
    if (!at.parent) return;
    missing.push(at);
  }
  for (const each of missing.reverse()) {
    const { parent, key, index } = each as Place & { parent: Place };
    const found = ((parent.paths ??= {})[key] ??= parent.path!.get(key));
    each.path = Array.isArray(found) ? found[index!] : found;
  }
}
