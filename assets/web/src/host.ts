// What the explorer asks of the browser. src/bin/abelian/host/browser.rs declares these functions.
// The explorer is busy while it calls them, so none may call it back.

import { page } from "./elements.ts";
import { addresses, given } from "./files.ts";
import { lasting } from "./storage.ts";

export { address, follow, keepWords } from "./address.ts";

export const troubles = {
  /** The message of a panic, which comes just before the explorer stops. */
  panic: "",
  onRefusedCopy: (): void => {},
};

export function readFile(name: string): Uint8Array | undefined {
  if (!name.startsWith("answers/")) {
    return given.get(name);
  }
  const text = lasting.get(name);
  return text === undefined ? undefined : new TextEncoder().encode(text);
}

export function addressOf(name: string): string | undefined {
  return addresses.get(name);
}

export function offerFiles(): void {
  page.picker.click();
}

/** The files that the page has been given are in no folder. */
export function namesIn(folder: string): string[] {
  if (folder === ".") {
    return [...given.keys()];
  }
  const keys = folder === "answers" ? lasting.keys() : [];
  return keys
    .filter((key) => key.startsWith("answers/"))
    .map((key) => key.slice("answers/".length));
}

export function canKeep(): boolean {
  return lasting.set("version", "1");
}

export function keep(name: string, text: string): boolean {
  return lasting.set(name, text);
}

export function download(name: string, text: string): void {
  const link = document.createElement("a");
  // With a type of text, some browsers would add .txt to the name.
  link.href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export async function copy(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    // A page that is served without https has only the older way.
    const fill = (event: ClipboardEvent): void => {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
    };
    document.addEventListener("copy", fill);
    const isCopied = document.execCommand("copy");
    document.removeEventListener("copy", fill);
    if (!isCopied) {
      setTimeout(troubles.onRefusedCopy);
    }
  }
}

export function reportPanic(report: string): void {
  troubles.panic = report;
}
