// A student's way from a sheet to its marks.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, type Page, test } from "@playwright/test";
import { ROOT } from "../build/cargo.ts";
import { downloaded, drop, giveName, open, press, screen, shows } from "./helpers.ts";
import { abelian } from "./programs.ts";

const SHEET = "tests/fixtures/sheet-1.toml";
const NAME = "Zoë s01";

type Exercise = { step: number; word: string; solution: string };

function printedFor(student: string): Exercise[] {
  const args = ["worksheet", SHEET, "--student", student, "--solutions", "--format", "json"];
  const lines = abelian(...args).trim();
  return lines.split("\n").map((line) => JSON.parse(line));
}

/** Goes on to the exercise, checks that its word is the printed one, and answers it. */
async function solve(page: Page, { step, word, solution }: Exercise): Promise<void> {
  await expect(async () => {
    if (!(await screen(page).innerText()).includes(` ${step}/`)) {
      await press(page, "Enter");
    }
    await expect(screen(page)).toContainText(` ${step}/`, { timeout: 2_000 });
  }).toPass();
  await expect(screen(page).locator("div").nth(1)).toHaveText(
    new RegExp(`^│\\s+${word || "type a word"}\\s+│$`),
  );
  await press(page, "Control+u");
  await page.keyboard.type(solution);
  await press(page, "Enter");
  await shows(page, "That's right");
}

/** Types the letter c, and makes the explorer stop. */
async function crash(page: Page): Promise<void> {
  // The explorer reads the clock after each key, so this stops it in the middle of one.
  await page.evaluate(() => {
    performance.now = () => {
      throw new WebAssembly.RuntimeError("unreachable");
    };
  });
  await press(page, "c");
  await expect(page.getByRole("alert")).toContainText("has stopped");
}

test("offline, from a disk, a student answers a sheet and is marked", async ({ page, context }) => {
  await context.setOffline(true);
  const exercises = printedFor(NAME);
  expect(exercises.map(({ word }) => word)).not.toEqual(printedFor("s02").map(({ word }) => word));
  await open(page);
  await drop(page, SHEET);
  await giveName(page, ` ${NAME.normalize("NFD")} `);
  await shows(page, `drawn for “${NAME}”`);
  for (const exercise of exercises.slice(0, 2)) {
    await solve(page, exercise);
  }
  await page.reload();
  await shows(page, "where you left off");
  for (const exercise of exercises.slice(2)) {
    await solve(page, exercise);
  }
  await press(page, "Enter");
  await shows(page, "To hand them in");

  const file = await downloaded(page, () => page.getByText("Download answers").click());
  expect(file.name).toBe(`answers-Sheet 1-${NAME}.toml`);
  const marks = JSON.parse(abelian("mark", SHEET, file.path, "--summary", "--format", "json"));
  expect(marks).toEqual({ student: NAME, correct: 5, total: 5 });
});

test("the page draws the stored words of version 4", async ({ page }) => {
  const stored = readFileSync(join(ROOT, "tests/fixtures/drawn-v4.csv"), "utf8");
  const rows = [...stored.matchAll(/^s01,(\d+),(\w+),/gm)];
  expect(rows).toHaveLength(13);
  await open(page);
  await drop(page, "tests/fixtures/lesson-v4.toml");
  await giveName(page, "s01");
  for (const [, step, word] of rows) {
    await shows(page, ` ${step}/13`);
    await expect(screen(page).locator("div").nth(1)).toHaveText(new RegExp(`^│\\s+${word}\\s+│$`));
    await press(page, "F2");
  }
});

test("another tab asks for the name, and another name has its own answers", async ({ context }) => {
  const first = await context.newPage();
  await open(first);
  await drop(first, SHEET);
  await giveName(first, "s01");
  await solve(first, printedFor("s01")[0] as Exercise);
  await first.close();

  const page = await context.newPage();
  await open(page);
  await expect(page.locator("#name")).toHaveValue("s01");
  await giveName(page, "s02");
  await shows(page, "drawn for “s02”");
  await expect(page.getByText("Download answers")).toBeHidden();
  await page.getByText("Name: s02").click();
  await giveName(page, "s01");
  await shows(page, "where you left off");
});

