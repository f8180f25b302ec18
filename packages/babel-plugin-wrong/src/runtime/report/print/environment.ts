/**
 * Recognises the environment, which is never printed whole. It goes by contents, to catch copies.
 */
import { entriesOf } from "../../../built-ins";
import { isObject, isProxy } from "../../shared/platform";
import { dataOf, kindOf, sizeOf } from "../../values/kinds";
import { targetOf } from "../../values/proxies";

/** What Vite puts in every `import.meta.env`. */
const VITE_KEYS = ["BASE_URL", "MODE", "DEV", "PROD"];

/** Fewer variables than this, in one value, may be there on purpose. */
const FEWEST = 3;

export class Environment {
  private readonly entries: [name: string, value: string][];
  private readonly enough: number;

  constructor(private readonly variables: NodeJS.ProcessEnv | undefined) {
    this.entries = Object.entries(variables ?? {}).filter(
      (entry): entry is [string, string] => typeof entry[1] === "string" && entry[1] !== "",
    );
    this.enough = Math.max(FEWEST, this.entries.length / 2);
  }

  /** True for the environment, and for a copy of most of it as an object, list, Map or text. */
  isIn(value: unknown): boolean {
    if (typeof value === "string") return this.isInText(value);
    if (!isObject(value)) return false;
    if (value === this.variables) return true;
    if (isProxy(value)) return this.isIn(targetOf(value));

    const kind = kindOf(value);
    if (kind === "array" || kind === "map") return this.isInCollection(value, kind);
    if (kind !== "object") return false;
    return (
      VITE_KEYS.every((key) => Object.hasOwn(value, key)) ||
      this.hasMost(([name, text]) => Object.hasOwn(value, name) && dataOf(value, name) === text)
    );
  }

  private isInText(text: string): boolean {
    if (text.length < this.enough * 4) return false;
    const start = text.slice(0, 100_000);
    return this.hasMost(([name, value]) => start.includes(name) && start.includes(value));
  }

  /** `Object.values(env)`, `Object.entries(env)` and lists of `NAME=value`. */
  private isInCollection(collection: object, kind: "array" | "map"): boolean {
    const size = sizeOf(collection, kind);
    if (size < this.enough || size > this.entries.length * 4) return false;
    const items =
      kind === "map"
        ? [...entriesOf(collection)]
        : Array.from({ length: size }, (_, index) => dataOf(collection, index));
    const texts = new Set(items.map((item) => (isObject(item) ? dataOf(item, 1) : item)));
    return this.hasMost(([name, value]) => texts.has(value) || texts.has(`${name}=${value}`));
  }

  private hasMost(has: (entry: [string, string]) => boolean): boolean {
    let spare = this.entries.length - this.enough;
    return spare >= 0 && this.entries.every((entry) => has(entry) || --spare >= 0);
  }
}
