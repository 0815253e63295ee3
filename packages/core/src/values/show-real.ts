/** A real with `digits` decimals, or with `null` the shortest text that reads back as the same real. */
export function showReal(double: number, digits: number | null): string {
  if (!Number.isFinite(double)) return Number.isNaN(double) ? "nan" : double > 0 ? "inf" : "-inf";
  const sign = double < 0 || Object.is(double, -0) ? "-" : "";
  const magnitude = Math.abs(double);
  return sign + (digits === null ? shortest(magnitude) : fixed(magnitude, digits));
}

function shortest(magnitude: number): string {
  const text = String(magnitude);
  return Number.isInteger(magnitude) && magnitude < 1e21 ? `${text}.0` : text;
}

function fixed(magnitude: number, digits: number): string {
  // From here on `toFixed` switches to exponents.
  if (magnitude >= 1e21) return `${BigInt(magnitude)}${digits > 0 ? "." : ""}${"0".repeat(digits)}`;
  // `toFixed` rounds an exact half up; C, OCaml and Python round it to even.
  const isExactHalf = digits < 100 && (magnitude * 2 ** (digits + 1)) % 2 === 1;
  if (isExactHalf) {
    const truncated = magnitude.toFixed(digits + 1).replace(/\.?5$/, "");
    if (/[02468]$/.test(truncated)) return truncated;
  }
  return magnitude.toFixed(digits);
}
