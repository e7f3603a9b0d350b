// Keys, pastes, the mouse, a finger, and the size of the window.

import { expect, test } from "@playwright/test";
import { open, placeOf, press, screen, shows, sizeOf } from "./helpers.ts";

test("the footer, the help and the lessons name no key that a browser keeps", async ({ page }) => {
  const kept = /(Ctrl-|\^)[NPTWC]\b|quit|suspend/;
  await page.setViewportSize({ width: 1900, height: 2600 });
  await open(page, "word=abaababa");
  await expect(screen(page)).not.toContainText(kept);
  await press(page, "Shift+ArrowLeft");
  await shows(page, "prefix 7/8");
  await press(page, "F1");
  await shows(page, "In a pop-up");
  await shows(page, "Shift-← Shift-→  step through the prefixes");
  await expect(screen(page)).not.toContainText(kept);
  await press(page, "Escape", "Escape", "5", "j", "j", "j", "Enter", "Enter");
  await shows(page, "Press Shift-→ for the next prefix");
  await expect(page.getByRole("status")).toContainText("Press Shift-→ for the next prefix");
  await press(page, "F2");
  await shows(page, " 3/");
});

test("accents, an input method and a paste give letters", async ({ page, context }) => {
  await open(page);
  await page.keyboard.type("aé");
  const browser = await context.newCDPSession(page);
  await browser.send("Input.imeSetComposition", { text: "ni", selectionStart: 2, selectionEnd: 2 });
  await browser.send("Input.insertText", { text: "你" });
  await shows(page, "3 letters");
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate(() => navigator.clipboard.writeText("q👩‍🔬e\u0301"));
  await press(page, "ControlOrMeta+v");
  await shows(page, "6 letters");
  await press(page, "Escape", "y");
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe("aé你q👩‍🔬é");
  await press(page, "u");
  await shows(page, "3 letters");
});

test("the mouse clicks, drags and scrolls", async ({ page }) => {
  await open(page, "word=abaababa");
  await page.mouse.click(...(await placeOf(page, "(2,3)")));
  await shows(page, "Factorization of (2,3)");
  const [x, y] = await placeOf(page, "●");
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(10, y);
  await page.mouse.up();
  await shows(page, "prefix 0/8");
  await page.mouse.wheel(0, 100);
  await shows(page, /prefix [1-8]\/8/);
});

test("the screen follows the window, and comes back from a tiny one", async ({ page }) => {
  await open(page, "word=abaababa");
  const before = await sizeOf(page);
  await page.setViewportSize({ width: 250, height: 200 });
  await shows(page, "too small");
  await page.setViewportSize({ width: 1600, height: 900 });
  await shows(page, "16 periods");
  await expect.poll(async () => (await sizeOf(page)).cols).toBeGreaterThan(before.cols);
});

test("Space plays the prefixes to the end", async ({ page }) => {
  await open(page, "word=abaa&prefix=1");
  await press(page, "Escape", "Space");
  await shows(page, "prefix 4/4");
});

test("a screen reader reaches the text, and is told the news", async ({ page }) => {
  await open(page, "word=abaababa");
  expect(await page.locator("main").ariaSnapshot()).toContain("Factorization of (1,2)");
  await expect(page.getByRole("status")).toHaveText("16 periods · all");
  await press(page, "F6");
  await expect(page.getByRole("button", { name: "Open" })).toBeFocused();
});

test.describe("on a tablet", () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 820, height: 700 } });

  test("one can type and tap", async ({ page }) => {
    await open(page);
    await page.touchscreen.tap(...(await placeOf(page, "Cut a word")));
    // A keyboard on the screen sends text, and no keys.
    for (const letter of "abaab") {
      await page.keyboard.insertText(letter);
    }
    await shows(page, "5 letters");
    await page.getByRole("button", { name: "Down" }).tap();
    await shows(page, "Factorization of (0,3)");
    await page.touchscreen.tap(...(await placeOf(page, "Shift-←")));
    await shows(page, "prefix 4/5");
    await page.touchscreen.tap(...(await placeOf(page, "Runs")));
    await shows(page, "▸ Runs");
  });
});
