// The oldest version that each range allows, and the newest, in as few installs as will hold them.
// A version that is not spelt in full means the newest of its line.
// Babel 8 needs Node 22.18 or 24.11, and Jest 30.
module.exports = [
  { node: "20.19.0", jest: "29.7.0", babel: "7.28.0", swc: "1.15.0" },
  { node: "22.13.0", jest: "30.0.0", babel: "7", swc: "1.16.0" },
  { node: "24.0.0", jest: "29.7.0", babel: "7", swc: "1.16" },
  { node: "22", jest: "30", babel: "8.0.0", swc: "1.15" },
  { node: "24", jest: "30", babel: "8", swc: "1.16" },
];
