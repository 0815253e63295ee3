// TypeScript declares WebAssembly only with the rest of a browser, so the little that is used of it is declared here.

export interface Memory {
  readonly buffer: ArrayBuffer;
  grow(pages: number): number;
}

interface WebAssemblyApi {
  readonly Module: new (binary: Uint8Array) => object;
  readonly Instance: new (compiled: object) => { readonly exports: unknown };
}

/** It throws where there is no WebAssembly, as the constructors do where it is forbidden or has no room. */
export function webAssembly(): WebAssemblyApi {
  const { WebAssembly } = globalThis as { WebAssembly?: WebAssemblyApi };
  if (WebAssembly === undefined) throw new Error("this host has no WebAssembly");
  return WebAssembly;
}
