import { isAbsolute, join } from "node:path";
import { builtin } from "./builtins.js";
import { settled } from "./paths.js";

type Environment = Readonly<Record<string, string | undefined>>;

/** Where history and kept variables live: `$XS_HOME`, or the platform's folder for state. It may not exist yet. */
export function stateFolder(env: Environment = process.env): string {
  return folder(env, env.XDG_STATE_HOME, env.LOCALAPPDATA, ".local/state");
}

/** Where `init.xs` lives: `$XS_HOME`, or the platform's folder for settings. It may not exist. */
export function configFolder(env: Environment = process.env): string {
  return folder(env, env.XDG_CONFIG_HOME, env.APPDATA, ".config");
}

function folder(env: Environment, xdg: string | undefined, windows: string | undefined, underHome: string): string {
  if (env.XS_HOME) return settled(env.XS_HOME);
  if (xdg && isAbsolute(xdg)) return join(settled(xdg), "xs");
  if (process.platform === "win32" && windows) return join(windows, "xs");
  const home = env.HOME || builtin("os").homedir();
  return join(settled(home), process.platform === "darwin" ? "Library/Application Support" : underHome, "xs");
}
