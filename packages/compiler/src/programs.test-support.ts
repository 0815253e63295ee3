import fc from "fast-check";

// Programs that mostly run, so that loops get hot, with the traps mixed in: values that change type or outgrow 2^53,
// names rebound between data, function and operator, callees that use their caller's variables, and errors.

const pick = fc.constantFrom;
const join = (parts: TemplateStringsArray, ...holes: fc.Arbitrary<string>[]) =>
  fc.tuple(...holes).map((filled) => String.raw({ raw: parts }, ...filled));
const often = (weight: number, arbitrary: fc.Arbitrary<string>) => ({ weight, arbitrary });

const variable = pick("a", "b", "c", "x", "len");
const literal = fc.oneof(
  often(14, pick("0", "1", "2", "3", "7", "-1", "-5")),
  often(4, pick("0.5", "2.0", "-1.5", "1e300")),
  often(2, pick("94906267", "9007199254740990", "1b", "0b")),
  often(1, pick("0n", '"s"', "[1 2]", "`a")),
);
const arithmetic = fc.oneof(often(8, pick("+", "-", "*")), often(2, pick("%", " mod ", " pmod ", " cmp ", " op ")));

const wide = fc.oneof(variable, pick("1103515245", "-94906267", "9007199254740990", "(i*4294967291)", "(i-7)"));
const modulus = pick("2147483648", "1000000007", "-97", "4294967295", "281474976710655", "9007199254740881", "(i-9)");
const product = join`${pick("", "", "12345+", "c-", "a+b+")}${wide}*${wide}`;
const residue = fc.oneof(
  join`(${product}) ${pick("mod", "pmod", "band")} ${modulus}`,
  join`((${product})-${wide}) ${pick("mod", "pmod", "band")} ${modulus}`,
  join`${modulus} band ${product}`,
  join`(p:${product}; (p mod ${modulus})+p%${modulus}).`,
);
const step = pick("0", "1", "i", "(i mod 2).", "-1", "a");
const key = pick('"k"', "i", "[i 1]", "[a b]", "x");
const template = pick('"{a}"', '"{{{x:.1}}} {i}{b}"', '""', '"{y}"', '"{a"', '"{text:.2}"', '(i@["{a}" "{c}!"]).');

const raise = join`raise ${pick('"no"', 'fmt "{i}"', 'dict ["kind" "odd" "at" i]', 'dict ["message" a]', "i@codes")}`;
const handler = pick(
  "drop",
  "e:",
  "puts",
  'a::"column"@',
  'e:; c::c+len "k" put 1 e',
  "e:; b::9%9-i",
  "when i>9 (raise)",
);

