! Five bodies that attract each other, each a dictionary.
bodies:(i:; dict ["x" i*1.0 "y" 0.5*i*i "vx" 0.0 "vy" 0.1*i "m" 1.0+i])'til 5;
60000 do (
  bodies::(a:; fx:0.0; fy:0.0;
    (b:; dx:("x"@b)-"x"@a; dy:("y"@b)-"y"@a; r:0.01+(dx*dx)+dy*dy; f:("m"@b)%r*sqrt r; fx::fx+f*dx; fy::fy+f*dy) each bodies;
    vx:("vx"@a)+0.001*fx; vy:("vy"@a)+0.001*fy;
    dict ["x" ("x"@a)+0.001*vx "y" ("y"@a)+0.001*vy "vx" vx "vy" vy "m" "m"@a])'bodies);
puts floor "x"@first bodies
