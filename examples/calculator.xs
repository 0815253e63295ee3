! Parses arithmetic into a tree by recursive descent, and works the tree out.
!
!   xs examples/calculator.xs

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
    cond [(sign=="+") (a+b) (sign=="-") (a-b) (a*b)]));

(text:; pos:0; tree:terms; result:work tree; puts fmt "{text} = {result}, from {tree}") each ["1+2*3" "(10-4)*7" "9-3-2"]
