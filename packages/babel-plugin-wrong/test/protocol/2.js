// Output of protocol 2, as a build cache may hold it. Never regenerate it.
var $wrong9 = [, 1][+(typeof require !== "undefined")] &&= require("babel-plugin-wrong/runtime");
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
const isBig = n => Promise.resolve(n > 5);
exports.block = (c = cart()) => assert("why", $wrong => ($wrong[4] = [, 1][($wrong[6] = c) !== null & $wrong[6] !== void 0] &&= ($wrong[5] = $wrong[6].owner).name) === "Bo" || ($wrong[8] = ($wrong[9] = c).pet) || !($wrong[11] = equal($wrong[13] = [...($wrong[15] = ($wrong[16] = c).lines)], $wrong[17] = [1, 9])), "wrong:2:1,condition 36 63 11 0:|| 0 63,|| 0 31,=== 0 22,member 0 13,member 0 8,name 0 1,const 18 22,member 26 31,name 26 27,! 35 63,call 36 63,callee 36 41,literal 42 54,spread 46 53,member 46 53,name 46 47,literal 56 62:c?.owner.name === \"Bo\" || c.pet || !equal([...c.lines], [1, 9])");
exports.plain = (c = cart()) => {
  var $wrong1;
  return deny(($wrong1 = [deny.$copy], ($wrong1[2] = ($wrong1[3] = ($wrong1[6] = ($wrong1[7] = c).lines, $wrong1[5] = $wrong1[0]?.($wrong1[6]), $wrong1[6]).pop()) > 5) ? $wrong1[9] = typeof ($wrong1[10] = c) : null), void 0, "wrong:2:p:? 0 35,> 0 17,call 0 13,callee 0 11,copy 0 7,member 0 7,name 0 1,const 16 17,op 20 28,name 27 28,const 31 35:c.lines.pop() > 5 ? typeof c : null", $wrong1);
};
exports.callback = (c = cart()) => assert($wrong => ($wrong[3] = ($wrong[4] = c).lines).every(n => {
  var $wrong2;
  return $wrong[5] = -~$wrong[5], $wrong2 = $wrong[6] = [], $wrong2[8] = ($wrong2[9] = n) < 5;
}), void 0, "wrong:2:0:call 0 27,callee 0 13,member 0 7,name 0 1,callback 14 26,body 21 26,return 21 26,< 21 26,name 21 22,const 25 26:c.lines.every((n) => n < 5)");
exports.statements = (c = cart()) => assert($wrong => {
  try {
    if ($wrong[4] = !($wrong[5] = c)) return $wrong[7] = false;
  } catch {
    return $wrong[9] = true;
  }
  const pet = $wrong[11] = ($wrong[12] = ($wrong[15] = c).lookUp?.(() => 1).x) ?? ($wrong[18] = ($wrong[19] = c).pet).name;
  return $wrong[21] = pet;
}, void 0, "wrong:2:0:body 0 117,try 6 31,step 12 14,! 12 14,name 13 14,return 23 28,literal 23 28,return 47 51,literal 47 51,step 67 102,?? 67 102,member 67 88,link 67 86,callee 67 75,name 67 68,function 78 85,member 92 102,member 92 97,name 92 93,return 111 114,name 111 114:{ try { if (!c) return false; } catch { return true; } const pet = c.lookUp?.(() => 1).x ?? c.pet.name; return pet; }");
exports.async = (c = cart()) => eventually(async $wrong => ($wrong[2] = await ($wrong[3] = `${$wrong[4] = ($wrong[5] = ($wrong[6] = c).owner).name}!`)) === "Al", {
  timeout: 1
}, void 0, "wrong:2:0:=== 0 35,await 1 25,value 7 25,member 10 22,member 10 17,name 10 11,const 31 35:(await `${c.owner.name}!`) === \"Al\"");
exports.node = (c = cart()) => {
  var $wrong4;
  return nodeAssert(($wrong4 = [], $wrong4[1] = ($wrong4[2] = ($wrong4[3] = ($wrong4[4] = c).lines).length) === 3), $wrong3(void 0, "wrong:2:p:=== 0 20,member 0 14,member 0 7,name 0 1,const 19 20:c.lines.length === 3", $wrong4));
};
exports.expect = (c = cart()) => {
  var $wrong5;
  return globalThis.Object(($wrong5 = [globalThis.$wrongExpect?.$copy], $wrong5.x = expect($wrong5[1] = ($wrong5[4] = ($wrong5[5] = c).lines, $wrong5[3] = $wrong5[0]?.($wrong5[4]), $wrong5[4]).pop()), globalThis.$wrongExpect?.($wrong5, "toBe", "wrong:2:p:call 0 13,callee 0 11,copy 0 7,member 0 7,name 0 1:c.lines.pop()", expect), $wrong5.x)).toBe(1);
};
exports.condition = () => assert($wrong => ($wrong[2] = isBig(1)) && true, void 0, "wrong:2:0,condition 0 8 2 0:&& 0 16,call 0 8,callee 0 5,const 6 7,const 12 16:isBig(1) && true");
exports.answer = (c = cart()) => assert($wrong => $wrong[1] = ($wrong[3] = ($wrong[4] = c).lines).some(n => {
  var $wrong6;
  return $wrong[5] = -~$wrong[5], $wrong6 = $wrong[6] = [], $wrong6[8] = $wrong[8] = isBig($wrong6[10] = n);
}), void 0, "wrong:2:0,answer 20 28 8 0 1 3:call 0 29,callee 0 12,member 0 7,name 0 1,callback 13 28,body 20 28,return 20 28,call 20 28,callee 20 25,name 26 27:c.lines.some((n) => isBig(n))");
exports.predicate = (c = cart()) => {
  var $wrong7;
  return assert(($wrong7 = [assert.$copy], $wrong7[1] = ($wrong7[3] = ($wrong7[4] = c).lines).every(($wrong7.x = $wrong7[5] = isBig, $wrong7[0]?.watch($wrong7, 5, 3, "every"), $wrong7.x))), void 0, "wrong:2:p,predicate 14 19 5 1 3:call 0 20,callee 0 13,member 0 7,name 0 1,name 14 19:c.lines.every(isBig)", $wrong7);
};
exports.filter = (c = cart()) => assert($wrong => $wrong[1] = ($wrong[3] = ($wrong[4] = c).lines).filter(n => {
  var $wrong8;
  return $wrong[5] = -~$wrong[5], $wrong8 = $wrong[6] = [], $wrong8[8] = ($wrong8[9] = n) > 9;
}), void 0, "wrong:2:0,filter 0 28 1:call 0 28,callee 0 14,member 0 7,name 0 1,callback 15 27,body 22 27,return 22 27,> 22 27,name 22 23,const 26 27:c.lines.filter((n) => n > 9)");
exports.matcher = c => deny($wrong => $wrong[1] = ($wrong[3] = expect($wrong[5] = c)).toBeUndefined(), void 0, "wrong:2:0,matcher 0 25 1:call 0 25,callee 0 23,call 0 9,callee 0 6,name 7 8:expect(c).toBeUndefined()");
exports.fresh = (c = cart()) => assert($wrong => ($wrong[2] = ($wrong[3] = c).lines) != ($wrong[4] = []), void 0, "wrong:2:0,fresh 0 13 2:!= 0 13,member 0 7,name 0 1,literal 11 13:c.lines != []");
exports.expectation = c => assert($wrong => expect($wrong[3] = c), void 0, "wrong:2:0,expectation 0 9:call 0 9,callee 0 6,name 7 8:expect(c)");
exports.explanation = c => assert($wrong => ($wrong[2] = c, "why"), void 0, "wrong:2:0,explanation 3 8:op 0 8,name 0 1,const 3 8:c, \"why\"");
exports.truthy = c => assert($wrong => ($wrong[2] = c) || "why", void 0, "wrong:2:0,truthy 5 10:|| 0 10,name 0 1,const 5 10:c || \"why\"");
exports.assignment = c => assert(() => c = 1, void 0, "wrong:2:0,assignment 0 5:op 0 5,const 4 5:c = 1");
exports.dropped = c => assert($wrong => ($wrong[2] = ($wrong[3] = c) > 1, true), void 0, "wrong:2:0,dropped 0 5:op 0 11,> 0 5,name 0 1,const 4 5,const 7 11:c > 1, true");
exports.nan = c => assert($wrong => ($wrong[2] = c) !== ($wrong[3] = NaN), void 0, "wrong:2:0,nan 0 9:!== 0 9,name 0 1,literal 6 9:c !== NaN");
