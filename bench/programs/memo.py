n=200
weights=[3+i*i*7%41 for i in range(n)]; values=[10+i*i*i%97 for i in range(n)]
memo={}
def best(i,room):
    if i==n: return 0
    known=memo.get((i,room))
    if known is not None: return known
    result=best(i+1,room)
    if weights[i]<=room: result=max(result,values[i]+best(i+1,room-weights[i]))
    memo[(i,room)]=result
    return result
print(best(0,2000)); print(len(memo))
