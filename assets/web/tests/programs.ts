// The page, the program and Chromium. The program is the release build, or that in ABELIAN_PROGRAM.

import { execFileSync, spawn } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import headless from "@xterm/headless";
import { ROOT } from "../build/cargo.ts";

export const PAGE_FILE = join(ROOT, "target/web/abelian.html");
export const PAGE = pathToFileURL(PAGE_FILE).href;
const PROGRAM = process.env.ABELIAN_PROGRAM ?? join(ROOT, "target/release/abelian");

const onPath = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, "chromium"));
export const LAUNCH = { executablePath: process.env.CHROMIUM ?? onPath.find(existsSync) };

/** What a command prints. */
export function abelian(...args: string[]): string {
  return execFileSync(PROGRAM, args, { cwd: ROOT, encoding: "utf8" });
}

/** The explorer in a pseudo-terminal, which util-linux's `script` provides. */
export class Installed {
  readonly terminal: headless.Terminal;
  private readonly process;
  private readonly home = mkdtempSync(join(tmpdir(), "abelian-"));

  constructor(args: string[], cols: number, rows: number) {
    this.terminal = new headless.Terminal({ cols, rows, allowProposedApi: true });
    const quoted = [PROGRAM, "explore", ...args].map((arg) => `'${arg.replaceAll("'", "'\\''")}'`);
    const command = `stty cols ${cols} rows ${rows}; exec ${quoted.join(" ")}`;
    const env = {
      PATH: process.env.PATH,
      HOME: this.home,
      TERM: "xterm-256color",
      USER: "student",
    };
    this.process = spawn("script", ["--quiet", "--command", command, "/dev/null"], { env });
    this.process.stdout.on("data", (bytes: Buffer) => this.terminal.write(bytes));
  }

  type(keys: string): void {
    // The terminal parses the answer to a key at once, as that of the page does.
    this.terminal.input(keys);
    this.process.stdin.write(keys);
  }

  async close(): Promise<void> {
    const ended = new Promise((resolve) => this.process.on("close", resolve));
    this.process.stdin.write("\x03");
    await ended;
    rmSync(this.home, { recursive: true });
  }
}
