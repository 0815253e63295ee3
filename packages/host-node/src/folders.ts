import { isAbsolute, join, resolve } from "node:path";
import { builtin } from "./builtins.js";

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
  if (env.XS_HOME) return resolve(env.XS_HOME);
  if (xdg && isAbsolute(xdg)) return join(xdg, "xs");
  if (process.platform === "win32" && windows) return join(windows, "xs");
  const home = env.HOME || builtin("os").homedir();
  return join(home, process.platform === "darwin" ? "Library/Application Support" : underHome, "xs");
}
