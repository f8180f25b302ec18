/** A report is plain data: lines of styled text. It is safe to send between processes. */

const STYLES = [
  "plain",
  "explanation",
  "claim",
  "part",
  "value",
  "error",
  "note",
  "first",
  "second",
  "first changed",
  "second changed",
] as const;

export type Style = (typeof STYLES)[number];

export const isStyle = (name: unknown): name is Style => STYLES.includes(name as Style);

export type Span = [style: Style, text: string];

export interface Line {
  spans: Span[];
  /** Neighbouring lines that are `aligned` have columns in common, and must wrap together. */
  aligned?: boolean;
}

export type Report = Line[];

/** A bare string is plain. */
export const line = (...spans: (Span | string)[]): Line => ({
  spans: spans.map((span) => (typeof span === "string" ? ["plain", span] : span)),
});

export const aligned = (...spans: (Span | string)[]): Line => ({
  ...line(...spans),
  aligned: true,
});

export const indent = (by: string, { spans, ...rest }: Line): Line => ({
  ...rest,
  spans: [["plain", by], ...spans],
});

export const textOf = ({ spans }: Line): string => spans.map(([, text]) => text).join("");

export const plural = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? "" : "s"}`;
