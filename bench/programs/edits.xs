! The nearest word in a random vocabulary to each of some others, by edit distance a row at a time.
seed:3;
random:(limit:; seed::(seed*48271) mod 2147483647; seed mod limit);
invent:("" sv (drop; (random 6)@"abcdef")'til 6+random 8);
distance:([`a `b]:;
  above:til 1+len b;
  (x:; row:[1+first above];
    (j:; cost:if x==j@b (0) (1);
      row::row,min [1+last row 1+(j+1)@above cost+j@above]) each til len b;
    above::row) each a;
  last above);
vocabulary:(drop; invent)'til 500;
40 do (
  typed:invent; scores:(distance typed)'vocabulary; least:min scores; nearest:(least?scores)@vocabulary;
  puts fmt "{typed} {nearest} {least}")
