import { presetFor } from "./files";

// Spelt out, so that Node finds the names when an ES module imports them.
const { transform, setupFilesAfterEnv, reporters } = presetFor("babel");

export = { transform, setupFilesAfterEnv, reporters };
