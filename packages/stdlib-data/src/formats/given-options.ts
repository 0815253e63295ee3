import type { FormatOption, FormatOptions } from "@xs-lang/core";

/** As it was given: text as on the command line, a list that needs no splitting, or whether a switch is on. */
export type GivenValue = string | readonly string[] | boolean;

/** Gets a problem that starts with the option's name. */
type Complain = (problem: string, hint: string) => never;

/** The values that were given for these options, in the form that formats take. */
export function checkedOptions(
  known: readonly FormatOption[],
  valueFor: (option: FormatOption) => GivenValue | undefined,
  complain: Complain,
): FormatOptions {
  const given = known.flatMap((option) => {
    const value = valueFor(option);
    if (value === undefined || (value === false && option.value === undefined)) return [];
    const reject = (hint: string): never => complain(`${option.name} does not take "${value}"`, hint);
    return [{ option, value: shaped(option, value, reject), reject }];
  });
  const options: FormatOptions = Object.fromEntries(given.map(({ option, value }) => [option.name, value]));
  for (const { option, value, reject } of given) {
    for (const text of value === true ? [] : [value].flat()) {
      if (option.choices?.includes(text) === false) reject(`it takes one of: ${option.choices.join(" ")}`);
      const hint = option.check?.(text, options);
      if (hint !== undefined) reject(hint);
    }
  }
  return options;
}

function shaped(
  option: FormatOption,
  value: GivenValue,
  reject: (hint: string) => never,
): NonNullable<FormatOptions[string]> {
  if (option.value === undefined) return value === true || reject("it takes 1b or 0b");
  if (typeof value === "string") return !option.isList ? value : value === "" ? [] : value.split(",");
  if (option.isList) return typeof value === "boolean" ? reject("it takes a list of strings") : value;
  return reject("it takes one string or number");
}
