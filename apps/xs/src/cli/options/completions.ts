import type { Module } from "@xs-lang/core";
import { formatsWith } from "../formats.js";
import { type Flag, flagsFor, type Shell } from "./flags.js";

/** A script that teaches a shell the command's options, with those that the modules bring. */
export function completionScript(shell: Shell, modules: readonly Module[] = []): string {
  return { bash, zsh, fish }[shell](flagsFor(formatsWith(modules)));
}

function bash(flags: readonly Flag[]): string {
  const valueCase = (flag: Flag): string => {
    const reply = flag.offers === "files" ? "_xs_files" : `_xs_words "${wordsFor(flag).join(" ")}"`;
    return `    ${namesOf(flag).join("|")}) ${reply} ;;`;
  };
  const valueCases = flags.filter(({ value }) => value).map(valueCase);
  return `_xs_words() { COMPREPLY=($(compgen -W "$1" -- "$current")); }
_xs_files() {
  local IFS=$'\\n'
  compopt -o filenames 2>/dev/null
  COMPREPLY=($(compgen -f -- "$current"))
}
_xs() {
  local current=\${COMP_WORDS[COMP_CWORD]} previous=\${COMP_WORDS[COMP_CWORD-1]}
  if [[ $current == = ]]; then current=; elif [[ $previous == = ]]; then previous=\${COMP_WORDS[COMP_CWORD-2]}; fi
  case $previous in
${valueCases.join("\n")}
    *) if [[ $current == -* ]]; then _xs_words "${flags.flatMap(namesOf).join(" ")}"; else _xs_files; fi ;;
  esac
}
complete -F _xs xs
`;
}

function zsh(flags: readonly Flag[]): string {
  const specs = flags.flatMap((flag) => {
    const words = wordsFor(flag);
    const action = flag.offers === "files" ? "_files" : words.length > 0 ? `(${words.join(" ")})` : " ";
    const argument = flag.value ? `:${flag.value.toLowerCase()}:${action}` : "";
    return namesOf(flag).map((flagName) => {
      const joiner = !flag.value ? "" : flagName.startsWith("--") ? "=" : "+";
      return quoted(
        `${flag.repeats ? "*" : ""}${flagName}${joiner}[${flag.help.replace(/[[\]\\]/g, "\\$&")}]${argument}`,
      );
    });
  });
  return `#compdef xs
_xs() {
  _arguments -s -S \\
    ${specs.join(" \\\n    ")} \\
    '*:file:_files'
}
if [[ $funcstack[1] == _xs ]]; then _xs "$@"; else compdef _xs xs; fi
`;
}

function fish(flags: readonly Flag[]): string {
  const line = (flag: Flag): string => {
    const words = wordsFor(flag);
    const value = flag.offers === "files" ? " -r -F" : words.length > 0 ? ` -x -a ${quoted(words.join(" "))}` : " -x";
    const short = flag.short ? ` -s ${flag.short}` : "";
    return `complete -c xs${short} -l ${flag.name}${flag.value ? value : ""} -d ${quoted(flag.help)}\n`;
  };
  return flags.map(line).join("");
}

function namesOf({ name, short }: Flag): string[] {
  return short ? [`-${short}`, `--${name}`] : [`--${name}`];
}

function wordsFor({ choices, offers }: Flag): readonly string[] {
  return choices ?? (typeof offers === "object" ? offers : []);
}

function quoted(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}
