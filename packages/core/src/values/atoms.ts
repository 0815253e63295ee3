/** A real number: an IEEE double. */
export class Real {
  constructor(readonly value: number) {}

  /** @internal */
  get xsType(): "R" {
    return "R";
  }
}

/** A symbol, written `` `name ``. Compare symbols by name: they are not interned. */
export class Sym {
  constructor(readonly name: string) {}

  /** @internal */
  get xsType(): "Q" {
    return "Q";
  }
}

/** Something with an identity, such as an open file. The module that makes it extends this class with its state. */
export abstract class Handle {
  constructor(readonly id: number) {}

  /** @internal */
  get xsType(): "H" {
    return "H";
  }
}
