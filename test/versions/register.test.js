// Node's module hooks differ from one version to the next.
const { testRegister } = require("../support/register");

testRegister({ isBrief: true });
