/** Reads a site and its record back as parts, and finds those that decided the claim. */
export * from "./deciding";
export * from "./engine-names";
export * from "./folding";
export * from "./members";
export * from "./namespaces";
export * from "./operands";
export * from "./parts";
export * from "./reading";
export * from "./relations";
export * from "./searches";
export * from "./sides";
export * from "./unrewritten";
