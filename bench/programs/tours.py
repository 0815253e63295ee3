n=9; seed=1; d=[]
for i in range(n+1):
    row=[]
    for j in range(n+1):
        seed=seed*48271%2147483647; row.append(1+seed%100)
    d.append(row)
best=1000000; count=0
def go(here,left,total):
    global best,count
    if not left: count+=1; best=min(best,total+d[here][0])
    else:
        for c in left: go(c,[x for x in left if x!=c],total+d[here][c])
go(0,list(range(1,n+1)),0)
print(count); print(best)
