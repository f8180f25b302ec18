/** The exports that need no state and write no report. A bundle can have them without the rest. */
export { closeTo } from "./api/close-to";
export { contains } from "./api/contains";
export { equal } from "./api/equal";
export { matches } from "./api/matches";
