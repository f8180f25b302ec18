/** A snapshot of the tree as it was parsed. Comparing with it afterwards finds the plugin's edits. */
import type * as t from "@babel/types";
import type { Place } from "../plugin/places";
import { TRIED } from "../plugin/statements";
import { heldBy } from "../plugin/syntax";

/** For each type of node, the list that the plugin may add items to. */
const GROWING = new Map([
  ["ArrowFunctionExpression", "params"],
  ["FunctionExpression", "params"],
  ["CallExpression", "arguments"],
  ["BlockStatement", "body"],
  ["Program", "body"],
  ["StaticBlock", "body"],
  ["TSModuleBlock", "body"],
  ["SwitchCase", "consequent"],
]);

export interface Entry {
  node: t.Node;
  key: string;
  index: number | undefined;
  parent: Entry | undefined;
  children: Entry[];
  /** The key of that list, and its length as parsed. */
  listKey: string | undefined;
  length: number;
  /** True if the node was edited, or holds one that was. */
  isTouched: boolean;
}

export class OriginalTree {
  readonly root: Entry;
  /** A node that the plugin made has no entry. */
  readonly entries = new Map<t.Node, Entry>();

  constructor(places: Place[]) {
    for (const { node, key, index, parent: outer } of places) {
      const parent = outer && this.entries.get(outer.node);
      const listKey = GROWING.get(node.type);
      const length = listKey ? (heldBy(node, listKey) as t.Node[]).length : 0;
      const entry = { node, key, index, parent, children: [], listKey, length, isTouched: false };
      parent?.children.push(entry);
      this.entries.set(node, entry);
    }
    this.root = this.entries.get(places[0]!.node)!;
  }

  /** Compares the tree with the snapshot. Returns the nodes that were edited or hold an edit. */
  findEdits(): Entry[] {
    const touched: Entry[] = [];
    for (const entry of this.entries.values()) {
      const isReplaced = entry.parent && replacementOf(entry) !== entry.node;
      let at = growthOf(entry) !== 0 ? entry : isReplaced ? entry.parent : undefined;
      for (; at && !at.isTouched; at = at.parent) {
        at.isTouched = true;
        touched.push(at);
      }
    }
    return touched;
  }
}

/** The child that was parsed under a key that holds one node. */
export const childAt = ({ children }: Entry, key: string): t.Node =>
  children.find((child) => child.key === key)!.node;

/** The list that the plugin may add to, after the edits. */
export const listOf = ({ node, listKey }: Entry): t.Node[] => heldBy(node, listKey!) as t.Node[];

export const growthOf = (entry: Entry): number =>
  entry.listKey ? listOf(entry).length - entry.length : 0;

export const holdsStatements = ({ listKey }: Entry): boolean =>
  listKey === "body" || listKey === "consequent";

/** The node itself, or what the plugin put in its position. A statement is never replaced. */
export function replacementOf({ node, parent, key, index }: Entry): t.Node | undefined {
  if (TRIED.has(node) || (key === parent!.listKey && holdsStatements(parent!))) return node;
  const held = heldBy(parent!.node, key);
  return index === undefined ? (held as t.Node) : (held as t.Node[])[index];
}
