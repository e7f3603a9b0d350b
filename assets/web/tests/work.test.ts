// A student's work is kept, and is kept from the next student.

import { readFileSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { expect, type Page, test } from "@playwright/test";
import { ROOT } from "../build/cargo.ts";
import { downloaded, drop, giveName, open, press, screen, shows } from "./helpers.ts";
import { PAGE_FILE } from "./programs.ts";

const LINK = "lesson=sheet.toml";
const SHEETS: Record<string, string> = {
  words: readFileSync(join(ROOT, "tests/fixtures/sheet-2.toml"), "utf8"),
  groups: 'version = 3\ntitle = "Sheet 2"\n[[step]]\ntext = "Why?"\nask = "text"\n',
};

let server: Server;
let site = "";
let course = "";

/** One site with two courses, each with the page and a sheet of the same name and title. */
test.beforeAll(async () => {
  server = createServer((request, response) => {
    const [, name = "", file] = (request.url ?? "").split("/");
    if (file?.endsWith(".toml")) {
      response.writeHead(name in SHEETS ? 200 : 404).end(SHEETS[name]);
    } else {
      const body = file === "abelian.html" ? readFileSync(PAGE_FILE) : "<title>Log in</title>";
      response.writeHead(200, { "Content-Type": "text/html" }).end(body);
    }
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  site = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  course = `${site}/words/abelian.html`;
});

test.afterAll(() => {
  server.close();
});

async function start(page: Page, name: string, address = course): Promise<void> {
  await open(page, LINK, address);
  await giveName(page, name);
  await shows(page, "Sheet 2");
}

async function answer(page: Page, text: string): Promise<void> {
  await page.keyboard.type(`${text}\n`);
  await shows(page, "Saved");
}

/** All the keys and values that the browser keeps for the site, as text. */
function everythingKept(page: Page): Promise<string> {
  return page.evaluate(async () => {
    const outcome = <Result>(request: IDBRequest<Result>) =>
      new Promise<Result>((resolve) => {
        request.onsuccess = () => resolve(request.result);
      });
    const database = await outcome(indexedDB.open("abelian"));
    const store = database.transaction("kept").objectStore("kept");
    const kept = await Promise.all([outcome(store.getAllKeys()), outcome(store.getAll())]);
    return JSON.stringify([kept, { ...localStorage }, { ...sessionStorage }]);
  });
}

/** Does what Moodle does at each login, once the page's writes have reached its database. */
async function logInAgain(page: Page): Promise<void> {
  await everythingKept(page);
  await page.goto(`${site}/login`);
  await page.evaluate(() => localStorage.clear());
}

test("answers and drafts are there after localStorage is cleared", async ({ page }) => {
  await start(page, "ada");
  await answer(page, "1 3");
  await page.keyboard.type("\n7 10");
  await shows(page, "▸ 7 10");
  await logInAgain(page);
  await start(page, "ada");
  await shows(page, "▸ 7 10");
  await press(page, "Control+r");
  await shows(page, "▸ 1 3");
});

test("what a released page kept is safe from the next login too", async ({ page }) => {
  const kept = readFileSync(join(ROOT, "tests/fixtures/page-storage-v1.json"), "utf8");
  await page.goto(`${site}/login`);
  await page.evaluate((kept) => Object.assign(localStorage, JSON.parse(kept)) && null, kept);
  await open(page, "word=ab", course);
  await logInAgain(page);
  await open(page, "lesson=lesson-v2.toml", `${site}/none/abelian.html`);
  await giveName(page, "s01");
  await shows(page, "where you left off");
});

test("a draft outlasts a reload, which asks nothing", async ({ page }) => {
  await start(page, "ada");
  await press(page, ...Array(6).fill("F2"));
  await page.keyboard.type("The letters alternate");
  await page.reload();
  await shows(page, "▸ The letters alternate");
  await expect(page.locator("#naming")).toBeHidden();
  await downloaded(page, () => press(page, "Control+s"));
  await shows(page, "Step 7 has only a draft");
});

test("two students share a tab", async ({ page }) => {
  await open(page, "word=xyzzy", course);
  await start(page, "alice");
  await answer(page, "1 3");
  await press(page, "F2", "F2", "F2");
  await page.keyboard.type("cccc");

  await page.evaluate((link) => location.assign(`#${link}`), LINK);
  await giveName(page, "bob");
  await shows(page, "drawn for “bob”");
  // The link may be the very one that is in the address.
  await expect(page).toHaveURL(`${course}#${LINK}`);
  await page.evaluate(() => location.assign(location.href));
  await giveName(page, "bob");
  await expect(screen(page)).not.toContainText("1 3");
  await answer(page, "2 4");
  await press(page, "F2", "F2", "F2", "Control+z");
  await shows(page, "nothing to undo");
  await press(page, "Control+x", "Control+z");
  await shows(page, "nothing to undo");
  await expect(screen(page)).not.toContainText(/cccc|xyzzy/);

  await start(page, "alice");
  await shows(page, "cccc");
  const file = await downloaded(page, () => press(page, "Control+s"));
  expect(readFileSync(file.path, "utf8")).toContain('1 = "1 3"');
  await press(page, "Control+x");
  await shows(page, "xyzzy");
});

test("a link that is followed again at once brings back no word of the last student", async ({
  page,
}) => {
  await open(page, "word=xyzzy", course);
  await start(page, "alice");
  // The address stays behind the screen, as it does for a moment after each change.
  await page.evaluate((link) => {
    history.replaceState = () => {};
    location.assign(`#${link}`);
  }, LINK);
  await page.locator("#naming input").fill("bob");
  await page.locator("#naming form").evaluate(async (form: HTMLFormElement) => {
    const named = new Promise((resolve) => {
      new MutationObserver(resolve).observe(document.body, { childList: true, subtree: true });
    });
    form.requestSubmit();
    await named;
    location.assign(location.href);
  });
  await giveName(page, "bob");
  await shows(page, "drawn for “bob”");
  await press(page, "Control+x", "Control+z");
  await shows(page, "nothing to undo");
  await expect(screen(page)).not.toContainText("xyzzy");
});

test("the list of lessons is true of whoever it names", async ({ page }) => {
  await open(page, "built-in=1", course);
  await page.getByRole("button", { name: "Give your name" }).click();
  await giveName(page, "alice");
  await shows(page, "1/5");
  await page.keyboard.type("\n\n\naaabbc\n");
  await shows(page, "That's right");
  await press(page, "Control+x", "Escape", "5");
  await shows(page, /for alice.*Parikh vectors +1 of 2/);
  await page.getByText("Name: alice").click();
  await giveName(page, "bob");
  await shows(page, "for bob");
  await expect(screen(page)).not.toContainText("1 of 2");
});

test("a built-in lesson opens where its tab was closed", async ({ page, context }) => {
  await open(page, "view=lessons", course);
  await press(page, "j", "j", "j", "Enter", "Enter", "Enter", "Enter");
  await shows(page, " 4/");
  await expect(page).toHaveURL(/built-in=4/);
  await page.close();
  const next = await context.newPage();
  await open(next, "", course);
  await shows(next, /Birth and death.* 4\//);
});

test("finishing leaves nothing of a student, in any tab, and all of the others", async ({
  page,
  context,
}) => {
  await start(page, "bob");
  await answer(page, "2 4");
  await start(page, "alice");
  await answer(page, "1 3");
  const other = await context.newPage();
  await start(other, "alice");
  await page.getByText("Finish…").click();
  await expect(page.locator("#sheets")).toContainText("1 answer, 0 drafts; not downloaded");
  page.once("dialog", (dialog) => dialog.dismiss());
  await page.getByText("Erase my work").click();
  expect(await everythingKept(page)).toContain("alice");

  await downloaded(page, () => page.locator("#sheets button").click());
  await page.getByText("Erase my work").click();
  await shows(page, "erased from this browser");
  await shows(other, "Cut a word");
  await other.close();
  await page.reload();
  await shows(page, "Cut a word");
  expect(await everythingKept(page)).not.toMatch(/alice|1 3/);
  await start(page, "bob");
  await shows(page, "▸ 2 4");
});

test("two courses with one title keep their answers apart", async ({ page }) => {
  await start(page, "ada");
  await answer(page, "1 3");
  await start(page, "ada", `${site}/groups/abelian.html`);
  await expect(screen(page)).not.toContainText("▸ 1 3");
  await answer(page, "Because.");
  await start(page, "ada");
  await shows(page, "▸ 1 3");
});

test("the page says when work is not downloaded, and Ctrl-S works on any keyboard", async ({
  page,
}) => {
  const warning = page.getByText("not downloaded, and a browser may erase");
  await start(page, "ada");
  await expect(warning).toBeHidden();
  for (const key of ["S", "ы"]) {
    await page.keyboard.type("1");
    await expect(warning).toBeVisible();
    const event = { key, code: "KeyS", ctrlKey: true };
    const file = await downloaded(page, () =>
      page.dispatchEvent("textarea.xterm-helper-textarea", "keydown", event),
    );
    expect(file.name).toBe("answers-Sheet 2-ada.toml");
    await expect(warning).toBeHidden();
  }
});

test("a student's word outlasts what a visitor with no name does to it", async ({ page }) => {
  await start(page, "alice");
  await press(page, "Control+x");
  await page.keyboard.type("xyzzy");
  await page.goto(`${site}/login`);
  await open(page, "", course);
  await press(page, "Backspace", "Backspace", "q");
  await shows(page, "xyzq");
  await start(page, "alice");
  await press(page, "Control+x", "Control+z");
  await shows(page, "xyzzy");
});

test("another's file changes the name only with leave, and finishing says whose work goes", async ({
  page,
}) => {
  await start(page, "alice");
  await answer(page, "1 3");
  const file = await downloaded(page, () => press(page, "Control+s"));
  await start(page, "bob");
  const asked = page.waitForEvent("dialog").then((dialog) => dialog.dismiss());
  await drop(page, file.name, readFileSync(file.path, "utf8"));
  await asked;
  await expect(page.locator("#student")).toHaveText("Name: bob");
  await expect(screen(page)).not.toContainText("▸ 1 3");

  await open(page, LINK, course);
  await expect(page.locator("#start")).toHaveText("Continue as bob");
  await press(page, "Escape");
  await shows(page, "once you give your name");
  await page.getByText("Finish…").click();
  await expect(page.locator("#nameless")).toBeVisible();
});
