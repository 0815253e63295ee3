live=[(0,1),(0,2),(1,0),(1,1),(2,1)]
around=[(-1,-1),(-1,0),(-1,1),(0,-1),(0,1),(1,-1),(1,0),(1,1)]
for _ in range(900):
    counts={}; alive=set(live)
    for x,y in live:
        for a,b in around:
            q=(x+a,y+b); counts[q]=counts.get(q,0)+1
    live=[p for p,k in counts.items() if k==3 or k==2 and p in alive]
print(len(live))
