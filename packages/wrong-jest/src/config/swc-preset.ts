import { findSwc } from "../transform/swc-peers";
import { presetFor } from "./files";

// A missing peer is reported once, here, rather than by every test file.
findSwc();

export = presetFor("swc");
