/** A record of the tree as it was parsed, by which the plugin's edits are found afterwards. */
import * as t from "@babel/types";

export type Children = t.Node | (t.Node | null)[] | null | undefined;

export const childrenAt = (node: t.Node, key: string): Children =>
  (node as unknown as Record<string, Children>)[key];

export const keysOf = (node: t.Node): readonly string[] => t.VISITOR_KEYS[node.type] ?? [];

interface Entry {
  parent: t.Node | undefined;
  /** A shallow copy of the node, with lists of its own. */
  was: t.Node;
}

export class OriginalTree {
  private readonly entries = new Map<t.Node, Entry>();
  /** The nodes that were edited, and every node around them. */
  private readonly touched = new Set<t.Node>();

  constructor(root: t.Node) {
    const todo: [t.Node, t.Node | undefined][] = [[root, undefined]];
    for (let next = todo.pop(); next; next = todo.pop()) {
      const [node, parent] = next;
      const was = { ...node };
      this.entries.set(node, { parent, was });
      for (const key of keysOf(node)) {
        const children = childrenAt(node, key);
        if (Array.isArray(children)) {
          Object.assign(was, { [key]: [...children] });
          for (const child of children) if (child) todo.push([child, node]);
        } else if (children) {
          todo.push([children, node]);
        }
      }
    }
  }

  /** Compares the tree with the record. Returns whether anything has changed. */
  findEdits(): boolean {
    for (const [node, { was }] of this.entries) {
      const isSame = (key: string): boolean => areSame(childrenAt(was, key), childrenAt(node, key));
      if (node.type === was.type && keysOf(node).every(isSame)) continue;
      for (let at: t.Node | undefined = node; at && !this.touched.has(at); at = this.parentOf(at)) {
        this.touched.add(at);
      }
    }
    return this.touched.size > 0;
  }

  /** The node as it was parsed. A node that the plugin made has no such past. */
  was(node: t.Node): t.Node | undefined {
    return this.entries.get(node)?.was;
  }

  parentOf(node: t.Node): t.Node | undefined {
    return this.entries.get(node)?.parent;
  }

  /** The nodes that were edited or hold an edit, as they were parsed. */
  edited(): t.Node[] {
    return Array.from(this.touched, (node) => this.was(node)!);
  }

  isUntouched(node: t.Node): boolean {
    return this.entries.has(node) && !this.touched.has(node);
  }
}

function areSame(before: Children, after: Children): boolean {
  if (!Array.isArray(before) || !Array.isArray(after)) return (before ?? null) === (after ?? null);
  return before.length === after.length && before.every((child, at) => child === after[at]);
}