const { statement } = fc.letrec<Record<string, string>>((tie) => {
  const [value, test, block, list] = [tie("value"), tie("test"), tie("block"), tie("list")];
  const [closure, raising] = [tie("closure"), tie("raising")];
  const size = { depthIdentifier: "program", maxDepth: 5 };
  return {
    value: fc.oneof(
      size,
      often(8, fc.oneof(variable, variable, literal)),
      often(7, join`${fc.oneof(variable, literal, join`(${value})`)}${arithmetic} ${value}`),
      often(
        2,
        join`${pick("neg", "abs", "floor", "sqrt", "round", "f", "g", "checked", "first til 1+abs", "drop dup", "*. dup")} ${value}`,
      ),
      often(2, join`if ${test} (${value}) (${value})`),
      often(1, join`cond [(${test}) (${value}) (${test}) (${block}; ${value}) (${value})]`),
      often(1, join`${pick("rec", "even", "drop pair")} ${pick("3", "5", "i")}`),
      often(1, join`${pick("sum", "max", "min", "prod", "len", "any", "+/", "last -\\", "i@", "avg")} ${list}`),
      often(
        3,
        join`${pick("sum", "sum", "prod", "avg", "all")} (x:; ${fc.oneof(value, test, pick("x", "neg x", "x x", "when x>1 (x)", "x*9007199254740990"))})'${list}`,
      ),
      often(1, join`(a:; b:; ${value})${pick("/", "/")} ${list}`),
      often(1, join`${pick("-$", "drop swap", "+. drop rot 1", "+. drop over")} (${value}). (${value}).`),
      often(1, join`try (${block}; ${value}) (drop; 4)`),
      often(1, join`try (drop; ${block}; when ${test} (raise fmt "{a}"); ${value}) (len "message"@; +) (${value}).`),
      often(1, join`sum [1 try (${pick("[2", "]", "")}; ${value}) (drop; 4) 3]`),
      often(2, residue),
      often(1, join`${pick("min", "max", "sum", "avg", "prod", "+. ^", "len", "1@")} [(${value}). ${variable}]`),
      often(1, join`[${step} ${step}] at ${pick("grid", "grid", "d", "[v [a b]]", "text")}`),
      often(1, join`0 fill [${key}] at ${pick("d", "d", "v")}`),
      often(1, join`${step}@${step} amend (${pick("x:; ", "x:; ", "", "drop; ")}${value}) ${pick("v", "[a b]", "w")}`),
      often(1, join`len fmt ${template}`),
      often(1, join`${pick("h:i@hs; h", "..(i@hs)", "(1+) twice", "noisy", "deeper 2", "outside")} ${value}`),
      often(
        3,
        join`(${closure}; ${pick("h", "..`h", "first h'", "sum h'w,", "h/[a b],", "len h filter 1,")} ${value}).`,
      ),
      often(
        2,
        join`${pick("d", '(dict ["a" i "len" b])', "(i@objects)", '(dict [(i@["a" "b"]). 1])', '(dict ["op" (1+)])')} with (${value})`,
      ),
      often(2, join`${pick('"m"', '"m"', '"n"', '(i@["m" "n"]).')} send (${step}@objects). ${value}`),
      often(
        3,
        join`try (${pick("", "", "drop; ", "]; ", "y:2; ")}${raising}; ${value}) (${handler}; ${value})${pick("", " a", " v")}`,
      ),
      often(1, join`${pick("(x:; c::c+1; neg x)", "(x:; when i>8 (a::x); x)", "(x:; x%9-i)")} sortby [2 1]; first`),
      often(
        1,
        join`${pick("len", "ord", "len text,")} ${pick("i", "(i-6)", "-2", "0")}${pick("#", "_", "@")}${pick("text", "emoji", "long")}`,
      ),
      often(
        1,
        join`${pick("len", "len text,", "ord 1#")} ${pick("1", "2", "(i-3)")}#${pick("i", "(i-6)", "1")}_${pick("text", "emoji", "long")}`,
      ),
      often(
        1,
        join`sum ${pick("2", "0", "(i-3)")}#${pick("i", "(i-6)", "1")}_${pick("v", "w", "gaps", "[a b]", "i@grid")}`,
      ),
      often(1, join`${pick('"k"@', '"k"@"z" put i', "sum vals")} dict ["k" (${value}). ${pick('"j"', '"k"', "i")} b]`),
      often(
        1,
        join`sum ${pick("[a b]", "(i@pairs)", "[i 9007199254740985]")}${arithmetic} ${pick("[i 1]", "i@pairs", "i@grid", "[x]")}`,
      ),
      often(
        1,
        pick(
          'eval "a+1"',
          "depth",
          '"k"@d',
          "first s",
          "sum 9#s",
          "(x:; x%2) fix 99",
          "+/stream v",
          "(1+). 2",
          "..`a",
          "rand 5",
        ),
      ),
    ),
    test: fc.oneof(
      size,
      often(6, join`${fc.oneof(variable, pick("i"))}${pick("<", ">", "=", "==", " gq ")} ${literal}`),
      often(3, pick("0==i mod 2", "i>6", "i==9", "1b")),
      often(2, join`(${test})${pick("&&", "||")}not ${test}`),
      often(1, join`(${value})<${value}`),
      often(1, join`${pick("a", "i", "(i@text)", "(i@mixed)")} in ${pick("[1 2 9]", "[a b]", '["a" "c"]', '["a" 1]')}`),
      often(
        1,
        join`${pick("a", "i", "(i@text)")} in ${pick("v", "w", "codes", "mixed", "gaps", "a,i", "-2#v", "3#w", "x,b")}`,
      ),
      often(1, join`(\`${pick("Z", "a")})==${pick("type a", "type i@mixed", 'i@[`a `b 0n "a" [`a]]')}`),
      often(
        1,
        join`(${pick("1", "0.5", "a", "(i@mixed)")}${pick("+", "*", "%")}i@mixed)${pick("<", "=", "==")}${pick("i@mixed", "2", "inf")}`,
      ),
      often(
        2,
        join`${pick("a", "i", '"k"', "(i@mixed)", "(d::i put a d; i)", "[[i 1]]", '(i@["k" `k 0n])')} in keys ${pick("d", "d", "i@objects")}`,
      ),
      often(1, join`"b"==[${step} ${step}] at ${pick('["ab" "bb"]', "[text emoji long]", "[text v]")}`),
      often(1, join`"a"==i@["a" 1 0n 1b \`a ["a"] 0.5]`),
      often(2, join`(${test}) ${pick("and", "or")} (${fc.oneof(test, test, join`${block}; ${test}`, value)})`),
      often(
        1,
        join`${pick('"b"', "x", "(i@text)", "0n", "1b")}${pick("==", "==", "=", "<", " gq ")}${pick("i@text", "i@codes", "a", "i@flags")}`,
      ),
    ),
    list: fc.oneof(
      size,
      often(5, pick("v", "w", "til 12", "1+til 3", "[a b 2]", "(2**50)*til 12", "v>3")),
      often(
        2,
        join`${pick("i", "3", "-2", "a", "9007199254740985")} ${pick("to", "until")} ${pick("i", "5", "b", "9007199254740991")}`,
      ),
      often(4, pick("gaps", "realGaps", "mixed", "edges", "far", "flags", "codes", 'codes="k"')),
      often(
        2,
        join`${pick("gaps", "realGaps", "edges", "far", "0n", "3")}${pick("<", "=", " gq ", "+", "*", "%")} ${list}`,
      ),
      often(3, join`(x:; ${value})${pick("'", " map ", "|")} ${list}`),
      often(1, join`(x:; ${test}) filter ${list}`),
      often(1, join`(x:; ${block}; when ${test} (x))' ${list}`),
      often(1, join`(a:; b:; ${value})${pick("\\", "'' v")} ${list}`),
      often(
        1,
        join`(a:; b:; ${value})''${pick("w [a b]", "[i b] [a x]", "text 3#v", "(til 2). i@pairs", "i@grid text")}`,
      ),
      often(4, join`${fc.oneof(literal, pick("v", "w"))}${arithmetic} ${list}`),
      often(2, join`(${list})${pick(" mod 3", "%2", "**2", "** -1", ">2", " band 5", "%0", "@w", "@v")}`),
      often(
        2,
        join`${pick("sums", "prods", "neg", "floor", "where 2<", "sqrt", "0 put a", "(x:; neg x) sortby", "`L of (x:; when x>1 (c::c+1; x a))' stream", "7,")} ${list}`,
      ),
    ),
    closure: join`h:${fc.oneof(
      join`${pick("i", "a", "(i@mixed)", "v")} curry ${pick("(+)", "(p:; p%)", "`op", "(drop)", '(p:; when p>9 (raise fmt "{p}"))')}`,
      join`(${pick("i curry (*)", "i@hs", "quote x")}) compose ${pick("(neg)", "b curry (-)", "(i mod 3)@hs")}`,
      join`if ${test} (i@hs) (${pick("x curry (+)", "(p:; a::p; checked p)", "7", "`a")})`,
      pick("(i mod 3)@hs", "i@[(1+) (sqrt) (p:; p p) {+.} (walk)]"),
    )}`,
    raising: fc.oneof(
      join`${block}; when ${test} (${raise})`,
      join`(x:; a::x; when ${test} (${raise}); x)${pick(" each", "'", "/")} ${list}`,
      join`v::1 amend (x:; when ${test} (${raise}); x+1) v; v::2 put i v`,
      join`try (when ${test} (${raise})) (e:; when i>6 (${raise}))`,
      join`(${test}) and (${raise})`,
      join`${pick("a::", "v::0 put i v; b::")}${pick("9%i mod 2", "`Z of i@codes", "(3*i)@v", "len v+til i", "1+i@codes", "first 0n<i#s")}`,
      join`assert ${test}`,
      pick("picky i", "when i>8 (rec 3; picky 9)"),
    ),
    block: fc.array(tie("statement"), { minLength: 1, maxLength: 3 }).map((statements) => statements.join("; ")),
    statement: fc.oneof(
      size,
      often(8, join`${variable}${pick("::", "::", ":")} ${value}`),
      often(1, join`[\`a \`b]${pick("::", ":")} (${value}). (${value}).`),
      often(3, join`${pick("when", "unless")} ${test} (${block})`),
      often(2, join`${pick("3", "(1+2)", "0")} do (${block})`),
      often(1, join`j:0; (j<4) do (${block}; j::j+1)`),
      often(1, join`(x:; ${block}) each ${list}`),
      often(1, join`${pick("v", "w")}::12#${list}`),
      often(1, join`v::i put (${value}). v`),
      often(
        2,
        join`[\`a \`b]${pick("::", ":")}^${fc.oneof(pick("i@pairs", "i@grid", "2#v", "a"), join`[b ${value}]`)}`,
      ),
      often(1, join`place::scope; ${block}; place within (${block})`),
      often(1, join`cell store ${value}; a::deref cell`),
      often(1, join`grid::[${step} ${step}] set (${value}). grid`),
      often(1, join`d::[${key}] set (${value}). d`),
      often(1, join`d::${key} amend (x:0 fill; ${block}; ${value}) d`),
      often(1, join`puts ${fc.oneof(value, join`fmt ${template}`, pick("s", "[a x]"))}`),
      often(1, join`(x:; ${block}) each ${pick("text", "d", "til i", "i@[v text]")}`),
      often(1, join`${pick("try", "finally")} (${block}) (${pick("drop", "0n:", "c::c+1")})`),
      often(
        2,
        join`${pick("", "when i>6 ")}(eval "${pick("a::a+1", "x::0.5", "b:7", "y:1", "undef `x", "seal `a", "drop", "1 2", "swap", "]", "op::{*.}", "return", "0n:scopes", "til i; ^")}")${pick("", ".")}`,
      ),
      often(1, join`${pick("", "0n:", "drop ")}${fc.oneof(value, list)}`),
      often(
        1,
        join`when i==${pick("5", "9")} (${pick("op::{-.}", "op::(drop)", "op::3", "f::{+.}", "f::2", "a::(1)", "seal `b", "undef `c", "drop", "]", "return")})`,
      ),
    ),
  };
});

