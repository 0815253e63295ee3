! A register machine counts Collatz steps. A run that takes too long fails, and the failure is caught and logged.
program:[
  ["set" "steps" 0] ["copy" "t" "n"] ["add" "t" -1] ["zero" "t" 14] ["add" "steps" 1]
  ["copy" "t" "n"] ["mod" "t" 2] ["zero" "t" 11] ["mul" "n" 3] ["add" "n" 1] ["jump" "t" 1]
  ["div" "n" 2] ["jump" "t" 1] ["trap" "t" 0] ["halt" "t" 0]];
run:(n:; registers:dict ["n" n "t" 0 "steps" 0]; pc:0; fuel:1000; running:1b;
  (running) do (
    [`op `r `x]:^pc@program; pc::pc+1; fuel::fuel-1;
    when fuel<0 (raise fmt "{n} ran out of fuel at {pc}");
    cond [
      (op=="copy") (registers::r put (x@registers). registers)
      (op=="add") (registers::r amend (x+) registers)
      (op=="zero") (when 0==r@registers (pc::x))
      (op=="jump") (pc::x)
      (op=="mod") (registers::r amend (v:; v mod x) registers)
      (op=="div") (registers::r amend (v:; v%x) registers)
      (op=="mul") (registers::r amend (x*) registers)
      (op=="set") (registers::r put x registers)
      (op=="halt") (running::0b)
      (raise fmt "unknown instruction {op}")]);
  "steps"@registers);
total:0; failures:[];
(n:; try (total::total+run n) (e:; failures::failures,["message"@e])) each 1 to 5000;
puts total; puts len failures; puts last failures
