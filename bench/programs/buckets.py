n=300; seed=5
cost=[]
for r in range(n):
    row=[]
    for c in range(n):
        seed=seed*48271%2147483647; row.append(1+seed%9)
    cost.append(row)
best={(0,0):0}; buckets=[[] for _ in range(20*n)]; buckets[0].append((0,0)); done=0
for d in range(len(buckets)):
    for p in buckets[d]:
        r,c=p
        if best[p]==d:
            done+=1
            for dr,dc in ((0,1),(1,0),(0,-1),(-1,0)):
                y,x=r+dr,c+dc
                if 0<=y<n and 0<=x<n:
                    e=d+cost[y][x]; old=best.get((y,x))
                    if old is None or e<old:
                        best[y,x]=e; buckets[e].append((y,x))
print(done); print(best[n-1,n-1])
