/** Why the command cannot go on. It is shown as it is, with no stack. */
export class Stop extends Error {}