const PRELUDE = `
  a:1; b:2; c:3; x:4; len:5; i:0; v:til 12; w:0.5*til 12; d:dict ["k" 2]; s:(a+)'from 1; srand 1;
  gaps:12#[4 0n 255 0]; realGaps:0.5*rev gaps; mixed:12#[1 2.5 0n]; flags:12#[1b 0n 0b]; codes:12#300#["k" 0n "j"];
  edges:[0 1 254 255 256 -1 32767 32768 -32768 -32769 3 2]; far:12#[7 2147483647 -2147483648 0n];
  grid:[[1 2] [3 4] [5 6.5]]; pairs:(9#[[1 2]]),[[0.5 0n] [1 2 3] 7]; text:"abc"; hs:[(1+) (2*) (x+) (dup) (drop; 1)];
  emoji:"a😀bc😀defghijklmnop"; long:2100#"wxyz";
  objects:[dict ["m" (o:; x+) "n" (drop)] (dict ["m" (o:; ("k"@o)*)]) extend d dict ["m" 1 curry (drop) "n" 3] 5];
  picky def "n:num -> r:num" (r:n; when 0==n mod 3 (raise "picky")); walk:(p:; if p<1 (p) (h p-1));
  place:scope; cell:ref 0;
  twice:{f:..; f f}; noisy:(n:; puts n; if n>3 (0) (1+noisy 4)); deeper:(n:; if n<1 (eval "n+x") (x:n; deeper n-1));
  op:{[\`p \`q]:..; p+2*q};
  g:(n:; c::c+1; n+x);
  pair:(n:; if n<1 (1 2) (swap pair n-1));
  even:(n:; if n<1 (a) (odd n-1)); odd:(n:; if n<1 (0.5) (even n-1));`;

export const programs = fc
  .tuple(statement, statement, statement, fc.array(statement, { minLength: 1, maxLength: 4 }), fc.boolean())
  .map(([inF, inRec, inChecked, body, isCaught]) => {
    const round = isCaught ? `try (${body.join("; ")}) (0n:)` : body.join("; ");
    return `${PRELUDE}
      f:(n:; n);
      rec:(n:; n);
      checked def "n:num -> r:num" (r:n; when n>2 (r::n-1; return); 3 do (when r<0 (return)); r::r+0.5);
      stage:(${inChecked});
      f:(x:; when i>3 (i:0; ${inF}); x+1);
      rec:(n:; if n<2 (when i>7 (i:0; ${inRec}); n) ((rec n-1)+rec n-2));
      (i<14) do (${round}; when i>11 (stage); i::i+1)`;
  });

export const rowPrograms = fc.array(statement, { minLength: 1, maxLength: 4 }).map((body) => ({
  setUp: `${PRELUDE} f:(x:; x+1); rec:(n:; if n<2 (n) ((rec n-1)+rec n-2)); checked def "n:num -> r:num" (r:n)`,
  round: `i:; ${body.join("; ")}`,
}));
