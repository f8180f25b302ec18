// Output of protocol 1, as a build cache may hold it. Never regenerate it.
const {
  assert,
  deny,
  equal,
  eventually
} = require("babel-plugin-wrong/runtime");
var $wrong3 = require("babel-plugin-wrong/runtime").$explain;
const nodeAssert = require("node:assert");
const cart = () => ({
  lines: [1, 9],
  owner: {
    name: "Al"
  }
});
exports.block = (c = cart()) => assert("why", $wrong => ($wrong[2] = ($wrong[3] = [, 1][($wrong[5] = c) !== null & $wrong[5] !== void 0] &&= ($wrong[4] = $wrong[5].owner).name) === "Bo") || ($wrong[7] = !($wrong[8] = equal($wrong[10] = [...($wrong[12] = ($wrong[13] = c).lines)], $wrong[14] = [1, 9]))), "wrong:1:1:|| 0 54,=== 0 22,member 0 13,member 0 8,name 0 1,const 18 22,! 26 54,call 27 54,callee 27 32,literal 33 45,spread 37 44,member 37 44,name 37 38,literal 47 53:c?.owner.name === \"Bo\" || !equal([...c.lines], [1, 9])");
exports.plain = (c = cart()) => {
  var $wrong1;
  return deny(($wrong1 = [deny.$copy], ($wrong1[2] = ($wrong1[3] = ($wrong1[6] = ($wrong1[7] = c).lines, $wrong1[5] = $wrong1[0]?.($wrong1[6]), $wrong1[6]).pop()) > 5) ? $wrong1[9] = typeof ($wrong1[10] = c) : null), void 0, "wrong:1:p:? 0 35,> 0 17,call 0 13,callee 0 11,copy 0 7,member 0 7,name 0 1,const 16 17,op 20 28,name 27 28,const 31 35:c.lines.pop() > 5 ? typeof c : null", $wrong1);
};
exports.callback = (c = cart()) => assert($wrong => ($wrong[3] = ($wrong[4] = c).lines).every(n => {
  var $wrong2;
  return $wrong[5] = -~$wrong[5], $wrong2 = $wrong[6] = [], $wrong2[8] = ($wrong2[9] = n) < 5;
}), void 0, "wrong:1:0:call 0 27,callee 0 13,member 0 7,name 0 1,callback 14 26,body 21 26,return 21 26,< 21 26,name 21 22,const 25 26:c.lines.every((n) => n < 5)");
exports.statements = (c = cart()) => assert($wrong => {
  try {
    if ($wrong[4] = !($wrong[5] = c)) return $wrong[7] = false;
  } catch {
    return $wrong[9] = true;
  }
  const pet = $wrong[11] = ($wrong[12] = ($wrong[15] = c).lookUp?.(() => 1).x) ?? ($wrong[17] = ($wrong[18] = ($wrong[19] = c).pet).name);
  return $wrong[21] = pet;
}, void 0, "wrong:1:0:body 0 117,try 6 31,step 12 14,! 12 14,name 13 14,return 23 28,literal 23 28,return 47 51,literal 47 51,step 67 102,?? 67 102,member 67 88,link 67 86,callee 67 75,name 67 68,function 78 85,member 92 102,member 92 97,name 92 93,return 111 114,name 111 114:{ try { if (!c) return false; } catch { return true; } const pet = c.lookUp?.(() => 1).x ?? c.pet.name; return pet; }");
exports.async = (c = cart()) => eventually(async $wrong => ($wrong[2] = await ($wrong[3] = `${$wrong[4] = ($wrong[5] = ($wrong[6] = c).owner).name}!`)) === "Al", {
  timeout: 1
}, void 0, "wrong:1:0:=== 0 35,await 1 25,value 7 25,member 10 22,member 10 17,name 10 11,const 31 35:(await `${c.owner.name}!`) === \"Al\"");
exports.node = (c = cart()) => {
  var $wrong4;
  return nodeAssert(($wrong4 = [], $wrong4[1] = ($wrong4[2] = ($wrong4[3] = ($wrong4[4] = c).lines).length) === 3), $wrong3(void 0, "wrong:1:p:=== 0 20,member 0 14,member 0 7,name 0 1,const 19 20:c.lines.length === 3", $wrong4));
};
