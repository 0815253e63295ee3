seed=3
def random(limit):
    global seed
    seed=seed*48271%2147483647
    return seed%limit
def invent(): return "".join("abcdef"[random(6)] for _ in range(6+random(8)))
def distance(a,b):
    above=list(range(1+len(b)))
    for x in a:
        row=[1+above[0]]
        for j in range(len(b)):
            cost=0 if x==b[j] else 1
            row.append(min(1+row[-1],1+above[j+1],cost+above[j]))
        above=row
    return above[-1]
vocabulary=[invent() for _ in range(500)]
for _ in range(40):
    typed=invent(); scores=[distance(typed,word) for word in vocabulary]; least=min(scores)
    print(f"{typed} {vocabulary[scores.index(least)]} {least}")
