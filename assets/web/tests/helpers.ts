// What a user does to the page, and sees of it.

import { readFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { expect, type Locator, type Page } from "@playwright/test";
import { ROOT } from "../build/cargo.ts";
import { PAGE } from "./programs.ts";

export function screen(page: Page): Locator {
  return page.locator(".xterm-rows");
}

export async function shows(page: Page, text: string | RegExp): Promise<void> {
  await expect(screen(page)).toContainText(text);
}

export async function open(page: Page, link = "", address = PAGE): Promise<void> {
  await page.goto(link === "" ? address : `${address}#${link}`);
  await shows(page, "help");
}

export async function press(page: Page, ...keys: string[]): Promise<void> {
  for (const key of keys) {
    await page.keyboard.press(key);
  }
}

export async function drop(page: Page, path: string, text?: string): Promise<void> {
  const bytes = [...(text === undefined ? readFileSync(resolve(ROOT, path)) : Buffer.from(text))];
  const dataTransfer = await page.evaluateHandle(
    ({ name, bytes }) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    { name: basename(path), bytes },
  );
  await page.dispatchEvent("#screen", "drop", { dataTransfer });
}

export async function giveName(page: Page, name: string): Promise<void> {
  await page.getByLabel("Your name").and(page.locator("input")).fill(name);
  await page.keyboard.press("Enter");
}

/** The name and the path of the file that `action` downloads. */
export async function downloaded(page: Page, action: () => Promise<unknown>) {
  const [download] = await Promise.all([page.waitForEvent("download"), action()]);
  return { name: download.suggestedFilename(), path: await download.path() };
}

/** Where the middle of the first character of `text` is on the screen. */
export async function placeOf(page: Page, text: string): Promise<[number, number]> {
  await shows(page, text);
  return screen(page).evaluate((rows, text): [number, number] => {
    const row = [...rows.children].find((row) => row.textContent?.includes(text));
    if (row === undefined) {
      throw new Error(`no row has ${text}`);
    }
    const box = row.getBoundingClientRect();
    const columns = rows.firstElementChild?.textContent?.length ?? 1;
    const column = (row.textContent ?? "").indexOf(text);
    return [box.x + ((column + 0.5) * box.width) / columns, box.y + box.height / 2];
  }, text);
}

/** The size of the terminal. The word pane's upper border fills its first row. */
export function sizeOf(page: Page): Promise<{ cols: number; rows: number }> {
  return screen(page).evaluate((rows) => ({
    cols: rows.firstElementChild?.textContent?.length ?? 0,
    rows: rows.children.length,
  }));
}

/** Makes the page's clock run at another rate, so that no test depends on the machine's speed. */
export async function setClockRate(page: Page, rate: number): Promise<void> {
  await page.addInitScript((rate) => {
    const now = performance.now.bind(performance);
    performance.now = () => rate * now();
  }, rate);
}
