/** Deep equality. It keeps its own stack, so nesting has no limit, and it takes linear time. */
import { isObject, isProxy } from "../shared/platform";
import { builtInState, hidesState, platformState, shownState, type Read } from "./inner-state";
import {
  entriesOf,
  haveSameClass,
  domNodeOf,
  isEnumerable,
  isMatcher,
  isPlain,
  keysOf,
  kindOf,
  membersOf,
  sizeOf,
  type ValueKind,
  type Matcher,
} from "./kinds";
import { pairUp } from "./pairing";

const { is } = Object;

/** Stands for what a report may not look at. It is equal to everything. */
export const UNSEEN = Symbol("unseen");

export class Comparer {
  /** Pairs that are being compared, or were found equal. Meeting one again proves nothing new. */
  private readonly assumed = new Map<object, object | Set<object>>();
  /** While a pairing is on trial, the assumptions to withdraw if it fails. */
  private trail: [object, object][] | undefined;
  /** Pairs still to compare, flat. */
  private todo: unknown[] = [];

  /** With `readQuietly`, no getter, trap or method of the values is run, but for matchers. */
  constructor(private readonly readQuietly?: Read) {}

  readonly read: Read = (object, key) =>
    this.readQuietly ? this.readQuietly(object, key) : object[key as keyof object];

  get isQuiet(): boolean {
    return this.readQuietly !== undefined;
  }

  equal(first: unknown, second: unknown): boolean {
    const { todo: outerTodo, trail: outerTrail } = this;
    const todo = (this.todo = [first, second]);
    const isTrial = this.assumed.size > 0 || this.isQuiet;
    const trail = (this.trail = isTrial ? (outerTrail ?? []) : undefined);
    const kept = trail?.length ?? 0;

    let isEqual = true;
    while (isEqual && todo.length > 0) {
      const right = todo.pop();
      isEqual = this.step(todo.pop(), right);
    }
    if (!isEqual && trail) for (const pair of trail.splice(kept)) this.withdraw(...pair);
    this.todo = outerTodo;
    this.trail = outerTrail;
    return isEqual;
  }

  /** Compares one level, and queues what is below it. */
  private step(a: unknown, b: unknown): boolean {
    if (is(a, b) || a === UNSEEN || b === UNSEEN) return true;
    if (this.isQuiet && (isProxy(a) || isProxy(b))) return isObject(a) && isObject(b);
    const isMatching = isMatcher(a);
    if (isMatching !== isMatcher(b)) {
      const [matcher, matched] = isMatching ? [a, b] : [b, a];
      return Boolean((matcher as Matcher).asymmetricMatch(matched));
    }
    if (!isObject(a) || !isObject(b)) return false;
    if (this.isAssumed(a, b)) return true;

    const kind = kindOf(a);
    if (kind !== kindOf(b) || !haveSameClass(a, b)) return false;
    if (kind === "map" || kind === "set") {
      // Pairing may try members at once, and they may lead back here.
      this.assume(a, b);
      return this.compareMembers(a, b, kind) && this.compareKeys(a, b);
    }
    const waiting = this.todo.length;
    if (!this.compareContents(a, b, kind)) return false;
    if (this.todo.length > waiting) this.assume(a, b);
    return true;
  }

  private compareContents(a: object, b: object, kind: ValueKind): boolean {
    switch (kind) {
      case "function":
      case "sealed":
        return false;
      case "array":
        return this.compareArrays(a as unknown[], b as unknown[]);
      case "typed array":
        return compareTypedArrays(a as Uint8Array, b as Uint8Array);
      case "object":
        return this.compareObjects(a, b);
      default: {
        const state = (value: object): unknown => builtInState(value, kind, this.read);
        return this.queue(state(a), state(b)) && this.compareKeys(a, b);
      }
    }
  }

  private compareArrays(a: unknown[], b: unknown[]): boolean {
    const { length } = a;
    if (length !== b.length) return false;
    let index = 0;
    // At the first hole, the keys take over: a sparse array may be billions long.
    for (; index < length && index in a && index in b; index++) {
      if (!this.queue(this.read(a, index), this.read(b, index))) return false;
    }
    return this.compareKeys(a, b, index);
  }

  private compareObjects(a: object, b: object): boolean {
    if (isPlain(a)) return this.compareKeys(a, b);

    const node = domNodeOf(a);
    if (node) return node.isEqualNode.call(a, b);
    const state = platformState(a);
    if (state !== undefined) return this.queue(state, platformState(b));
    if (this.isQuiet || !hidesState(a) || !hidesState(b)) return this.compareKeys(a, b);
    return this.queue(shownState(a), shownState(b));
  }

  private compareKeys(a: object, b: object, from = 0): boolean {
    const keys = keysOf(a);
    if (keys.length !== keysOf(b).length) return false;
    for (let index = from; index < keys.length; index++) {
      const key = keys[index]!;
      if (!isEnumerable(b, key) || !this.queue(this.read(a, key), this.read(b, key))) return false;
    }
    return true;
  }

  private compareMembers(a: object, b: object, kind: "map" | "set"): boolean {
    if (sizeOf(a, kind) !== sizeOf(b, kind)) return false;
    if (kind === "map") {
      for (const [key, value] of entriesOf(a)) {
        if (isObject(key) || !Map.prototype.has.call(b, key)) continue;
        if (!this.queue(value, Map.prototype.get.call(b, key))) return false;
      }
    }
    const [first, second] = [unshared(a, b, kind), unshared(b, a, kind)];
    if (first.length !== second.length) return false;
    const left = pairUp({ first, second }, this, 1, (x, y) => void this.todo.push(x, y));
    return left.first.length === 0;
  }

  /** Two primitives are settled at once. */
  private queue(a: unknown, b: unknown): boolean {
    if (is(a, b)) return true;
    if (typeof a !== "object" && typeof b !== "object") return a === UNSEEN || b === UNSEEN;
    this.todo.push(a, b);
    return true;
  }

  private isAssumed(a: object, b: object): boolean {
    const partners = this.assumed.get(a);
    return partners === b || (partners instanceof Partners && partners.has(b));
  }

  private assume(a: object, b: object): void {
    const partners = this.assumed.get(a);
    if (partners instanceof Partners) partners.add(b);
    else this.assumed.set(a, partners ? new Partners([partners, b]) : b);
    this.trail?.push([a, b]);
  }

  private withdraw(a: object, b: object): void {
    const partners = this.assumed.get(a);
    if (partners instanceof Partners) partners.delete(b);
    else this.assumed.delete(a);
  }
}

class Partners extends Set<object> {}

/** What must be paired by its contents: a Set's members, or a Map's entries, that a lookup misses. */
export function unshared(collection: object, other: object, kind: "map" | "set"): unknown[] {
  return kind === "set"
    ? [...membersOf(collection)].filter((member) => !Set.prototype.has.call(other, member))
    : [...entriesOf(collection)].filter(
        ([key]) => isObject(key) || !Map.prototype.has.call(other, key),
      );
}

function compareTypedArrays(a: Uint8Array, b: Uint8Array): boolean {
  const length = sizeOf(a, "typed array");
  if (length !== sizeOf(b, "typed array")) return false;
  for (let index = 0; index < length; index++) if (!is(a[index], b[index])) return false;
  return true;
}
