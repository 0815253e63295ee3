program=[
    ("set","steps",0),("copy","t","n"),("add","t",-1),("zero","t",14),("add","steps",1),
    ("copy","t","n"),("mod","t",2),("zero","t",11),("mul","n",3),("add","n",1),("jump","t",1),
    ("div","n",2),("jump","t",1),("trap","t",0),("halt","t",0)]
def run(n):
    registers={"n":n,"t":0,"steps":0}; pc=0; fuel=1000
    while True:
        op,r,x=program[pc]; pc+=1; fuel-=1
        if fuel<0: raise RuntimeError(f"{n} ran out of fuel at {pc}")
        if op=="copy": registers[r]=registers[x]
        elif op=="add": registers[r]+=x
        elif op=="zero":
            if registers[r]==0: pc=x
        elif op=="jump": pc=x
        elif op=="mod": registers[r]%=x
        elif op=="div": registers[r]//=x
        elif op=="mul": registers[r]*=x
        elif op=="set": registers[r]=x
        elif op=="halt": return registers["steps"]
        else: raise RuntimeError(f"unknown instruction {op}")
total=0; failures=[]
for n in range(1,5001):
    try: total+=run(n)
    except RuntimeError as e: failures.append(str(e))
print(total); print(len(failures)); print(failures[-1])
