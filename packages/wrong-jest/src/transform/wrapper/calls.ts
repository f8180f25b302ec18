import type { Transformer, TransformOptions } from "@jest/transform";
import type { Pending } from "babel-plugin-wrong/internal/transform";

/** What Jest passes to each method of a transformer. */
export type Call = [source: string, file: string, jest: TransformOptions<unknown>];

/** Has a transformer compile a text in the place of the current file's. */
export type Run = (transformer: Transformer<unknown>, text: string) => Pending;
