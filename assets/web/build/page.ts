// Builds target/web/abelian.html: the explorer, its script, its fonts and their licences, in one file.

import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { cargoForPage, ROOT, run, TARGET } from "./cargo.ts";

const SOURCES = join(ROOT, "assets/web");
const BINDINGS = join(ROOT, "target/web/bindings");
const PAGE = join(ROOT, "target/web/abelian.html");
const MOST_BYTES = 6_000_000;

function read(path: string): string {
  return readFileSync(join(SOURCES, path), "utf8");
}

/** The WebAssembly, gzipped and in base 64. */
function explorer(): string {
  cargoForPage("build", ["--release"]);
  const compiled = join(ROOT, "target", TARGET, "release/abelian.wasm");
  const bindgen = ["--example=bindgen", "--no-default-features", "--features=bindgen"];
  run("cargo", ["run", "--locked", "--profile=bindgen", ...bindgen, "--", compiled, BINDINGS]);
  return gzipSync(readFileSync(join(BINDINGS, "abelian_bg.wasm")), { level: 9 }).toString("base64");
}

function bundle(entry: string): string {
  const { outputFiles } = buildSync({
    entryPoints: [join(SOURCES, entry)],
    tsconfig: join(SOURCES, "tsconfig.json"),
    loader: { ".ttf": "dataurl" },
    format: "esm",
    bundle: true,
    minify: true,
    write: false,
  });
  return outputFiles.map((file) => file.text).join("");
}

function licences(): string {
  const texts = {
    abelian: "../../LICENSE",
    "xterm.js": "node_modules/@xterm/xterm/LICENSE",
    "xterm.js, addon-fit": "node_modules/@xterm/addon-fit/LICENSE",
    "xterm.js, addon-unicode-graphemes": "node_modules/@xterm/addon-unicode-graphemes/LICENSE",
    "idb-keyval": "node_modules/idb-keyval/LICENCE",
    "DejaVu Sans Mono": "node_modules/dejavu-fonts-ttf/LICENSE",
  };
  const sections = Object.entries(texts).map(([name, path]) => `# ${name}\n\n${read(path)}`);
  const shape = ["--edges=normal,no-proc-macro", "--prefix=none", "--format={p}: {l}"];
  const tree = run("cargo", ["tree", "--locked", `--target=${TARGET}`, ...shape]);
  // The first line is this project, with the path at which it was built.
  const crates = new Set(tree.replaceAll(" (*)", "").trim().split("\n").slice(1));
  sections.push(`# Rust crates\n\n${[...crates].sort().join("\n")}`);
  return sections.join("\n\n").replaceAll("&", "&amp;").replaceAll("<", "&lt;");
}

// The script imports the bindings, so the explorer is built first.
const wasm = explorer();
const script = bundle("src/main.ts");
const parts: Record<string, string> = {
  "SCRIPT-HASH": createHash("sha256").update(script).digest("base64"),
  "<!-- STYLE -->": `<style>${bundle("page.css")}</style>`,
  "<!-- LICENCES -->": licences(),
  "<!-- EXPLORER -->": `<script id="explorer" type="application/gzip">${wasm}</script>`,
  "<!-- SCRIPT -->": `<script type="module">${script}</script>`,
};
const placeholders = new RegExp(Object.keys(parts).join("|"), "g");
const page = read("page.html").replace(placeholders, (name) => parts[name] ?? name);

const bytes = Buffer.byteLength(page);
if (bytes > MOST_BYTES) {
  throw new Error(`the page has ${bytes} bytes, and should have at most ${MOST_BYTES}`);
}
writeFileSync(PAGE, page);
console.log(`${PAGE}: ${(bytes / 1e6).toFixed(1)} MB`);
