// Links, files and limits. A link and a lesson are other people's text.

import { readFileSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { ROOT } from "../build/cargo.ts";
import { downloaded, drop, giveName, open, press, screen, setClockRate, shows } from "./helpers.ts";
import { abelian, PAGE, PAGE_FILE } from "./programs.ts";

test("the address follows the screen, and c copies it", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open(page, "word=abaababa&view=map&prefix=5");
  await press(page, "]", "6", "c");
  const address = `${PAGE}#word=abaababa&view=runs&prefix=6&period=1,2`;
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(address);
  await expect(page).toHaveURL(address);
  await page.goto(`${PAGE}#word=cddc`);
  await shows(page, "c:2 d:2");
  await press(page, "Control+z");
  await shows(page, "abaababa");
});

test("the word survives a reload, a closed tab and a bad link", async ({ page, context }) => {
  await open(page);
  await page.keyboard.type("abbabaab");
  await page.reload();
  await shows(page, "abbabaab");
  await page.close();
  const other = await context.newPage();
  await open(other, "word=ab&view=atlas");
  await shows(other, "this link cannot be opened: invalid value 'atlas'");
  await shows(other, "Cut a word");
  await other.close();
  const last = await context.newPage();
  await open(last);
  await shows(last, "abbabaab");
});

test("a file is picked or dropped, and s downloads the program's figure", async ({ page }) => {
  const asked = page.waitForEvent("filechooser");
  await open(page, "word=ab");
  await press(page, "Escape", "o");
  const picker = await asked;
  await picker.setFiles({ name: "a.txt", mimeType: "text/plain", buffer: Buffer.from("abc\n") });
  await shows(page, "Loaded 3 letters");
  await drop(page, "genes.fa", ">one\nacgtac\n>two\nabaababa\n");
  await shows(page, "Word · from one");
  await page.keyboard.type(":open genes.fa --record two\n");
  await shows(page, "Word · from two");
  for (const [name, format] of Object.entries({ "f.svg": "svg", "f.tex": "tikz" })) {
    const file = await downloaded(page, () => page.keyboard.type(`s${name}\n`));
    const expected = abelian("figure", "ABAABABA", "--period", "1,2", "--format", format);
    expect([file.name, readFileSync(file.path, "utf8")]).toEqual([name, expected]);
  }
});

test("100,000 letters work, and one more is left to the installed program", async ({ page }) => {
  await setClockRate(page, 0.02);
  await open(page, "generate=fibonacci&length=100000");
  await shows(page, "1,974,706,985 periods");
  await press(page, "a");
  await shows(page, /limit of 100,000 letters.*installed/);
  await press(page, "Backspace");
  await shows(page, "99,999 letters");
  await page.reload();
  await shows(page, "99,999 letters");
});

test("a job that takes too long is given up, and keys go on", async ({ page }) => {
  await setClockRate(page, 1_000);
  await open(page, "generate=fibonacci&length=100000");
  await shows(page, /This takes too.*installed/);
  await press(page, "Backspace");
  await shows(page, "99,999 letters");
});

test.describe("on a host", () => {
  const servers: Server[] = [];
  const askedElsewhere: string[] = [];
  let home = "";
  let elsewhere = "";

  async function listen(server: Server): Promise<string> {
    servers.push(server);
    await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
    return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  }

  test.beforeAll(async () => {
    const sheet = readFileSync(join(ROOT, "tests/fixtures/sheet-1.toml"));
    const other = createServer((request, response) => {
      askedElsewhere.push(request.url ?? "");
      response.writeHead(200, { "Access-Control-Allow-Origin": "*" }).end(sheet);
    });
    elsewhere = await listen(other);
    const course = createServer((request, response) => {
      if (request.url === "/course/abelian.html") {
        response.writeHead(200, { "Content-Type": "text/html" }).end(readFileSync(PAGE_FILE));
      } else if (request.url === "/course/moved.toml") {
        response.writeHead(302, { Location: `${elsewhere}/sheet.toml` }).end();
      } else if (request.url === "/course/sheet%201.toml" || request.url === "/above.toml") {
        response.end(sheet);
      } else {
        response.writeHead(404).end();
      }
    });
    home = `${await listen(course)}/course/abelian.html`;
  });

  test.afterAll(() => {
    for (const server of servers) {
      server.close();
    }
  });

  test("a link opens a lesson that lies beside the page", async ({ page }) => {
    await open(page, "lesson=sheet%201.toml", home);
    await giveName(page, "s01");
    await shows(page, "drawn for “s01”");
  });

  test("no link leads anywhere else", async ({ page }) => {
    const far = `${elsewhere}/sheet.toml`;
    for (const name of [far, far.slice(5), "moved.toml", "../above.toml", "/above.toml"]) {
      await open(page, `lesson=${name}`, home);
      await shows(page, `cannot be opened: ${name}`);
    }
    expect(askedElsewhere).toEqual([]);
  });

  test("markup and escape sequences stay text", async ({ page }) => {
    const markup = `<img src="${elsewhere}" onerror="document.title=1">`;
    const escapes = String.raw`\u001b]8;;javascript:1\u0007\u001b[2J`;
    await open(page, `word=${encodeURIComponent("<b>\x1b[2J</b>")}`, home);
    await shows(page, "</b>");
    await drop(page, "a.toml", `version = 2\ntitle = '${markup}'\n[[step]]\ntext = "${escapes}"\n`);
    await giveName(page, "<i>s01</i>");
    await shows(page, "<img src");
    await shows(page, "]8;;javascript:1");
    await expect(page.locator("#student")).toHaveText("Name: <i>s01</i>");
    await expect(page.locator("img, b, i, a")).toHaveCount(0);
    await expect(screen(page)).toContainText("help");
    expect(askedElsewhere).toEqual([]);
  });
});

test("a typed word is behind undo after two links and a reload", async ({ page }) => {
  await open(page);
  await page.keyboard.type("abbabaab");
  for (const word of ["cddc", "effe"]) {
    await page.goto(`${PAGE}#word=${word}`);
    await shows(page, word);
  }
  await page.reload();
  await shows(page, "effe");
  await press(page, "Control+z", "Control+z");
  await shows(page, "abbabaab");
});

test("a hopeless search gets its forecast, even from a coarse clock", async ({ page }) => {
  await page.addInitScript(() => {
    const now = performance.now.bind(performance);
    performance.now = () => 2 * Math.floor(now() / 2);
  });
  await open(page, "generate=fibonacci&length=55&view=search");
  await shows(page, /about [\d,]+ years/);
});
