/** Walks a syntax tree without Babel's traversal, which is slow to load and to run. */
import type * as t from "@babel/types";

export interface Place {
  node: t.Node;
  /** The property of the parent that holds the node. */
  key?: string;
  parent?: Place;
  depth: number;
}

/** Visits every node, in no set order. It does not recurse, so no depth is too great. */
export function walk(root: t.Node, visit: (place: Place) => void): void {
  const pending: Place[] = [{ node: root, depth: 0 }];
  for (let parent; (parent = pending.pop());) {
    visit(parent);
    const depth = parent.depth + 1;
    for (const key in parent.node) {
      const value = parent.node[key as keyof t.Node] as unknown;
      if (isNode(value)) pending.push({ node: value, key, parent, depth });
      else if (Array.isArray(value)) {
        for (const node of value) if (isNode(node)) pending.push({ node, key, parent, depth });
      }
    }
  }
}

const isNode = (value: unknown): value is t.Node =>
  typeof value === "object" && value !== null && "type" in value;

export const isName = (node: t.Node | null | undefined, ...names: string[]): boolean =>
  node?.type === "Identifier" && names.includes(node.name);

/** True for `anything.name`. */
export const isMember = (node: t.Node, ...names: string[]): node is t.MemberExpression =>
  node.type === "MemberExpression" && !node.computed && isName(node.property, ...names);
