// What an unquoted scalar means. The library has the patterns of both versions of YAML, but would make dates of some
// strings, and would leave whatever follows an application's tag a string.

import { integer, Real, type Value } from "@xs-lang/core";
import type { Scalar, ScalarTag } from "yaml";
import { yamlLibrary } from "./library.js";
import { keyOfTag, typeOfTag } from "./tags.js";

const TYPES = ["null", "bool", "int", "float"];
/** The library's patterns for 1.1 also take `E1`, `.` and `0x_` for numbers. */
const NO_DIGITS = /^[-+]?(?:[._]*(?:e[-+]?\d+)?|0[xb]_+)$/i;

export class ScalarReader {
  private readonly yaml = yamlLibrary();
  private readonly rules: readonly ScalarTag[];

  constructor(version: string) {
    const { tags } = new this.yaml.Schema({ schema: version === "1.1" ? "yaml-1.1" : "core" });
    this.rules = tags.filter((rule): rule is ScalarTag => TYPES.includes(typeOfTag(rule.tag) ?? ""));
  }

  /** Gives `undefined` if the scalar is not what its tag says. */
  read({ source, type, tag }: Scalar.Parsed): Value | undefined {
    if (tag === undefined || keyOfTag(tag) !== undefined) {
      const rule = type === "PLAIN" ? this.ruleFor(source) : undefined;
      return rule ? this.apply(rule, source) : source;
    }
    if (!TYPES.includes(typeOfTag(tag) ?? "")) return source;
    const rule = this.ruleFor(source);
    if (rule?.tag === tag) return this.apply(rule, source);
    const isWholeFloat = typeOfTag(tag) === "float" && typeOfTag(rule?.tag) === "int";
    return rule && isWholeFloat ? new Real(Number(this.apply(rule, source))) : undefined;
  }

  private ruleFor(source: string): ScalarTag | undefined {
    return source !== "" && NO_DIGITS.test(source) ? undefined : this.rules.find(({ test }) => test?.test(source));
  }

  private apply(rule: ScalarTag, source: string): Value {
    const resolved = rule.resolve(source, () => {}, { intAsBigInt: true });
    const value = this.yaml.isScalar(resolved) ? resolved.value : resolved;
    if (typeof value === "bigint") return integer(value);
    return typeof value === "number" ? new Real(value) : (value as boolean | null);
  }
}
