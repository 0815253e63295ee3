memo={1:0}
def steps(n):
    k=memo.get(n)
    if k is None:
        k=1+steps(n//2 if n%2==0 else 1+3*n); memo[n]=k
    return k
best=arg=0
for i in range(1,400001):
    s=steps(i)
    if s>best: best=s; arg=i
print(arg,best); print(len(memo))
