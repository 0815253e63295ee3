seed=9; letters="abcdefghij"
def random(limit):
    global seed
    seed=seed*48271%2147483647
    return seed%limit
vocabulary=["".join(letters[random(10)] for _ in range(5)) for _ in range(40000)]
known=set(vocabulary)
start=vocabulary[0]; steps={start:0}; frontier=[start]; level=0
while frontier:
    found=[]; level+=1
    for word in frontier:
        for i in range(5):
            for letter in letters:
                other=word[:i]+letter+word[i+1:]
                if other in known and other not in steps: steps[other]=level; found.append(other)
    frontier=found; print(f"{level}: {len(found)}")
print(len(steps))
