/** A proxy's target, which only Node's `inspect` can reach without setting off a trap. */
import { nodeUtil } from "../../shared/platform";
import type { Environment } from "./environment";

const OPTIONS = {
  breakLength: Infinity,
  compact: true,
  customInspect: false,
  depth: 2,
  maxArrayLength: 20,
  maxStringLength: 200,
  // Gives strings the quotes that they have elsewhere in a report.
  stylize: (text: string, style: string): string =>
    style === "string" && /^'[^"]*'$/.test(text) ? `"${text.slice(1, -1)}"` : text,
};

/** A longer text is tried again with less depth, since it can only be cut at its end. */
export function printProxy(proxy: object, environment: Environment, room: number): string {
  const { inspect } = nodeUtil!;
  const layers = inspect(proxy, { ...OPTIONS, showProxy: true, depth: OPTIONS.depth + 2 });
  if (/^(?:<Revoked Proxy>|Proxy \[ null, null \])$/.test(layers)) return "[revoked Proxy]";
  // Without `showProxy`, `inspect` looks past just one layer.
  if (/Proxy \[ Proxy /.test(layers)) return "Proxy { ... }";

  for (let depth = OPTIONS.depth; ; depth--) {
    const target = inspect(proxy, { ...OPTIONS, depth }).replace(/^Proxy\(([^]*)\)$/, "$1");
    if (environment.isNamedIn(target)) return "Proxy { ... }";
    const text = `Proxy ${target.replace(/\n\s+at .*/g, "").replace(/\n\s*/g, " ")}`;
    if (text.length <= room || depth === 0) return text;
  }
}
