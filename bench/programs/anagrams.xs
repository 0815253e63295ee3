! Groups random words by their sorted letters.
seed:3; next:(seed::(seed*48271) mod 2147483647; seed);
letters:"abcdefghij";
ws:(drop; "" sv (drop; (next mod 10)@letters)'til 3+next mod 3)'til 200000;
groups:dict [];
(w:; k:"" sv asc `L of w; old:k@groups; groups::k put (if old==0n ([w]) (old,[w])). groups) each ws;
puts len groups; puts max len'vals groups
