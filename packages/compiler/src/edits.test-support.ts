import fc from "fast-check";

// Programs that edit a variable's list or dictionary over and over, so that compiled code comes to overwrite it, and
// that now and then keep the value or one of its rows by every route there is. What they keep must never change.

const pick = fc.constantFrom;
const join = (parts: TemplateStringsArray, ...holes: fc.Arbitrary<string>[]) =>
  fc.tuple(...holes).map((filled) => String.raw({ raw: parts }, ...filled));

const start = pick(
  "til 3",
  "til 7",
  "til 60",
  "0.5*til 60",
  "60#[1 0n]",
  "60#1b",
  '60#["a" 1]',
  "[2 2]#0",
  "[3 6]#0",
  "[3 60]#0",
  "[60 2]#0",
  "[2 2 2]#0",
  "(til 3) keyed til 3",
  "(til 60) keyed til 60",
  "(til 3) keyed [3 3]#0",
  '(til 60) keyed 60#["a" 1]',
  "dict []",
  '(til 12) keyed 12#[dict ["a" [1 2] "b" 3]]',
  '12#[dict ["a" 1]]',
);
const place = pick("0", "1", "1", "(i mod 2).", "(i mod 3).", "-1");
const item = pick("i", "i", "(i*1000).", "0.5", "0n", "[i 1]", '"s"', "(if i>9 (1) (i)).", "(len v).", "v", "(0@v).");

const edit = fc.oneof(
  join`${place} put ${item} v`,
  join`${place} put ${item} v`,
  join`[${place}] set ${item} v`,
  join`[${place} ${place}] set ${item} v`,
  join`[${place} ${place}] set i v`,
  join`[1 1 0] set i v`,
  join`[${pick('0 "a"', '1 "b"', '1 "a" 0', '"k" "a"')}] set ${item} v`,
  join`${place} amend (${pick("drop; i", "r:; kept::kept,[r]; 0 put i r", "drop; kept::kept,[v]; i", "drop; change; i")}) v`,
  join`v,${pick("i", "[i]", "[[i i]]", "[v]", "[0@v]")}`,
  // These add a key to a dictionary.
  join`${pick("(100+i). put", "(len v). put", "[[i 1]] set", '(fmt "k{i}"). put')} ${item} v`,
  pick("(if 2<len v (-1) (0))_v", "-1_v,i", "1_v,i"),
);
const kept = fc.oneof(
  pick("v", "u", "first v", "last v", "[v]", "2#v", "rev v", "[0 1]@v", "(0@v),i", "(x:; x)'v", 'eval "v"', "peek"),
  pick('[0 "a"] at v', '[1 "a" 0] at v', '[1 "z"] at v'),
  pick("keys v", "vals v", "-2#v", "i in v", "i in keys v"),
  join`${pick("", "", "0@", "len ")}${place}@v`,
  join`[${place}${pick("", " 0")}] at v`,
  edit,
);

const { statement } = fc.letrec<Record<string, string>>((tie) => {
  const block = fc.array(tie("statement"), { minLength: 1, maxLength: 3 }).map((lines) => lines.join("; "));
  return {
    statement: fc.oneof(
      { maxDepth: 3 },
      { weight: 10, arbitrary: join`v::${edit}` },
      join`kept::kept,[${kept}]`,
      join`when ${pick("i==7", "0==i mod 5")} (kept::kept,[${kept}])`,
      join`when i==6 (${pick("u::v", "v::u", "u::0@v", "cell store v")})`,
      join`u::${edit}`,
      join`v::dup ${edit}; u::`,
      join`v::${edit}; kept::kept,[${pick("len v", "0@v")}]`,
      // The value waits on the stack while the variable changes.
      join`${pick("v", "0@v", "dup v")}; ${pick("change", "deep 2", "v::0 put i v")}; kept::kept,[${pick("", "0@", "first ", "len ")}.]`,
      join`v; v::0 put i v; u::1 put 5`,
      join`v; v::1 put 5 if i>8 (u::dup) (1; drop)`,
      join`v; try (v::0 put i; when i>8 (raise "no"); 0) (drop); u::`,
      join`v; (v:u; v::0 put i; ${block}).`,
      join`(v:${pick("v", "u", "til 5")}; 4 do (${block}); u::v).`,
      join`when ${pick("i>4", "0==i mod 3")} (${block})`,
      join`(x:; ${block}) each ${pick("til 3", "2#v", "til i mod 4")}`,
      join`(x:; v::0 put i v; kept::kept,[x]) each ${pick("v", "0@v")}`,
      join`try (${block}) (drop)`,
      pick("change", "deep 2"),
    ),
  };
});

export const editingPrograms = fc
  .tuple(start, fc.array(statement, { minLength: 2, maxLength: 6 }), fc.boolean())
  .map(([first, body, isLocal]) => {
    const loop = `v:${first}; (i<14) do (${body.map((line) => `try (${line}) (drop)`).join("; ")}; i::i+1); v`;
    return `i:0; u:til 4; kept:[]; cell:ref 0; peek:(v); change:(v::1 put i v);
      deep:(n:; when n>0 (v::0 put n+i v; deep n-1; when i==9 (u::v)));
      ${isLocal ? `2 do (i::0; ${loop})` : loop}; deref cell`;
  });
