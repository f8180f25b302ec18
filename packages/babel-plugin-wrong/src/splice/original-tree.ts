/** A record of the tree as it was parsed, by which the plugin's edits are found afterwards. */
import type * as t from "@babel/types";
import type { Place } from "../plugin/places";
import { heldBy } from "../plugin/syntax";

/** The one list of each kind of node that the plugin may add to. */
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
  /** The key of the node's growing list, and the length that it had. */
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

  /** Compares the tree with the record. Returns the nodes that were edited or hold an edit. */
  findEdits(): Entry[] {
    const touched: Entry[] = [];
    for (const entry of this.entries.values()) {
      const isReplaced = entry.parent && nowAt(entry) !== entry.node;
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

/** The node's growing list, after the edits. */
export const listOf = ({ node, listKey }: Entry): t.Node[] => heldBy(node, listKey!) as t.Node[];

export const growthOf = (entry: Entry): number =>
  entry.listKey ? listOf(entry).length - entry.length : 0;

export const holdsStatements = ({ listKey }: Entry): boolean =>
  listKey === "body" || listKey === "consequent";

/** What stands in a node's place after the edits. A statement may move down, but is never replaced. */
export function nowAt({ node, parent, key, index }: Entry): t.Node | undefined {
  if (key === parent!.listKey && holdsStatements(parent!)) return node;
  const held = heldBy(parent!.node, key);
  return index === undefined ? (held as t.Node) : (held as t.Node[])[index];
}
