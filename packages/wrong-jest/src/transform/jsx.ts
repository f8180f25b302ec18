import type { Outline } from "./outline";
import type { Jsx } from "./tsconfig";

/**
 * The JSX options for a file, which Babel and SWC spell alike. Its own comments decide the runtime,
 * and then tsconfig.json. Failing those it is automatic, unless the file has a `React` of its own.
 */
export function jsxOptions({ comments, features }: Outline, configured: Jsx = {}): Jsx {
  const says = (pragma: RegExp): boolean => comments.some((comment) => pragma.test(comment));
  const { importSource, pragma, pragmaFrag } = configured;
  const classic: Jsx = { runtime: "classic", pragma, pragmaFrag };
  const automatic: Jsx = { runtime: "automatic", importSource };

  if (says(/^[\s*]*@jsx(?:ImportSource\s|Runtime\s+automatic)/m)) return automatic;
  if (says(/^[\s*]*@jsx(?:\s|Frag\s|Runtime\s+classic)/m)) return classic;
  if (configured.runtime) return configured.runtime === "classic" ? classic : automatic;
  return features.has("ownReact") ? classic : automatic;
}
