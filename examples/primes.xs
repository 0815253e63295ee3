! The primes below 100, by the sieve of Eratosthenes, and what they can factor.
!
!   xs examples/primes.xs

! The primes below n. Each round strikes out all the multiples of one number at once.
primes:(n:;
  prime:[0 1] put 0b n#1b;
  strike:(p:; prime::(p*p until 1+(n-1)%p) put 0b prime);
  (p:; when p@prime (strike p)) each 2 until 1+floor sqrt n;
  where prime
);

! The prime factors of n, smallest first.
factors:(n:;
  p:first (q:; 0=n mod q) filter primes 1+floor sqrt n;
  if p==0n ([n]) (p,factors n%p)
);

small:primes 100;
puts " " sv small;

! A prime has a twin where the gap to the next one is 2.
twins:(where 2=1_deltas small)@small;
puts "twins: ",", " sv (p:; " and " sv p+[0 2])'twins;

puts "below a million: ",`S of len primes 1000000;
puts "600851475143 = "," * " sv factors 600851475143;
