/** Finds the stretch of a text that is most like another, in time that is linear in the first. */

export interface Range {
  start: number;
  end: number;
}

/** The approximate search uses only this many characters, which is enough to locate a match. */
const MOST_SOUGHT = 48;
export const LONGEST_SEARCHED = 5_000_000;

/** The cost of an edit, and the much smaller cost of one in case or white space. */
const EDIT = 16;
const SLIGHT = 1;

export function nearestRange(text: string, sought: string): Range | undefined {
  const exact = sought.length > MOST_SOUGHT ? longestPrefix(text, sought) : undefined;
  if (exact !== undefined)
    return { start: exact, end: Math.min(text.length, exact + sought.length) };
  const found = search(text.slice(0, LONGEST_SEARCHED), sought.slice(0, MOST_SOUGHT));
  const rest = Math.max(0, sought.length - MOST_SOUGHT);
  return found && { start: found.start, end: Math.min(text.length, found.end + rest) };
}

/** The index of the longest prefix of `sought` in the text, if it has `MOST_SOUGHT` characters. */
function longestPrefix(text: string, sought: string): number | undefined {
  let [least, most] = [MOST_SOUGHT, Math.min(sought.length, 5000)];
  let at = text.indexOf(sought.slice(0, least));
  if (at < 0) return undefined;
  while (least < most) {
    const length = Math.ceil((least + most) / 2);
    const found = text.indexOf(sought.slice(0, length), at);
    if (found < 0) most = length - 1;
    else [least, at] = [length, found];
  }
  return at;
}

const SPACE = 32;
const folds = new Map<number, number>();

/** One code for both cases of a letter, and one for all white space. */
function fold(code: number): number {
  if (code < 128) return code >= 65 && code <= 90 ? code + 32 : code < SPACE ? SPACE : code;
  if (!folds.has(code)) {
    const character = String.fromCharCode(code);
    folds.set(code, /\s/.test(character) ? SPACE : character.toLowerCase().charCodeAt(0));
  }
  return folds.get(code)!;
}

/** Edit distance with a free start and end in the text, one column at a time. */
function search(text: string, sought: string): Range | undefined {
  const { length } = sought;
  const codes = Int32Array.from({ length }, (_, at) => sought.charCodeAt(at));
  const folded = codes.map(fold);
  const toDrop = folded.map((code) => (code === SPACE ? SLIGHT : EDIT));
  // `costs[n]` is the least cost of the first n characters ending here, and `starts[n]` where.
  const costs = new Int32Array(length + 1);
  const starts = new Int32Array(length + 1);
  for (let row = 1; row <= length; row++) costs[row] = costs[row - 1]! + toDrop[row - 1]!;

  let limit = Math.floor(sought.trim().length / 4) * EDIT + Math.min(length, EDIT - 1);
  let best: Range | undefined;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const foldedCode = fold(code);
    const toAdd = foldedCode === SPACE ? SLIGHT : EDIT;
    let [diagonal, diagonalStart] = [0, at];
    starts[0] = at + 1;
    for (let row = 1; row <= length; row++) {
      const change = code === codes[row - 1] ? 0 : foldedCode === folded[row - 1] ? SLIGHT : EDIT;
      let cost = diagonal + change;
      let start = diagonalStart;
      diagonal = costs[row]!;
      diagonalStart = starts[row]!;
      if (diagonal + toAdd < cost) {
        cost = diagonal + toAdd;
        start = diagonalStart;
      }
      if (costs[row - 1]! + toDrop[row - 1]! < cost) {
        cost = costs[row - 1]! + toDrop[row - 1]!;
        start = starts[row - 1]!;
      }
      costs[row] = cost;
      starts[row] = start;
    }
    // Of two equally good ends, take the later, which includes the character that differs.
    const isLonger =
      costs[length] === limit + 1 &&
      best?.start === starts[length] &&
      at + 1 - best!.start <= length;
    if (costs[length]! <= limit || isLonger) {
      best = { start: starts[length]!, end: at + 1 };
      limit = costs[length]! - 1;
    }
  }
  return best && best.end > best.start ? best : undefined;
}
