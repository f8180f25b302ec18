/** Source maps: composing them, and reading and writing the comment that names one. */
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

export interface SourceMap {
  version: number;
  file?: string;
  sourceRoot?: string;
  sources: string[];
  sourcesContent?: (string | null)[];
  names: string[];
  mappings: string;
}

export type Segment =
  | [column: number]
  | [column: number, source: number, sourceLine: number, sourceColumn: number, name?: number];

interface Codec {
  encode(lines: Segment[][]): string;
  decode(mappings: string): Segment[][];
}

const codec = (): Codec => require("@jridgewell/sourcemap-codec") as Codec;
export const encode: Codec["encode"] = (lines) => codec().encode(lines);
export const decode: Codec["decode"] = (mappings) => codec().decode(mappings);

/**
 * One map for several steps, each given as an object or as JSON. The last step comes first:
 * `composeMaps(compilersMap, rewritten.map)`.
 */
export function composeMaps(...steps: (object | string)[]): SourceMap {
  // The package's declarations for CommonJS do not compile.
  const remapping = require("@jridgewell/remapping") as (
    steps: unknown[],
    load: () => null,
  ) => SourceMap;
  const { file, sources, sourcesContent, names, mappings } = remapping(steps, () => null);
  return { version: 3, ...(file && { file }), sources, sourcesContent, names, mappings };
}

/** The code, with its map in a comment at the end. */
export function inlineMap(code: string, map: SourceMap): string {
  const data = Buffer.from(JSON.stringify(map)).toString("base64");
  return `${code}\n//# sourceMappingURL=data:application/json;charset=utf-8;base64,${data}`;
}

/**
 * Separates a compiler's output from the map that its last line names, if it names one. Without a
 * `filename`, only a map that is written out in that line counts.
 */
export function takeMap(code: string, filename?: string): { code: string; map?: SourceMap } {
  const at = code.lastIndexOf("//# sourceMappingURL=");
  const map = at < 0 ? undefined : mapNamedBy(code.slice(at + "//".length), filename);
  return map ? { code: code.slice(0, at), map } : { code };
}

/** Reads the map that a comment holds or points to. One that cannot be read counts as none. */
export function mapNamedBy(comment: string, filename?: string): SourceMap | undefined {
  const url = /^[#@] sourceMappingURL=(\S+)\s*$/.exec(comment)?.[1];
  if (!url) return undefined;
  try {
    if (url.startsWith("data:")) return checked(JSON.parse(decodeData(url)) as SourceMap);
    if (filename === undefined) return undefined;
    const location = new URL(url, pathToFileURL(filename));
    const map = composeMaps(readFileSync(location, "utf8"));
    // Its sources are relative to the map, which may be in another folder than the file.
    const folder = url.slice(0, url.lastIndexOf("/") + 1);
    const isRelative = (source: string): boolean => !/^(?:\/|[a-z][a-z\d+.-]*:)/i.test(source);
    return {
      ...map,
      sources: map.sources.map((each) => (isRelative(each) ? folder + each : each)),
    };
  } catch {
    return undefined;
  }
}

const checked = (map: SourceMap): SourceMap | undefined =>
  typeof map.mappings === "string" && Array.isArray(map.sources) ? map : undefined;

function decodeData(url: string): string {
  const comma = url.indexOf(",");
  const data = url.slice(comma + 1);
  const isBase64 = url.slice(0, comma).endsWith(";base64");
  return isBase64 ? Buffer.from(data, "base64").toString() : decodeURIComponent(data);
}
