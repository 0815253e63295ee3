// Drives the built command, as a user's shell would.

import { type ChildProcessWithoutNullStreams, spawn, spawnSync } from "node:child_process";
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished, vi } from "vitest";

export const COMMAND = fileURLToPath(new URL("../dist/xs.cjs", import.meta.url));

export interface Outcome {
  readonly stdout: string;
  readonly stderr: string;
  /** The exit status, or the signal that killed it. */
  readonly status: number | string;
}

export interface RunOptions {
  readonly input?: string | Uint8Array;
  readonly env?: Readonly<Record<string, string>>;
}

/** A process that is still running. */
export class Running {
  stdout = "";
  stderr = "";
  readonly ended: Promise<Outcome>;

  constructor(readonly child: ChildProcessWithoutNullStreams) {
    child.stdout.setEncoding("utf8").on("data", (text) => {
      this.stdout += text;
    });
    child.stderr.setEncoding("utf8").on("data", (text) => {
      this.stderr += text;
    });
    // The command is free to stop reading.
    child.stdin.on("error", () => {});
    this.ended = new Promise((resolve) => {
      child.on("close", (code, signal) => {
        resolve({ stdout: this.stdout, stderr: this.stderr, status: code ?? String(signal) });
      });
    });
    onTestFinished(() => {
      if (child.pid && child.exitCode === null && child.signalCode === null) process.kill(-child.pid, "SIGKILL");
    });
  }

  /** Waits until standard output holds the text. */
  async printed(text: string): Promise<void> {
    await vi.waitUntil(() => this.stdout.includes(text), { timeout: 30_000, interval: 10 });
  }
}

/** A working folder for one test, with `xs` on the PATH and a home of its own. It is removed afterwards. */
export class Workspace {
  readonly folder: string;
  readonly home: string;
  readonly env: Record<string, string>;

  constructor(files: Readonly<Record<string, string | Uint8Array>> = {}) {
    const root = realpathSync(mkdtempSync(join(tmpdir(), "xs-command-")));
    onTestFinished(() => rmSync(root, { recursive: true, force: true }));
    this.folder = join(root, "work");
    this.home = join(root, "home");
    mkdirSync(this.folder);
    symlinkSync(COMMAND, join(root, "xs"));
    const path = [root, dirname(process.execPath), process.env.PATH].join(delimiter);
    this.env = { PATH: path, HOME: root, XS_HOME: this.home, TERM: "xterm-256color", LANG: "C.UTF-8" };
    for (const [name, content] of Object.entries(files)) this.write(name, content);
  }

  path(name: string): string {
    return join(this.folder, name);
  }

  write(name: string, content: string | Uint8Array): void {
    mkdirSync(dirname(this.path(name)), { recursive: true });
    writeFileSync(this.path(name), content);
  }

  read(name: string): string {
    return readFileSync(this.path(name), "utf8");
  }

  list(name = "."): string[] {
    return readdirSync(this.path(name)).sort();
  }

  /** Starts xs and leaves its standard input open. */
  start(args: readonly string[], env?: RunOptions["env"]): Running {
    return this.spawn(process.execPath, [COMMAND, ...args], env);
  }

  /** Runs xs to its end. */
  xs(args: readonly string[], { input, env }: RunOptions = {}): Promise<Outcome> {
    const running = this.start(args, env);
    running.child.stdin.end(input);
    return running.ended;
  }

  /** Runs a bash command line, for real pipes and redirections. */
  sh(line: string): Promise<Outcome> {
    const running = this.spawn("bash", ["--norc", "-c", line]);
    running.child.stdin.end();
    return running.ended;
  }

  /** Detached, so that it has no terminal even when the tests do. */
  private spawn(file: string, args: readonly string[], env?: RunOptions["env"]): Running {
    return new Running(spawn(file, args, { cwd: this.folder, env: { ...this.env, ...env }, detached: true }));
  }
}

/** Runs xs in an empty folder. */
export function xs(args: readonly string[], options?: RunOptions): Promise<Outcome> {
  return new Workspace().xs(args, options);
}

/** Runs a bash command line in an empty folder. */
export function sh(line: string): Promise<Outcome> {
  return new Workspace().sh(line);
}

/** The outcome of a run that prints these lines and succeeds. */
export function prints(...lines: string[]): Outcome {
  return { stdout: lines.map((line) => `${line}\n`).join(""), stderr: "", status: 0 };
}

export function isInstalled(program: string): boolean {
  return spawnSync("sh", ["-c", `command -v ${program}`]).status === 0;
}
