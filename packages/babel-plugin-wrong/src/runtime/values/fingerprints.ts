/** A number that equal values share, and that different values seldom do. */
import { isObject, isProxy } from "../shared/platform";
import type { Comparer } from "./comparer";
import { builtInState, hidesState, platformState, shownState } from "./inner-state";
import { domNodeOf, entriesOf, isMatcher, kindOf, membersOf, sizeOf } from "./kinds";

const { imul } = Math;

export class Fingerprints {
  /** True once a value was met that can equal things with other fingerprints. */
  metWildcard = false;
  /** By depth, so that a graph that all members share is walked once. */
  private readonly known: Map<object, number>[] = [];
  private readonly identities = new Map<unknown, number>();

  constructor(private readonly comparer: Comparer) {}

  /** Looks `depth` levels into the value. */
  of(value: unknown, depth: number): number {
    if (typeof value === "function") return this.identityOf(value);
    if (!isObject(value)) {
      if (typeof value === "number" && (value | 0) === value) return value | 0;
      return typeof value === "symbol" ? this.identityOf(value) : ofText(String(value));
    }
    if (this.comparer.isQuiet && isProxy(value)) return 0;
    if (isMatcher(value)) this.metWildcard = true;
    return depth === 0 ? 0 : this.ofContents(value, depth - 1);
  }

  private ofInner(value: unknown, depth: number): number {
    if (typeof value !== "object" || value === null || depth === 0) return this.of(value, depth);
    const known = (this.known[depth] ??= new Map());
    let fingerprint = known.get(value);
    if (fingerprint === undefined) known.set(value, (fingerprint = this.of(value, depth)));
    return fingerprint;
  }

  /** A sum, because the order of keys and members does not matter. */
  private ofContents(value: object, depth: number): number {
    let sum = 1;
    const add = (key: number, inner: unknown): void => {
      sum = (sum + mix(key, this.ofInner(inner, depth))) | 0;
    };
    const kind = kindOf(value);
    if (kind === "sealed") return this.identityOf(value);
    if (kind === "typed array") {
      const size = sizeOf(value, kind);
      for (let index = 0; index < size; index++) add(index, (value as Uint8Array)[index]);
      return sum;
    }
    if (kind === "set") for (const member of membersOf(value)) add(0, member);
    if (kind === "map")
      for (const [key, inner] of entriesOf(value)) add(this.ofInner(key, depth), inner);
    const state = builtInState(value, kind, this.comparer.read) ?? platformState(value);
    if (state !== undefined) add(0, state);
    else if (
      kind === "object" &&
      !this.comparer.isQuiet &&
      !domNodeOf(value) &&
      hidesState(value)
    ) {
      add(0, shownState(value));
    }
    for (const key of Object.keys(value)) add(ofText(key), this.comparer.read(value, key));
    return sum;
  }

  private identityOf(value: unknown): number {
    if (!this.identities.has(value)) this.identities.set(value, this.identities.size);
    return this.identities.get(value)!;
  }
}

function mix(a: number, b: number): number {
  const mixed = imul(imul(a, 0x9e3779b1) ^ b, 0x85ebca6b);
  return imul(mixed ^ (mixed >>> 15), 0xc2b2ae35) ^ (mixed >>> 13);
}

function ofText(text: string): number {
  let hash = text.length;
  for (let index = 0; index < text.length; index++) hash = mix(hash, text.charCodeAt(index));
  return hash;
}
