import { expect, test } from "vitest";
import { isInstalled, prints, Workspace } from "./command.js";

const CASES: [typed: string, offered: string[]][] = [
  ["xs --no-", ["--no-compile", "--no-header", "--no-notes"]],
  ["xs -t js", ["json", "jsonl"]],
  ["xs --from t", ["text", "tsv"]],
  ["xs -i sa", ["sales.csv"]],
  ["xs sa", ["sales.csv"]],
];

const workspace = () => new Workspace({ "sales.csv": "" });

test.each(CASES)("bash completes %s", async (typed, offered) => {
  const ask = `COMP_WORDS=(${typed}); COMP_CWORD=$((\${#COMP_WORDS[@]} - 1)); _xs; printf '%s\\n' "\${COMPREPLY[@]}"`;
  expect(await workspace().sh(`eval "$(xs --completions bash)"; ${ask} | sort`)).toEqual(prints(...offered));
});

test.runIf(isInstalled("fish")).each(CASES)("fish completes %s", async (typed, offered) => {
  const line = `fish --no-config -c 'xs --completions fish | source; complete -C "${typed}"' | cut -f1 | sort`;
  expect((await workspace().sh(line)).stdout).toBe(prints(...offered).stdout);
});

test.runIf(isInstalled("zsh")).each([
  ["xs --no-h", "--no-header"],
  ["xs -t ya", "-t yaml"],
  ["xs --from=cs", "--from=csv"],
  ["xs -i sa", "-i sales.csv"],
])("zsh completes %s", async (typed, completed) => {
  const folder = workspace();
  // Only an interactive zsh completes, so one is typed at. It then runs the line, with an xs that notes its arguments.
  folder.write("setup", 'autoload -U compinit; compinit -u -D; eval "$(xs --completions zsh)"; xs() { echo $@ > got }');
  folder.write(
    "drive",
    `zmodload zsh/zpty; zpty shell zsh -f -i
     zpty -w shell 'source ./setup'; zpty -w shell $'${typed}\\t'; zpty -w shell exit; zpty -r shell > /dev/null`,
  );
  expect(await folder.sh("zsh -f drive; cat got")).toEqual(prints(completed));
});
