import { presetFor } from "./files";

export = presetFor("babel");
