// Output of protocol 3, as a build cache may hold it. Never regenerate it.
var $wrong8 = [, 1][+(typeof require !== "undefined")] &&= require("babel-plugin-wrong/runtime").$explain();
const {
  assert,
  contains,
  deny
} = require("babel-plugin-wrong/runtime");
const cart = () => ({
  lines: [1, 9],
  owner: {
    name: "Al"
  }
});
const isBig = n => Promise.resolve(n > 5);
exports.plain = (c = cart()) => {
  var $wrong1;
  return deny(($wrong1 = [deny.$copy], ($wrong1[2] = ($wrong1[3] = ($wrong1[6] = ($wrong1[7] = c).lines, $wrong1[5] = $wrong1[0]?.($wrong1[6]), $wrong1[6]).pop()) > 5) ? $wrong1[9] = typeof ($wrong1[10] = c) : null), void 0, "wrong:3:p,operand 0 13 3 6 0:? 0 35,> 0 17,call 0 13,callee 0 11,copy 0 7,member 0 7,name 0 1,const 16 17,op 20 28,name 27 28,const 31 35:c.lines.pop() > 5 ? typeof c : null", $wrong1);
};
exports.statements = (c = cart()) => assert(async $wrong => {
  try {
    if ($wrong[4] = !($wrong[5] = c)) return $wrong[7] = false;
  } catch {
    return $wrong[9] = true;
  }
  const pet = $wrong[11] = ($wrong[12] = ($wrong[15] = c).lookUp?.(() => 1).x) ?? `${$wrong[18] = [...($wrong[20] = ($wrong[21] = c).lines)]}`;
  return $wrong[23] = ($wrong[24] = await ($wrong[25] = pet)) === "1";
}, void 0, "wrong:3:0,property 67 86 0 12:body 0 140,try 6 31,step 12 14,! 12 14,name 13 14,return 23 28,literal 23 28,return 47 51,literal 47 51,step 67 109,?? 67 109,member 67 88,link 67 86,callee 67 75,name 67 68,function 78 85,value 92 109,literal 95 107,spread 99 106,member 99 106,name 99 100,return 118 137,=== 118 137,await 119 128,name 125 128,const 134 137:{ try { if (!c) return false; } catch { return true; } const pet = c.lookUp?.(() => 1).x ?? `${[...c.lines]}`; return (await pet) === \"1\"; }");
exports.expect = (c = cart()) => {
  var $wrong2;
  return globalThis.Object(($wrong2 = [], $wrong2.x = expect($wrong2[2] = ($wrong2[3] = ($wrong2[4] = c).lines).length), globalThis.$wrongExpect?.($wrong2, "toBe", "wrong:3:p:expect 0 39,member 7 21,member 7 14,name 7 8,member 28 38,member 28 35,name 28 29,const 36 37:expect(c.lines.length).toBe(c.lines[0])", expect), $wrong2.x)).toBe($wrong2[5] = ($wrong2[6] = ($wrong2[7] = c).lines)[0]);
};
exports.condition = () => assert($wrong => ($wrong[2] = isBig(1)) && true, void 0, "wrong:3:0,condition 0 8 2 0:&& 0 16,call 0 8,callee 0 5,const 6 7,const 12 16:isBig(1) && true");
exports.answer = (c = cart()) => assert($wrong => $wrong[1] = ($wrong[3] = ($wrong[4] = c).lines).some(n => {
  var $wrong3;
  return $wrong[5] = -~$wrong[5], $wrong3 = $wrong[6] = [], $wrong3[8] = $wrong[8] = isBig($wrong3[10] = n);
}), void 0, "wrong:3:0,answer 20 28 8 0 1 3:call 0 29,callee 0 12,member 0 7,name 0 1,callback 13 28,body 20 28,return 20 28,call 20 28,callee 20 25,name 26 27:c.lines.some((n) => isBig(n))");
exports.predicate = (c = cart()) => {
  var $wrong4;
  return assert(($wrong4 = [assert.$copy], $wrong4[1] = ($wrong4[3] = ($wrong4[4] = c).lines).every(($wrong4.x = $wrong4[5] = isBig, $wrong4[0]?.watch($wrong4, 5, 3, "every"), $wrong4.x))), void 0, "wrong:3:p,predicate 14 19 5 1 3:call 0 20,callee 0 13,member 0 7,name 0 1,name 14 19:c.lines.every(isBig)", $wrong4);
};
exports.operand = () => assert($wrong => ($wrong[2] = isBig(1)) !== false, void 0, "wrong:3:0,operand 0 8 2 0 0:!== 0 18,call 0 8,callee 0 5,const 6 7,const 13 18:isBig(1) !== false");
exports.property = () => deny($wrong => $wrong[1] = ($wrong[2] = isBig(1)).length, void 0, "wrong:3:0,property 0 8 2 1:member 0 15,call 0 8,callee 0 5,const 6 7:isBig(1).length");
exports.method = (c = cart()) => assert($wrong => ($wrong[2] = ($wrong[3] = ($wrong[4] = c).lines).pop) !== 9, void 0, "wrong:3:0,method 0 11 2 0:!== 0 17,member 0 11,member 0 7,name 0 1,const 16 17:c.lines.pop !== 9");
exports.literal = c => assert($wrong => $wrong[1] = [$wrong[2] = c, "why"], void 0, "wrong:3:0,literal 0 10 1:literal 0 10,name 1 2:[c, \"why\"]");
exports.truthy = c => assert($wrong => ($wrong[2] = c) || "why", void 0, "wrong:3:0,truthy 5 10:|| 0 10,name 0 1,const 5 10:c || \"why\"");
exports.explanation = c => assert($wrong => ($wrong[2] = c, "why"), void 0, "wrong:3:0,explanation 3 8:op 0 8,name 0 1,const 3 8:c, \"why\"");
exports.assignment = c => assert(() => c = 1, void 0, "wrong:3:0,assignment 0 5:op 0 5,const 4 5:c = 1");
exports.expectation = c => assert($wrong => expect($wrong[3] = c), void 0, "wrong:3:0,expectation 0 9:call 0 9,callee 0 6,name 7 8:expect(c)");
exports.matcher = c => deny($wrong => $wrong[1] = ($wrong[3] = expect($wrong[5] = c)).toBeUndefined(), void 0, "wrong:3:0,matcher 0 25 1:call 0 25,callee 0 23,call 0 9,callee 0 6,name 7 8:expect(c).toBeUndefined()");
exports.filter = (c = cart()) => assert($wrong => $wrong[1] = ($wrong[3] = ($wrong[4] = c).lines).filter(n => {
  var $wrong5;
  return $wrong[5] = -~$wrong[5], $wrong5 = $wrong[6] = [], $wrong5[8] = ($wrong5[9] = n) > 9;
}), void 0, "wrong:3:0,filter 0 28 1:call 0 28,callee 0 14,member 0 7,name 0 1,callback 15 27,body 22 27,return 22 27,> 22 27,name 22 23,const 26 27:c.lines.filter((n) => n > 9)");
exports.index = (c = cart()) => assert($wrong => $wrong[1] = ($wrong[3] = ($wrong[4] = c).lines).indexOf(2), void 0, "wrong:3:0,index 0 18 1:call 0 18,callee 0 15,member 0 7,name 0 1,const 16 17:c.lines.indexOf(2)");
exports.fresh = (c = cart()) => assert($wrong => ($wrong[2] = ($wrong[3] = c).lines) != ($wrong[4] = []), void 0, "wrong:3:0,fresh 0 13 2,method 0 7 2 0:!= 0 13,member 0 7,name 0 1,literal 11 13:c.lines != []");
exports.nan = c => assert($wrong => ($wrong[2] = c) !== ($wrong[3] = NaN), void 0, "wrong:3:0,nan 0 9:!== 0 9,name 0 1,literal 6 9:c !== NaN");
exports.sought = (c = cart()) => deny($wrong => ($wrong[3] = ($wrong[4] = c).lines).includes($wrong[5] = [1]), void 0, "wrong:3:0,sought 0 21 3:call 0 21,callee 0 16,member 0 7,name 0 1,literal 17 20:c.lines.includes([1])");
exports.shape = (c = jest.fn()) => deny($wrong => contains($wrong[3] = ($wrong[4] = ($wrong[5] = c).mock).calls, 1), void 0, "wrong:3:0,shape 9 21 3 4 0:call 0 25,callee 0 8,member 9 21,member 9 15,name 9 10,const 23 24:contains(c.mock.calls, 1)");
exports.dropped = c => assert($wrong => ($wrong[2] = ($wrong[3] = c) > 1, true), void 0, "wrong:3:0,dropped 0 5:op 0 11,> 0 5,name 0 1,const 4 5,const 7 11:c > 1, true");
exports.looped = (c = cart()) => deny($wrong => ($wrong[3] = ($wrong[4] = c).lines).forEach(n => {
  var $wrong6;
  return $wrong[5] = -~$wrong[5], $wrong6 = $wrong[6] = [], $wrong6[8] = ($wrong6[9] = n) > 1;
}), void 0, "wrong:3:0,looped 23 28:call 0 29,callee 0 15,member 0 7,name 0 1,callback 16 28,body 23 28,return 23 28,> 23 28,name 23 24,const 27 28:c.lines.forEach((n) => n > 1)");
exports.unanswered = (c = cart()) => deny($wrong => ($wrong[3] = ($wrong[4] = c).lines).some(n => {
  var $wrong7;
  $wrong[5] = -~$wrong[5], $wrong7 = $wrong[6] = [];
  isBig(n);
}), void 0, "wrong:3:0,unanswered 13 33 3:call 0 34,callee 0 12,member 0 7,name 0 1,callback 13 33,body 20 33:c.lines.some((n) => { isBig(n); })");
exports.thrown = (c = cart()) => {
  var $wrong1;
  {
    try {
      return globalThis.Object(($wrong1 = [, "wrong:3:p:expect 0 26,member 7 17,member 7 14,name 7 8:expect(c.buyer.id).toBe(1)"], $wrong1.x = expect($wrong1[2] = ($wrong1[3] = ($wrong1[4] = c).buyer).id), globalThis.$wrongExpect?.($wrong1, "toBe", $wrong1[1], expect), $wrong1.x)).toBe(1);
    } catch ($wrong) {
      throw globalThis.$wrongExpect?.$threw($wrong, $wrong1), $wrong;
    }
  }
};
