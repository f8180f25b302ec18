/** The colours, for the `color` setting and for reporters. */
import type { Line, Style } from "../shared/lines";

/** The terminal's codes that begin and end each effect. */
const [BOLD, DIM, INVERSE] = [
  [1, 22],
  [2, 22],
  [7, 27],
];
const colour = (code: number): number[] => [code, 39];

const EFFECTS: Record<Style, number[][]> = {
  plain: [],
  explanation: [BOLD],
  claim: [BOLD, colour(33)],
  part: [colour(36)],
  value: [colour(35)],
  error: [colour(31)],
  note: [DIM],
  first: [colour(31)],
  second: [colour(32)],
  "first changed": [colour(31), INVERSE],
  "second changed": [colour(32), INVERSE],
};

const inStyle = (text: string, [on, off]: number[]): string =>
  text && `\x1b[${on}m${text}\x1b[${off}m`;

export const paint = ({ spans }: Line): string =>
  spans.map(([style, text]) => EFFECTS[style].reduceRight(inStyle, text)).join("");
