export type Edit = [start: number, end: number, text: string];

/** Insertions at one place keep their order, and come before a replacement that starts there. */
export function applied(code: string, edits: Edit[]): string {
  let result = "";
  let position = 0;
  for (const [start, end, text] of edits.toSorted((a, b) => a[0] - b[0] || a[1] - b[1])) {
    result += code.slice(position, start) + text;
    position = end;
  }
  return result + code.slice(position);
}
