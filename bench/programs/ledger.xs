! A bank's day: transfers between accounts, each checked, with a line of the log for every one that is refused.
seed:13; accounts:1000;
random:(limit:; seed::(seed*48271) mod 2147483647; seed mod limit);
balances:(i:; fmt "acct{i}")'til accounts; balances:balances keyed accounts#5000;
transfer:([`source `target `amount]:;
  when amount>source@balances (raise fmt "{source} cannot pay {amount}");
  balances::source amend (v:; v-amount) balances;
  balances::target amend (amount+) balances);
refused:0;
(i:; a:random accounts; b:random accounts; amount:1+random 500;
  try (transfer fmt "acct{a}" fmt "acct{b}" amount) (e:; why:"message"@e; refused::refused+1; puts fmt "{i}: {why}")
) each til 400000;
puts refused; puts max vals balances
