// Node's module hooks differ from one version to the next. test/set-ups covers those of Node 20.
const { testRegister } = require("../support/register");

const onNewerNode = process.versions.node.startsWith("20.") ? describe.skip : describe;

onNewerNode("register", () => testRegister({ isBrief: true }));
