// The files that the page has been given: dropped, picked, or lying beside it.

import { lasting, ofTab } from "./storage.ts";

const MOST_BYTES = 200_000_000;
const PATIENCE_MS = 30_000;

export const given = new Map<string, Uint8Array>();

/** Where each file that lay beside the page was fetched from. */
export const addresses = new Map<string, string>();

export async function take(name: string, file: Blob): Promise<void> {
  if (file.size > MOST_BYTES) {
    throw new Error("it is past the limit of 200 MB; the installed program goes further");
  }
  given.set(name, new Uint8Array(await file.arrayBuffer()));
  addresses.delete(name);
}

/** Keeps a lesson that was dropped, for after a reload. Its bytes need not be UTF-8. */
export function keepLesson(name: string): void {
  const characters = Array.from(given.get(name) ?? [], (byte) => String.fromCharCode(byte));
  lasting.set(`lessons/${name}`, characters.join(""));
  // Another tab may be given another course's sheet under the same name.
  ofTab.set("dropped", name);
  ofTab.set("dropped-text", characters.join(""));
}

export function bytesOf(characters: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(characters.length);
  for (let index = 0; index < bytes.length; index++) {
    bytes[index] = characters.charCodeAt(index);
  }
  return bytes;
}

/**
 * Looks for a file that a link names. After a reload, one that was dropped on this tab comes first.
 * Then comes one beside the page, then one that was dropped earlier. If there is none, the explorer
 * will say so.
 */
export async function find(name: string, isReload: boolean): Promise<void> {
  const wasDropped = ofTab.get("dropped") === name;
  if (!(isReload && wasDropped) && (await fetchBesidePage(name))) {
    ofTab.erase(wasDropped ? ["dropped", "dropped-text"] : []);
    return;
  }
  const kept =
    (wasDropped ? ofTab.get("dropped-text") : undefined) ?? lasting.get(`lessons/${name}`);
  if (kept !== undefined) {
    given.set(name, bytesOf(kept));
    addresses.delete(name);
  }
}

async function fetchBesidePage(name: string): Promise<boolean> {
  try {
    const folder = new URL(".", location.href);
    const url = new URL(name.split("/").map(encodeURIComponent).join("/"), folder);
    if (!folder.protocol.startsWith("http") || !url.href.startsWith(folder.href)) {
      return false;
    }
    const signal = AbortSignal.timeout(PATIENCE_MS);
    // A lecturer may have corrected the sheet since it was last fetched.
    const response = await fetch(url, { mode: "same-origin", cache: "no-cache", signal });
    if (response.ok) {
      await take(name, await response.blob());
      addresses.set(name, url.href);
    }
    return response.ok;
  } catch {
    return false;
  }
}
