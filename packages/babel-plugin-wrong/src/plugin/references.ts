/**
 * Babel notes the path of each use of a variable before any plugin runs, and plugins such as
 * babel-plugin-lodash replace an import's uses through those paths. The rewrite moves the nodes.
 */
import type { NodePath } from "@babel/core";
import type * as t from "@babel/types";
import { placesIn, type KeysOf } from "./places";
import { heldBy } from "./syntax";

/**
 * Makes the paths to the uses of the file's imports and top-level variables write where their nodes
 * now are. Each keeps its parent as written: in `(r[2] = _).map`, that of `_` is still the member,
 * which a plugin would not find after `scope.crawl()`.
 */
export function followMovedNodes(program: NodePath<t.Program>, keysOf: KeysOf): void {
  const moved = new Map<t.Node, NodePath>();
  for (const { referencePaths } of Object.values(program.scope.bindings)) {
    for (let path of referencePaths) {
      for (; path.parentPath; path = path.parentPath) if (isMoved(path)) moved.set(path.node, path);
    }
  }
  if (moved.size === 0) return;
  for (const { node, parent, key, index } of placesIn(program.node, keysOf)) {
    const path = moved.get(node);
    if (!path) continue;
    const container = index === undefined ? parent!.node : heldBy(parent!.node, key);
    // With a `listKey`, Babel would look for the node in that list of its parent.
    Object.assign(path, { container, key: index ?? key, listKey: undefined });
  }
}

function isMoved(path: NodePath): boolean {
  const { node, parent, listKey, key } = path;
  // A statement may move down its list, where Babel finds it again.
  if (!node || (listKey && path.isStatement())) return false;
  const held = heldBy(parent, listKey ?? (key as string));
  return (Array.isArray(held) ? held[key as number] : held) !== node;
}
