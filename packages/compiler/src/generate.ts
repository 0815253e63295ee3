let isAllowed: boolean | undefined;

/** Whether the host lets code be generated. It is asked once, and only when there is something to compile. */
export function canGenerate(): boolean {
  if (isAllowed === undefined) {
    try {
      isAllowed = new Function("return true")() === true;
    } catch {
      isAllowed = false;
    }
  }
  return isAllowed;
}

/**
 * Names for the things that generated code refers to. A program's text never enters generated code: its names,
 * strings and functions are all reached through here.
 */
export class Constants {
  private readonly names = new Map<unknown, string>();

  nameOf(constant: unknown): string {
    let name = this.names.get(constant);
    if (name === undefined) {
      name = `k${this.names.size}`;
      this.names.set(constant, name);
    }
    return name;
  }

  /** Runs `source` as a function body that sees the constants and `named`, and gives what it returns. */
  evaluate<Result>(source: string, named: Readonly<Record<string, unknown>>): Result {
    const names = [...this.names.values(), ...Object.keys(named)];
    const constants = [...this.names.keys(), ...Object.values(named)];
    return new Function(...names, `"use strict";\n// ${calleeNumbers(constants)}\n${source}`)(...constants);
  }
}

const functionNumbers = new WeakMap<object, number>();
let nextFunctionNumber = 0;

/**
 * Tells the JavaScript functions among some constants apart. V8 pools what it learns about equal sources, which helps
 * when they call the same functions and stops it from inlining when they do not.
 */
export function calleeNumbers(constants: readonly unknown[]): string {
  return constants
    .filter((constant) => typeof constant === "function")
    .map(numberOf)
    .join();
}

export function numberOf(callee: object): number {
  if (!functionNumbers.has(callee)) functionNumbers.set(callee, nextFunctionNumber++);
  return functionNumbers.get(callee) as number;
}

/** Source that is true if a double is not a safe integer's size, or is NaN. */
export function overflows(js: string): string {
  return `!(Math.abs(${js}) <= ${Number.MAX_SAFE_INTEGER})`;
}

/** Source that is true unless a variable overflows, once it has been given `value`. V8 drops it for a 32-bit integer. */
export function fits(name: string, value?: string): string {
  return `((${value === undefined ? name : `(${name} = ${value})`} | 0) === ${name} || !${overflows(name)})`;
}
