/** Text, from bytes as editors really save them. */
import { nodeUtil } from "../shared/platform";

/** The decoder is Node's own, because jsdom hides the global. */
export function decode(bytes: Uint8Array): string {
  const encoding = utf16EncodingOf(bytes);
  if (encoding) return new nodeUtil!.TextDecoder(encoding).decode(bytes);
  // Line by line, because two editors may have had a hand in one file.
  const lines = Buffer.from(bytes).toString("latin1").split("\n");
  return lines.map((line) => decodeLine(Buffer.from(line, "latin1"))).join("\n");
}

function decodeLine(bytes: Uint8Array): string {
  try {
    return new nodeUtil!.TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    // Some Node versions read this label as Latin-1, except when they are streaming.
    return new nodeUtil!.TextDecoder("windows-1252").decode(bytes, { stream: true });
  }
}

/** By the byte-order mark, or by the zero half of the first character, which is ASCII. */
function utf16EncodingOf([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return undefined;
}
