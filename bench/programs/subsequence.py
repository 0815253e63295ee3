import sys; sys.setrecursionlimit(100000)
seed=9
def mk(n):
    global seed
    o=[]
    for _ in range(n):
        seed=seed*48271%2147483647; o.append("acgt"[seed%4])
    return "".join(o)
a=mk(800); b=mk(800); memo={}
def lcs(i,j):
    if i==len(a) or j==len(b): return 0
    key=f"{i},{j}"; v=memo.get(key)
    if v is None:
        v=1+lcs(i+1,j+1) if a[i]==b[j] else max(lcs(i+1,j),lcs(i,j+1)); memo[key]=v
    return v
print(lcs(0,0)); print(len(memo))
