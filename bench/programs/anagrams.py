seed=3
def nxt():
    global seed
    seed=seed*48271%2147483647; return seed
letters="abcdefghij"
ws=["".join(letters[nxt()%10] for _ in range(3+nxt()%3)) for _ in range(200000)]
groups={}
for w in ws: groups.setdefault("".join(sorted(w)),[]).append(w)
print(len(groups)); print(max(map(len,groups.values())))
