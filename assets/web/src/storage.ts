// What the browser keeps. The keys are a stored format: students' answers are found by them.

import { createStore, delMany, entries, setMany, type UseStore } from "idb-keyval";

const PREFIX = "abelian/";
/** Some browsers never answer a page that asks for their database. */
const PATIENCE_MS = 5_000;

/** The browser's storage may be missing, refused or full. What it does not take lasts with the page. */
class Store {
  private readonly refused = new Map<string, string>();

  constructor(private readonly storage: () => Storage) {}

  get(key: string): string | undefined {
    return this.refused.get(key) ?? this.attempt((it) => it.getItem(PREFIX + key)) ?? undefined;
  }

  /** Says whether the browser has kept it. */
  set(key: string, value: string): boolean {
    this.refused.set(key, value);
    this.attempt((storage) => {
      storage.setItem(PREFIX + key, value);
      this.refused.delete(key);
    });
    return !this.refused.has(key);
  }

  keys(): string[] {
    const ours = (this.attempt(Object.keys) ?? []).filter((key) => key.startsWith(PREFIX));
    return [...ours.map((key) => key.slice(PREFIX.length)), ...this.refused.keys()];
  }

  erase(keys: string[]): void {
    for (const key of keys) {
      this.refused.delete(key);
      this.attempt((storage) => storage.removeItem(PREFIX + key));
    }
  }

  private attempt<Result>(action: (storage: Storage) => Result): Result | undefined {
    try {
      return action(this.storage());
    } catch {
      return undefined;
    }
  }
}

/**
 * Each value is kept twice. `localStorage` takes it at once, even as the tab closes, but Moodle
 * clears that at each login. IndexedDB takes a moment, and Moodle leaves it alone.
 */
class LastingStore {
  private readonly local = new Store(() => localStorage);
  /** What the database holds. The explorer cannot wait for a read, so all of it is read beforehand. */
  private copies = new Map<string, string>();
  /** It is set only once it has been read, so that nothing is written over unseen. */
  private database: UseStore | undefined;

  constructor() {
    addEventListener("storage", ({ key, newValue }) => {
      if (key?.startsWith(PREFIX) && newValue !== null) {
        this.copies.set(key.slice(PREFIX.length), newValue);
      }
    });
  }

  async load(): Promise<void> {
    try {
      const database = createStore("abelian", "kept");
      const timeOut = new Promise<never>((_, reject) => setTimeout(reject, PATIENCE_MS));
      this.copies = new Map(await Promise.race([entries<string, string>(database), timeOut]));
      this.database = database;
    } catch {
      return;
    }
    // An earlier release, or a tab that closed in a hurry, has written to localStorage alone.
    for (const key of this.local.keys()) {
      const [value, copy] = [this.local.get(key), this.copies.get(key)];
      if (value === undefined || value === copy) {
        continue;
      }
      // Either may have answers that the other lacks. The explorer merges all the files of a sheet.
      if (copy !== undefined && key.startsWith("answers/")) {
        this.copy(`${key}.copy.toml`, copy);
      }
      this.copy(key, value);
    }
  }

  get(key: string): string | undefined {
    return this.local.get(key) ?? this.copies.get(key);
  }

  /** Says whether the browser has kept it. */
  set(key: string, value: string): boolean {
    this.copy(key, value);
    return this.local.set(key, value);
  }

  keys(): string[] {
    return [...new Set([...this.local.keys(), ...this.copies.keys()])];
  }

  async erase(keys: string[]): Promise<void> {
    this.local.erase(keys);
    for (const key of keys) {
      this.copies.delete(key);
    }
    if (this.database !== undefined) {
      await delMany(keys, this.database);
    }
  }

  private copy(key: string, value: string): void {
    this.copies.set(key, value);
    if (this.database !== undefined) {
      // If the database refuses it, localStorage still has it.
      setMany([[key, value]], this.database).catch(() => {});
    }
  }
}

/**
 * For all tabs and later visits.
 *
 * - `link`: the last screen
 * - `words`: the links to the words before that one, as a JSON list
 * - `words/NAME`: a student's own copy of those two
 * - `student`: the last name that was given
 * - `built-in-student`: the name under which a built-in lesson was last open, or nothing
 * - `lessons/FILE`: a sheet that was dropped on the page
 * - `answers/FILE`: a student's work on one lesson
 * - `downloaded/CONTENT`: the student who has downloaded work with this fingerprint
 */
export const lasting = new LastingStore();

/** For this tab, across reloads. */
export const ofTab = new Store(() => sessionStorage);

/** The links that are kept as a JSON list under `key`. */
export function linksAt(key: string): string[] {
  try {
    const links: unknown = JSON.parse(lasting.get(key) ?? "[]");
    return Array.isArray(links) ? links.map(String) : [];
  } catch {
    return [];
  }
}
