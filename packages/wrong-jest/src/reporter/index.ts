import { DefaultFormat } from "./formats/default";

export = DefaultFormat;
