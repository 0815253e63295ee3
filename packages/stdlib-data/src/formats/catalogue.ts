import { type Format, type FormatOption, type Module, XsError } from "@xs-lang/core";

/** Reading or writing, by the option that names the format for it. */
export type Direction = "from" | "to";

/** The formats that some modules bring. As with words, an outside module's hides a standard one, and any other clash is an error. */
export class Formats {
  readonly all: readonly Format[];
  /** Those of outside modules first. */
  private readonly ranked: readonly Format[];

  constructor(modules: readonly Module[]) {
    const standard = formatsOf(modules.filter(({ isStandard }) => isStandard));
    const outside = formatsOf(modules.filter(({ isStandard }) => !isStandard));
    const inForce = [...standard.values()].filter(({ name }) => !outside.has(name));
    this.all = [...inForce, ...outside.values()];
    this.ranked = [...outside.values(), ...inForce];
  }

  /** Those that can be read, or written. */
  usable(direction: Direction): Format[] {
    return this.all.filter((format) => isUsable(format, direction));
  }

  named(name: string): Format | undefined {
    return this.all.find((format) => format.name === name);
  }

  /** The last one that a path's extension stands for, in either letter case and before any `.gz`. */
  ofPath(path: string, direction: Direction): Format | undefined {
    const name = path.toLowerCase().replace(/\.gz$/, "");
    const fits = ({ extensions }: Format): boolean => extensions?.some((end) => name.endsWith(`.${end}`)) ?? false;
    return this.all.findLast((format) => isUsable(format, direction) && fits(format));
  }

  /** One for each name. Where formats disagree about an option, the first of `preferred` that has it decides. */
  options(preferred: readonly Format[] = []): FormatOption[] {
    const byName = new Map<string, FormatOption>();
    for (const { options = [] } of [...preferred, ...this.ranked]) {
      for (const option of options) if (!byName.has(option.name)) byName.set(option.name, option);
    }
    return [...byName.values()];
  }
}

function isUsable({ read, items, writer }: Format, direction: Direction): boolean {
  return (direction === "from" ? (read ?? items) : writer) !== undefined;
}

function formatsOf(modules: readonly Module[]): Map<string, Format> {
  const formats = new Map<string, Format>();
  for (const format of modules.flatMap((module) => module.formats ?? [])) {
    const { name } = format;
    if (formats.has(name)) {
      const [first, second = first] = modules.filter((module) => module.formats?.some((own) => own.name === name));
      throw new XsError("name", `the modules ${first.name} and ${second.name} both define the format ${name}`);
    }
    formats.set(name, format);
  }
  return formats;
}
