from math import sqrt,floor
bodies=[{"x":i*1.0,"y":0.5*i*i,"vx":0.0,"vy":0.1*i,"m":1.0+i} for i in range(5)]
def step(a):
    fx=fy=0.0
    for b in bodies:
        dx=b["x"]-a["x"]; dy=b["y"]-a["y"]; r=0.01+(dx*dx+dy*dy); f=b["m"]/(r*sqrt(r)); fx+=f*dx; fy+=f*dy
    vx=a["vx"]+0.001*fx; vy=a["vy"]+0.001*fy
    return {"x":a["x"]+0.001*vx,"y":a["y"]+0.001*vy,"vx":vx,"vy":vy,"m":a["m"]}
for _ in range(60000): bodies=[step(a) for a in bodies]
print(floor(bodies[0]["x"]))
