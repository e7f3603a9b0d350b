// Cargo for WebAssembly: with rustup's target if it is installed, and otherwise with Debian's Rust.

import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
export const TARGET = "wasm32-unknown-unknown";

const DEBIAN_SOURCE = "/usr/lib/rustlib/src/rust/library";

/** Runs a program in the project's folder, and gives what it prints. */
export function run(program: string, args: string[], settings: NodeJS.ProcessEnv = {}): string {
  return execFileSync(program, args, {
    cwd: ROOT,
    env: { ...process.env, CARGO_TARGET_DIR: join(ROOT, "target"), ...settings },
    stdio: ["ignore", "pipe", "inherit"],
    encoding: "utf8",
  });
}

export function cargoForPage(command: "build" | "clippy", args: string[]): void {
  const all = [command, "--locked", "--bin=abelian", `--target=${TARGET}`, ...args];
  const settings = { RUSTFLAGS: "-C target-feature=+simd128" };
  if (existsSync(run("rustc", ["--print=target-libdir", `--target=${TARGET}`]).trim())) {
    run("cargo", all, settings);
  } else if (existsSync(DEBIAN_SOURCE)) {
    // Cargo would find rustup's clippy, which cannot read what Debian's compiler writes.
    const program = command === "clippy" ? "/usr/bin/cargo-clippy" : "cargo";
    run(program, all, { ...settings, ...debianSettings() });
  } else {
    console.error(`The page needs Rust's ${TARGET} target: rustup target add ${TARGET}`);
    console.error("Where that cannot be had, install Debian's rustc-web and rust-web-src.");
    process.exit(1);
  }
}

/** Debian has no standard library for the target, so it is built from source. The linker is rustup's. */
function debianSettings(): NodeJS.ProcessEnv {
  const hostLibraries = run("rustc", ["--print=target-libdir"]).trim();
  return {
    RUSTC: "/usr/bin/rustc",
    RUSTC_BOOTSTRAP: "1",
    CARGO_UNSTABLE_BUILD_STD: "std,panic_abort",
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: join(hostLibraries, "../bin/rust-lld"),
  };
}
