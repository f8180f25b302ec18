/** The settings and their defaults. */

export const DIFF_LAYOUTS = ["auto", "inline", "newline", "diff"] as const;

export interface Known {
  /** Colour in the message itself, for runners without Wrong's reporter. `NO_COLOR` wins. */
  color: boolean;
  /** Prints passing claims too. */
  verbose: boolean;
  /** Says the deciding comparison in English. */
  sentences: boolean;
  /** The column at which values wrap. */
  width: number;
  /** `false` lifts the cut on long values. */
  limit: boolean;
  /** How the two sides of a comparison are laid out. */
  diff: (typeof DIFF_LAYOUTS)[number];
  /** Under the presets, adds the parts to failures of `node:assert`. Read when a file is compiled. */
  nodeAssert: boolean;
  /** Adds the parts to failures of `expect(value)`. Read when a file is compiled. */
  explainExpect: boolean;
  /** Under the presets, fails a test that makes no assertion. */
  requireAssertions: boolean;
}

export interface Settings extends Known {
  /** The user's own settings, by their `keyOf`. */
  own: Map<string, unknown>;
}

export const DEFAULTS: Known = {
  color: false,
  verbose: false,
  sentences: false,
  width: 100,
  limit: true,
  diff: "auto",
  nodeAssert: false,
  explainExpect: false,
  requireAssertions: false,
};
