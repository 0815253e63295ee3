import { XsError } from "@xs-lang/core";

/** A column may be decoded when it is first read, so even a glimpse of it can find that its file is damaged. */
export function unlessDamaged<Glimpse>(look: () => Glimpse, instead: (error: XsError) => Glimpse): Glimpse {
  try {
    return look();
  } catch (thrown) {
    if (thrown instanceof XsError && (thrown.kind === "data" || thrown.kind === "io")) return instead(thrown);
    throw thrown;
  }
}
