/** Looks behind a proxy without setting off a trap, which only Node's `inspect` can do. */
import { nodeUtil } from "../shared/platform";

const known = new WeakMap<object, object | undefined>();

/** The innermost target. There is none for a revoked proxy, or where `inspect` works in another way. */
export function targetOf(proxy: object): object | undefined {
  if (!known.has(proxy)) known.set(proxy, readLayers(proxy)[0]);
  return known.get(proxy);
}

/**
 * Before `inspect` formats an object, it calls `seen.includes` to detect a cycle. We replace that
 * method with one that collects the object and returns true. The `null` makes `inspect` call
 * `stylize` first, which is our way to reach `seen`.
 */
function readLayers(proxy: object): object[] {
  const layers: object[] = [];
  function stylize(this: { seen?: object } | undefined, text: string): string {
    if (!this?.seen) throw new Error("inspect would go on to run the target's code");
    Object.assign(this.seen, { includes: (layer: object) => layers.push(layer) > 0 });
    return text;
  }
  const options = { customInspect: false, depth: null, showProxy: true, stylize };
  try {
    nodeUtil!.inspect([null, proxy], options);
  } catch {
    return [];
  }
  return layers;
}
