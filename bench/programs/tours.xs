! The shortest round trip through ten towns, by trying every order.
n:9; seed:1; d:(i:; (j:; seed::(seed*48271) mod 2147483647; 1+seed mod 100)'til n+1)'til n+1;
best:1000000; count:0;
go:([`here `left `total]:; if 0==len left (count::count+1; best::min [best total+[here 0] at d])
  ((c:; go c ((c ne) filter left). total+[here c] at d) each left));
go 0 (1 to n). 0;
puts count; puts best
