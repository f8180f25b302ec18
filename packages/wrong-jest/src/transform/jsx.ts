/** React's automatic runtime, unless the file brings a factory of its own. */
export const jsxRuntimeOf = (source: string): "classic" | "automatic" =>
  /@jsx\s|\b(?:const|let|var)\s+React\b|\.React\s*=[^=]/.test(source) ? "classic" : "automatic";
