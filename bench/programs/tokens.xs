! Cuts a long sum into tokens, and works it out with a stack of operators.
src:" + " sv (i:; k:i mod 13; fmt "({i} * (3 + {k}) - 7)")'til 40000;
digits10:`L of "0123456789"; tokens:[]; i:0; n:len src;
(i<n) do (c:i@src;
  cond [(c==" ") (i::i+1)
    (c in digits10) (j:i; (if j<n ((j@src) in digits10) (0b)) do (j::j+1); tokens::tokens,[`Z of (j-i)#i_src]; i::j)
    (tokens::tokens,[c]; i::i+1)]);
prec:dict ["+" 1 "-" 1 "*" 2 "(" 0];
out:[]; ops:[];
apply:(op:last ops; ops::-1_ops; [`a `b]:^-2#out; out::(-2_out),cond [(op=="+") (a+b) (op=="-") (a-b) (a*b)]);
(t:; cond [((`Z)==type t) (out::out,t)
  (t=="(") (ops::ops,[t])
  (t==")") (("(" ne last ops) do (apply); ops::-1_ops)
  ((if 0<len ops (((last ops)@prec) gq t@prec) (0b)) do (apply); ops::ops,[t])]) each tokens;
(0<len ops) do (apply);
puts len tokens; puts first out
