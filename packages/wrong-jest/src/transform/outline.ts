/** Answers questions about a file's syntax. A parse adds a tenth or more to its time, so it is put off. */
import type * as t from "@babel/types";
import { parseSource } from "babel-plugin-wrong/internal/transform";
import { featuresOf, HOISTED, type Feature } from "./features";

/** Text that a file with the feature is sure to have. Only the tree says that the feature is there. */
const SIGNS: Partial<Record<Feature, RegExp[]>> = {
  jsx: [/<\s*\/|\/\s*>|^[ \t]*>/m],
  fields: [/\bclass\b/],
  parameterProperties: [/\bconstructor\b/],
  namespaces: [/\b(?:namespace|module)(?:\s+\S+)?\s*[{/.]/],
  decorators: [/\bclass\b/, /(?<!["'])@|\baccessor\b/],
  using: [/\busing\b/],
  namespaceExport: [/\bexport\s*[*/]/],
  importCall: [/\bimport\s*(?:[(/]|\.(?!meta))/],
  ownReact: [/\bReact\b/],
  mocks: [new RegExp(`\\b(?:${HOISTED.join("|")})\\b(?!\\.)`)],
};

export class Outline {
  private parsed?: Partial<{ tree: t.File } & ReturnType<typeof featuresOf>>;

  constructor(
    private readonly source: string,
    private readonly file: string,
  ) {}

  mayHave(feature: Feature): boolean {
    return SIGNS[feature]?.every((sign) => sign.test(this.source)) ?? true;
  }

  /** Returns nothing if the file may have the feature, and cannot be parsed. */
  has(feature: Feature): boolean | undefined {
    return this.mayHave(feature) && this.read().features?.has(feature);
  }

  /** Is empty for a file with a syntax error, or in a dialect that only its own config explains. */
  read(): NonNullable<Outline["parsed"]> {
    if (this.parsed) return this.parsed;
    try {
      const tree = parseSource(this.source, this.file);
      return (this.parsed = { tree, ...featuresOf(tree) });
    } catch {
      return (this.parsed = {});
    }
  }
}
