/** Masks the value of each variable that is named like a secret, wherever it stands in a report. */
import { escapeString } from "../shared/escape";
import { textOf, type Line, type Span } from "../shared/lines";
import { keyOf, type Part } from "./claim";

const SECRET_NAME =
  /(?:TOKEN|SECRET|PASS(?:WORD|WD|PHRASE)?|KEY|CREDENTIAL|AUTH(?:ORIZATION)?|DSN|DATABASE_URL)S?(?![a-z])/i;
/** A shorter value would be found in too many places by chance, and so would a shorter piece. */
const [SHORTEST, SHORTEST_PIECE] = [6, 3];

/** Where a long string goes on in the next line, and where a text was cut. */
const [SEAM, CUT] = [/"\n +"/g, /["']? ?\.\.\. ?["']?/g];

/** The lines with asterisks for the secrets, and the names of those that were found. */
export function maskSecrets(
  lines: Line[],
  environment: NodeJS.ProcessEnv = {},
  claim?: Part,
): { masked: Line[]; names: string[] } {
  const text = lines.map(textOf).join("\n");
  const inSeam = new Set<number>();
  for (const { 0: seam, index } of text.matchAll(SEAM)) {
    for (let at = 0; at < seam.length; at++) inSeam.add(index + at);
  }
  const joined = text.replace(SEAM, "");
  const hidden = new Set<number>();
  const names = Object.keys(environment).filter((name) => {
    const value = environment[name];
    if (!SECRET_NAME.test(name) || typeof value !== "string" || isKnownTo(claim, name, value))
      return false;
    const ranges = formsOf(value).flatMap((form) => rangesOf(form, joined));
    for (const [start, end] of ranges) for (let at = start; at < end; at++) hidden.add(at);
    return ranges.length > 0;
  });
  if (names.length === 0) return { masked: lines, names };

  let [inText, inJoined] = [0, 0];
  const mask = (unit: string): string =>
    !inSeam.has(inText++) && hidden.has(inJoined++) ? "*" : unit;
  const masked = lines.map((each) => {
    const spans = each.spans.map(([style, piece]): Span => [style, piece.replace(/[^]/g, mask)]);
    mask("\n");
    return { ...each, spans };
  });
  return { masked, names };
}

/** True when the claim reads the variable itself, or spells its value out. */
function isKnownTo(claim: Part | undefined, name: string, value: string): boolean {
  const reads = (part: Part | undefined): boolean =>
    part?.value === value && (keyOf(part) ?? part.source.match(/\w+/g)?.at(-1)) === name;
  return (
    claim !== undefined && (claim.site.bySlot.some(reads) || claim.site.source.includes(value))
  );
}

/** Each line of it, as it is, in a string, in a string of JSON, and in a URL. */
function formsOf(secret: string): string[] {
  const lines = secret.split(/\r?\n/).filter((each) => each.length >= SHORTEST);
  const forms = lines.flatMap((each) => {
    const [quoted, inQuery] = [
      escapeString(each),
      String(new URLSearchParams({ "": each })).slice(1),
    ];
    return [
      each,
      quoted,
      escapeString(each, "'"),
      escapeString(quoted),
      inQuery,
      inQuery.replaceAll("+", "%20"),
    ];
  });
  return [...new Set(forms)];
}

/** Where the secret stands whole, and where a cut has left a piece of it. */
function rangesOf(secret: string, text: string): [number, number][] {
  const ranges: [number, number][] = [];
  for (let at = text.indexOf(secret); at >= 0; at = text.indexOf(secret, at + 1)) {
    ranges.push([at, at + secret.length]);
  }
  let from = 0;
  for (const { 0: cut, index } of text.matchAll(CUT)) {
    const after = index + cut.length;
    if (from > 0 && index - from >= SHORTEST && secret.includes(text.slice(from, index)))
      ranges.push([from, index]);
    for (let length = SHORTEST_PIECE; length < secret.length; length++) {
      if (text.endsWith(secret.slice(0, length), index)) ranges.push([index - length, index]);
      if (text.startsWith(secret.slice(-length), after)) ranges.push([after, after + length]);
    }
    from = after;
  }
  return ranges;
}
