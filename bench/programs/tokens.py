src=" + ".join(f"({i} * (3 + {i%13}) - 7)" for i in range(40000))
tokens=[]; i=0; n=len(src)
while i<n:
    c=src[i]
    if c==" ": i+=1
    elif c in "0123456789":
        j=i
        while j<n and src[j] in "0123456789": j+=1
        tokens.append(int(src[i:j])); i=j
    else: tokens.append(c); i+=1
prec={"+":1,"-":1,"*":2,"(":0}; out=[]; ops=[]
def apply():
    op=ops.pop(); b=out.pop(); a=out.pop(); out.append(a+b if op=="+" else a-b if op=="-" else a*b)
for t in tokens:
    if isinstance(t,int): out.append(t)
    elif t=="(": ops.append(t)
    elif t==")":
        while ops[-1]!="(": apply()
        ops.pop()
    else:
        while ops and prec[ops[-1]]>=prec[t]: apply()
        ops.append(t)
while ops: apply()
print(len(tokens)); print(out[0])
