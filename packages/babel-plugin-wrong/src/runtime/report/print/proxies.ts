/** A proxy's target, which only Node's `inspect` can reach without setting off a trap. */
import { nodeUtil } from "../../shared/platform";

const GLANCE = { customInspect: false, showHidden: true, maxArrayLength: 1, maxStringLength: 0 };

const targets = new WeakMap<object, object | undefined>();

/** `Proxy [ TARGET, HANDLER ]`, on one line, with neither opened. */
const layersOf = (proxy: object): string =>
  nodeUtil!.inspect(proxy, { ...GLANCE, depth: 0, showProxy: true }).replace(/\s+/g, " ");

export const isRevoked = (proxy: object): boolean =>
  /^(?:<Revoked Proxy>|Proxy \[ null, null \])$/.test(layersOf(proxy));

/** Nothing if the target is empty, revoked or another proxy, whose traps `inspect` would set off. */
export function targetOf(proxy: object): object | undefined {
  if (targets.has(proxy)) return targets.get(proxy);
  let open: object[] | undefined;
  let target: object | undefined;
  // For a key, `this` is the state of `inspect`, whose `seen` holds the objects that it has open.
  function stylize(this: { seen?: object[] } | undefined, text: string): string {
    open ??= this?.seen;
    target ??= open?.[1];
    return text;
  }
  if (!isRevoked(proxy) && !layersOf(proxy).startsWith("Proxy [ Proxy ")) {
    nodeUtil!.inspect({ key: 0, proxy }, { ...GLANCE, depth: 1, stylize } as object);
  }
  return targets.set(proxy, target).get(proxy);
}
