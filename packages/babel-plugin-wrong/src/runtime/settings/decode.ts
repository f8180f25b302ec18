/** Text, from bytes as editors really save them. */
import { nodeUtil } from "../platform";

export function decode(bytes: Uint8Array): string {
  const { TextDecoder } = nodeUtil!;
  const encoding = utf16EncodingOf(bytes);
  if (encoding) return new TextDecoder(encoding).decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    // Some Node versions read this label as Latin-1, except when they are streaming.
    return new TextDecoder("windows-1252").decode(bytes, { stream: true });
  }
}

/** By the byte-order mark, or by the zero half of the first character, which is ASCII. */
function utf16EncodingOf([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return undefined;
}
