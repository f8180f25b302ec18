import type { File } from "./tsc";
import type { Jsx } from "./tsconfig";

/**
 * The JSX options for a file, which Babel and SWC spell alike. Its own comments decide the runtime,
 * and then tsconfig.json. Failing those it is automatic, unless the file has a `React` of its own.
 */
export function jsxOptions({ source, outline, dialect }: File): Jsx {
  const [configured, mayHaveJsx] = [dialect.jsx ?? {}, outline.mayHave("jsx")];
  const comments = mayHaveJsx && source.includes("@jsx") ? outline.read().tree?.comments : [];
  const says = (pragma: RegExp): unknown => comments?.some(({ value }) => pragma.test(value));
  const { importSource, pragma, pragmaFrag } = configured;
  const classic: Jsx = { runtime: "classic", pragma, pragmaFrag };
  const automatic: Jsx = { runtime: "automatic", importSource };

  if (says(/^[\s*]*@jsx(?:ImportSource\s|Runtime\s+automatic)/m)) return automatic;
  if (says(/^[\s*]*@jsx(?:\s|Frag\s|Runtime\s+classic)/m)) return classic;
  if (configured.runtime) return configured.runtime === "classic" ? classic : automatic;
  return mayHaveJsx && outline.has("ownReact") ? classic : automatic;
}
