! Joins random pairs into groups by union-find, and counts the groups of each size.
n:300000; seed:5;
random:(limit:; seed::(seed*48271) mod 2147483647; seed mod limit);
parent:til n; size:n#1;
find:(x:; (x ne x@parent) do (parent::x put ((x@parent)@parent). parent; x::x@parent); x);
unite:(a:find; b:find;
  when a ne b (
    when (a@size)<b@size ([`a `b]::b a);
    parent::b put a parent; size::a amend ((b@size)+) size));
n do (unite random n random n);
counts:dict [];
(x:; when x==find x (counts::(x@size) amend (1+0 fill) counts)) each til n;
(k:; groups:k@counts; puts fmt "{groups} of size {k}") each asc keys counts