test("where storage is refused, the page says so and still offers the answers", async ({
  page,
}) => {
  await page.addInitScript(() => {
    for (const storage of ["localStorage", "sessionStorage", "indexedDB"]) {
      Object.defineProperty(window, storage, {
        get: () => {
          throw new DOMException("refused", "SecurityError");
        },
      });
    }
  });
  await open(page);
  await drop(page, SHEET);
  await giveName(page, "s01");
  await shows(page, "Answers are not being saved");
  const exercise = printedFor("s01")[0] as Exercise;
  await solve(page, exercise);
  const asked: string[] = [];
  page.on("dialog", (dialog) => {
    asked.push(dialog.type());
    return dialog.dismiss();
  });
  await page.evaluate(() => location.reload());
  await expect.poll(() => asked).toEqual(["beforeunload"]);
  const file = await downloaded(page, () => press(page, "Control+s"));
  expect(readFileSync(file.path, "utf8")).toContain(`${exercise.step} = "${exercise.solution}"`);
});

test("a crash leaves the word and the answers", async ({ page }) => {
  await open(page, "word=abba");
  await drop(page, SHEET);
  await giveName(page, "s01");
  await solve(page, printedFor("s01")[0] as Exercise);
  await press(page, "Control+x");
  await crash(page);
  await expect(page.locator("#crash-link")).toHaveValue(/#word=abbac/);
  const file = await downloaded(page, () => page.getByText("Download answers").click());
  expect(readFileSync(file.path, "utf8")).toContain('student = "s01"');
  await page.reload();
  await shows(page, "abbac");
});

test("after a crash, the page can start with the empty word", async ({ page }) => {
  await open(page, "word=abba");
  await crash(page);
  await page.getByText("Start with the empty word").click();
  await shows(page, "Cut a word");
  await press(page, "Control+z");
  await shows(page, "abbac");
});

test("what a released page kept in the browser opens whole", async ({ page }) => {
  const kept = readFileSync(join(ROOT, "tests/fixtures/page-storage-v1.json"), "utf8");
  await page.addInitScript((kept) => Object.assign(localStorage, JSON.parse(kept)), kept);
  await open(page);
  await expect(page.locator("#name")).toHaveValue("s01");
  await press(page, "Enter");
  await shows(page, "where you left off");
  await press(page, "Control+x");
  await shows(page, "ab+é你");
});

test("a bad lesson is refused with its line, and no name is asked", async ({ page }) => {
  await open(page, "word=abba");
  await drop(
    page,
    "sheet.toml",
    'version = 3\ntitle = "A"\n[[step]]\nview = "atlas"\ntext = "B"\n',
  );
  await shows(page, "sheet.toml: line 4");
  await expect(page.locator("#naming")).toBeHidden();
});

test("a wrong file leaves the sheet open, and leaving it does not lose it", async ({ page }) => {
  await open(page);
  await drop(page, SHEET);
  await giveName(page, "s01");
  await solve(page, printedFor("s01")[0] as Exercise);
  await drop(page, "notes.zip", "PK\x03\x04");
  await shows(page, "a zip archive");
  await shows(page, "Lesson · Sheet 1");
  await press(page, "Control+x");
  await page.reload();
  await expect(page.getByText("Download answers")).toBeVisible();
  await press(page, "Escape", "5");
  await shows(page, "Sheet 1 1 of 5");
});

test("answers go to another browser, and are merged with those there", async ({
  page,
  browser,
}) => {
  const [first, second] = printedFor("s01") as [Exercise, Exercise];
  await open(page);
  await drop(page, SHEET);
  await giveName(page, "s01");
  await solve(page, first);
  const file = await downloaded(page, () => press(page, "Control+s"));
  const text = readFileSync(file.path, "utf8");

  const home = await browser.newPage();
  await open(home);
  await drop(home, file.name, text);
  await shows(home, "open their lesson first");
  await drop(home, SHEET);
  await giveName(home, "s01");
  await shows(home, "drawn for");
  await press(home, "Enter", "F2");
  await solve(home, second);
  await drop(home, `${file.name}.txt`, text);
  await shows(home, "merged with your work");
  await expect(home).not.toHaveURL(/version/);
  const merged = await downloaded(home, () => press(home, "Control+s"));
  const marks = JSON.parse(abelian("mark", SHEET, merged.path, "--summary", "--format", "json"));
  expect(marks).toEqual({ student: "s01", correct: 2, total: 5 });
  await home.close();
});
