seed=11
def random(limit):
    global seed
    seed=seed*48271%2147483647
    return seed%limit
def invent(level):
    if level==0: return str(random(1000))
    left=invent(level-1); sign="+-*"[random(3)]; right=invent(level-1)
    return f"({left}{sign}{right})" if random(2)==0 else left+sign+right

text=""; pos=0
def peek(): return text[pos] if pos<len(text) else "$"
def advance():
    global pos
    c=peek(); pos+=1
    return c
def atom():
    if peek()=="(":
        advance(); inner=terms(); advance()
        return inner
    value=0
    while peek().isdigit(): value=10*value+ord(advance())-48
    return value
def factors():
    tree=atom()
    while peek()=="*": sign=advance(); tree=(sign,tree,atom())
    return tree
def terms():
    tree=factors()
    while peek() in ("+","-"): sign=advance(); tree=(sign,tree,factors())
    return tree

def work(tree):
    if isinstance(tree,int): return tree
    sign,left,right=tree; a=work(left); b=work(right)
    return (a+b if sign=="+" else a-b if sign=="-" else a*b)%1000003

total=0; size=0
for _ in range(2000):
    text=invent(7); pos=0; size+=len(text); total+=work(terms())
print(size); print(total)
