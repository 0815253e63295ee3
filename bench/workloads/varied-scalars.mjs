/** @type {import("../lib/compare.mjs").Workload[]} */
export const workloads = [
  {
    name: "real-fold",
    uses: ["f"],
    speedup: 3,
    xs: "(a:; b:; (0.99*a)+0.01*b)/f",
    python: `
      a = f[0]
      for b in f[1:]:
        a = 0.99 * a + 0.01 * b
      return a`,
    js({ f }) {
      let a = f[0];
      for (let i = 1; i < f.length; i++) a = 0.99 * a + 0.01 * f[i];
      return a;
    },
  },
  {
    name: "cond",
    uses: ["x"],
    speedup: 3,
    xs: "sum (v:; cond [(0==v mod 15) (8) (0==v mod 5) (4) (0==v mod 3) (2) (1)])'x",
    python: "return sum([8 if v % 15 == 0 else 4 if v % 5 == 0 else 2 if v % 3 == 0 else 1 for v in x])",
    js({ x }) {
      let sum = 0;
      for (let i = 0; i < x.length; i++) sum += x[i] % 15 === 0 ? 8 : x[i] % 5 === 0 ? 4 : x[i] % 3 === 0 ? 2 : 1;
      return sum;
    },
  },
  {
    name: "shadowed",
    uses: ["x"],
    speedup: 3,
    xs: "area:(len:; max:len mod 100; len*max+1); sum (area)'x",
    python: `
      def area(len):
        max = len % 100
        return len * (max + 1)
      return sum([area(v) for v in x])`,
    js({ x }) {
      let sum = 0;
      for (let i = 0; i < x.length; i++) sum += x[i] * ((x[i] % 100) + 1);
      return sum;
    },
  },
  {
    name: "def",
    uses: [],
    speedup: 3,
    xs: 'gcd def "a:Z b:Z -> r:Z" (r:if b==0 (a) (gcd b a mod b)); sum (v:; gcd v 720720)\'til 100000',
    python: `
      def gcd(a, b):
        return a if b == 0 else gcd(b, a % b)
      return sum([gcd(v, 720720) for v in range(100000)])`,
    js() {
      let sum = 0;
      for (let v = 0; v < 100000; v++) sum += gcd(v, 720720);
      return sum;
    },
  },
  {
    name: "collatz",
    uses: [],
    speedup: 3,
    xs: "steps:(v:; c:0; (v>1) do (v::if 0==v mod 2 (v%2) (1+3*v); c::c+1); c); max (steps)'1+til 20000",
    python: `
      def steps(v):
        c = 0
        while v > 1:
          v = v // 2 if v % 2 == 0 else 1 + 3 * v
          c += 1
        return c
      return max([steps(v) for v in range(1, 20001)])`,
    js() {
      let most = 0;
      for (let start = 1; start <= 20000; start++) {
        let c = 0;
        for (let v = start; v > 1; c++) v = v & 1 ? 1 + 3 * v : v / 2;
        most = Math.max(most, c);
      }
      return most;
    },
  },
  {
    name: "mandelbrot",
    uses: [],
    speedup: 3,
    xs: `
      escape:(p:; cx:((p mod 200)%67.0)-2; cy:((p%200)%67.0)-1.5; a:0.0; b:0.0; k:0;
        ((k<100)&&4.5>(a*a)+b*b) do (t:cx+(a*a)-b*b; b::cy+2*a*b; a::t; k::k+1);
        k);
      sum (escape)'til 40000`,
    python: `
      def escape(p):
        cx, cy = p % 200 / 67.0 - 2, p // 200 / 67.0 - 1.5
        a = b = 0.0
        k = 0
        while k < 100 and a * a + b * b < 4.5:
          a, b = cx + (a * a - b * b), cy + 2 * a * b
          k += 1
        return k
      return sum([escape(p) for p in range(40000)])`,
    js() {
      let sum = 0;
      for (let p = 0; p < 40000; p++) sum += escapeTime((p % 200) / 67 - 2, Math.trunc(p / 200) / 67 - 1.5);
      return sum;
    },
  },
  {
    name: "sieve",
    uses: ["n"],
    xs: `
      prime:n#1b; p:2;
      (n>p*p) do (when p@prime (m:p*p; (m<n) do (prime::m put 0b prime; m::m+p)); p::p+1);
      (sum prime)-2`,
    python: `
      prime = [True] * n
      p = 2
      while p * p < n:
        if prime[p]:
          m = p * p
          while m < n:
            prime[m] = False
            m += p
        p += 1
      return sum(prime) - 2`,
    js({ n }) {
      const prime = new Uint8Array(n).fill(1);
      for (let p = 2; p * p < n; p++) if (prime[p]) for (let m = p * p; m < n; m += p) prime[m] = 0;
      return prime.reduce((a, b) => a + b) - 2;
    },
  },
  {
    name: "append",
    uses: ["n"],
    xs: "v:[]; j:0; (j<n) do (v::v,j*2; j::j+1); sum v",
    python: `
      v = []
      j = 0
      while j < n:
        v.append(j * 2)
        j += 1
      return sum(v)`,
    js({ n }) {
      const v = [];
      for (let j = 0; j < n; j++) v.push(j * 2);
      return v.reduce((a, b) => a + b);
    },
  },
  {
    name: "tally",
    uses: ["names"],
    xs: "d:dict []; (k:; c:1+0 fill k@d; d::k put c d) each names; max vals d",
    python: `
      d = {}
      for k in names:
        d[k] = d.get(k, 0) + 1
      return max(d.values())`,
    js({ names }) {
      const d = new Map();
      for (const k of names) d.set(k, (d.get(k) ?? 0) + 1);
      return Math.max(...d.values());
    },
  },
];

function gcd(a, b) {
  return b === 0 ? a : gcd(b, a % b);
}

function escapeTime(cx, cy) {
  let a = 0;
  let b = 0;
  let k = 0;
  for (; k < 100 && a * a + b * b < 4.5; k++) {
    const t = cx + (a * a - b * b);
    b = cy + 2 * a * b;
    a = t;
  }
  return k;
}
