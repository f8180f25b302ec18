/** The types of the presets' globals. List `wrong-jest/globals` in `types`, or import it once. */
import type { Assert, Deny } from "babel-plugin-wrong/runtime";

declare global {
  var assert: Assert;
  var deny: Deny;
}
