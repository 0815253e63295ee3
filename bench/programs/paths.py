n=50000; seed=7
def random(limit):
    global seed
    seed=seed*48271%2147483647
    return seed%limit
def road():
    miles=1+random(100)
    return (random(n),miles)
roads=[[road() for _ in range(5)] for _ in range(n)]

heap=[]
def push(entry):
    i=len(heap); heap.append(entry)
    while i>0 and entry[0]<heap[(i-1)//2][0]:
        parent=(i-1)//2; heap[i]=heap[parent]; i=parent
    heap[i]=entry
def pop():
    top=heap[0]; entry=heap.pop(); size=len(heap); i=0
    while size>0:
        child=1+2*i
        if child+1<size and heap[child+1][0]<heap[child][0]: child+=1
        if child<size and heap[child][0]<entry[0]: heap[i]=heap[child]; i=child
        else: heap[i]=entry; break
    return top

far=1000000000; dist=[far]*n; dist[0]=0; push((0,0))
while heap:
    d,town=pop()
    if d==dist[town]:
        for nxt,miles in roads[town]:
            if d+miles<dist[nxt]: dist[nxt]=d+miles; push((d+miles,nxt))
reached=[d for d in dist if d<far]
print(len(reached)); print(max(reached)); print(sum(reached))
