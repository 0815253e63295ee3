! Writes random arithmetic, parses it into a tree by recursive descent, and works the tree out.
seed:11;
random:(limit:; seed::(seed*48271) mod 2147483647; seed mod limit);
invent:(level:;
  if level==0 (`S of random 1000) (
    left:invent level-1; sign:(random 3)@"+-*"; right:invent level-1;
    if 0==random 2 (fmt "({left}{sign}{right})") (left,sign,right)));

text:""; pos:0;
peek:(if pos<len text (pos@text) ("$"));
advance:(peek; pos::pos+1);
isDigit:(c:; (c gq "0")&&c lq "9");
atom:(if "("==peek
  (drop advance; inner:terms; drop advance; inner)
  (value:0; (isDigit peek) do (value::(10*value)+(ord advance)-48); value));
factors:(tree:atom; ("*"==peek) do (sign:advance; tree::[sign tree atom]); tree);
terms:(tree:factors; (peek in ["+" "-"]) do (sign:advance; tree::[sign tree factors]); tree);

work:(tree:;
  if (`Z)==type tree (tree) (
    [`sign `left `right]:^tree; a:work left; b:work right;
    (cond [(sign=="+") (a+b) (sign=="-") (a-b) (a*b)]) pmod 1000003));

total:0; size:0;
2000 do (text::invent 7; pos::0; size::size+len text; total::total+work terms);
puts size; puts total
