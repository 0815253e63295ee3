seed=13; accounts=1000
def random(limit):
    global seed
    seed=seed*48271%2147483647
    return seed%limit
balances={f"acct{i}":5000 for i in range(accounts)}
def transfer(source,target,amount):
    if amount>balances[source]: raise ValueError(f"{source} cannot pay {amount}")
    balances[source]-=amount
    balances[target]+=amount
refused=0
for i in range(400000):
    a=random(accounts); b=random(accounts); amount=1+random(500)
    try: transfer(f"acct{a}",f"acct{b}",amount)
    except ValueError as why: refused+=1; print(f"{i}: {why}")
print(refused); print(max(balances.values()))
