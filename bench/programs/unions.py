n=300000; seed=5
def random(limit):
    global seed
    seed=seed*48271%2147483647
    return seed%limit
parent=list(range(n)); size=[1]*n
def find(x):
    while x!=parent[x]: parent[x]=parent[parent[x]]; x=parent[x]
    return x
def unite(a,b):
    a=find(a); b=find(b)
    if a!=b:
        if size[a]<size[b]: a,b=b,a
        parent[b]=a; size[a]+=size[b]
for _ in range(n): unite(random(n),random(n))
counts={}
for x in range(n):
    if x==find(x): counts[size[x]]=counts.get(size[x],0)+1
for k in sorted(counts): print(f"{counts[k]} of size {k}")
