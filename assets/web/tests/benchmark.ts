// The page against the installed program, turn by turn in one run, and how long a job holds up a key.
//
// In both, the clock starts when a key is sent, and stops when xterm.js has parsed a frame with the
// result. Putting that on a display takes up to one more refresh in either.

import { chromium, type Page } from "@playwright/test";
import { open, screen, shows, sizeOf } from "./helpers.ts";
import { abelian, Installed, LAUNCH } from "./programs.ts";

/** Keys to send, and the text that shows their result. */
type Turn = { keys: string; result: string };

function median(times: number[]): number {
  return times.toSorted((a, b) => a - b)[times.length >> 1] ?? Number.NaN;
}

function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

function countOf(length: number): string {
  const count = abelian("periods", "--count", "--generate=fibonacci", `--length=${length}`);
  return `${Number(count).toLocaleString("en")} periods`;
}

function timeInTerminal(installed: Installed, { keys, result }: Turn): Promise<number> {
  const { terminal } = installed;
  const line = (_: unknown, y: number) => terminal.buffer.active.getLine(y)?.translateToString();
  return new Promise((resolve) => {
    const start = performance.now();
    const watcher = terminal.onWriteParsed(() => {
      const time = performance.now() - start;
      if (Array.from({ length: terminal.rows }, line).join("\n").includes(result)) {
        watcher.dispose();
        resolve(time);
      }
    });
    installed.type(keys);
  });
}

/**
 * The page tells screen readers the count as it writes a frame, unless it has a message to tell. Then
 * the rows are watched, which change only at the next refresh.
 */
function timeInPage(page: Page, turn: Turn, watched: "#news" | ".xterm-rows"): Promise<number> {
  return page.locator(watched).evaluate((element, { keys, result }) => {
    const key = keys === "\r" ? { key: "Enter", keyCode: 13 } : { key: keys, keyCode: 65 };
    return new Promise<number>((resolve) => {
      const start = performance.now();
      const watcher = new MutationObserver(() => {
        if (element.textContent?.includes(result)) {
          watcher.disconnect();
          // xterm.js may parse the frame in a task of its own, which comes before this one.
          setTimeout(() => resolve(performance.now() - start));
        }
      });
      watcher.observe(element, { childList: true, subtree: true });
      document.activeElement?.dispatchEvent(new KeyboardEvent("keydown", key));
    });
  }, turn);
}

function report(what: string, terminal: number[], page: number[], target: number): void {
  const times = `terminal ${median(terminal).toFixed(1)} ms, page ${median(page).toFixed(1)} ms`;
  const ratio = (median(page) / median(terminal)).toFixed(1);
  console.log(`${what}: ${times}, ratio ${ratio} (target ${target})`);
}

async function typing(page: Page): Promise<void> {
  const LENGTH = 10_000;
  const KEYS = 200;
  const word = abelian("word", "--generate=fibonacci", `--length=${LENGTH + KEYS}`).trim();
  await open(page, `generate=fibonacci&length=${LENGTH}`);
  await shows(page, countOf(LENGTH));
  const { cols, rows } = await sizeOf(page);
  const installed = new Installed(["--generate=fibonacci", `--length=${LENGTH}`], cols, rows);
  await timeInTerminal(installed, { keys: "", result: countOf(LENGTH) });
  const inTerminal = [];
  const inPage = [];
  for (let length = LENGTH + 1; length <= LENGTH + KEYS; length++) {
    const turn = { keys: word.charAt(length - 1), result: countOf(length) };
    inTerminal.push(await timeInTerminal(installed, turn));
    inPage.push(await timeInPage(page, turn, "#news"));
    await pause(40);
  }
  await installed.close();
  report(`Typing at the end of 10,000 letters, at ${cols}×${rows}`, inTerminal, inPage, 3);
}

/** Each turn has a new page and a new process, so that nothing is warm that would not be for a user. */
async function counting(newPage: () => Promise<Page>): Promise<void> {
  const COMMAND = ":fibonacci 100000";
  const turn = { keys: "\r", result: countOf(100_000) };
  const inTerminal = [];
  const inPage = [];
  for (let round = 0; round < 7; round++) {
    const page = await newPage();
    await open(page, "word=ab");
    await page.keyboard.press("Escape");
    await page.keyboard.type(COMMAND);
    const { cols, rows } = await sizeOf(page);
    const installed = new Installed(["ab"], cols, rows);
    await timeInTerminal(installed, { keys: "", result: "1 period" });
    await timeInTerminal(installed, { keys: "\x1b", result: "menu" });
    await timeInTerminal(installed, { keys: COMMAND, result: ": fibonacci 100000" });
    await pause(300);
    inTerminal.push(await timeInTerminal(installed, turn));
    await installed.close();
    inPage.push(await timeInPage(page, turn, ".xterm-rows"));
    await page.close();
  }
  report("Counting 100,000 Fibonacci letters", inTerminal, inPage, 5);
}

/** The longest that the page is busy at a stretch, and which views it gives up, on several words. */
async function holdUps(page: Page): Promise<void> {
  const words = ["fibonacci&length=100000", "random:4&length=100000", "fibonacci&length=10000"];
  words.push("random:3&length=200", "random:2&length=24");
  const views = ["explore", "map", "factors", "trace", "growth", "runs", "profile", "search"];
  views.push("runs&equivalence=equal", "runs&equivalence=2-abelian");
  await open(page);
  const tasks = await page.evaluateHandle(() => {
    const times: number[] = [];
    const observer = new PerformanceObserver((list) => {
      times.push(...list.getEntries().map((task) => task.duration));
    });
    observer.observe({ type: "longtask" });
    return times;
  });
  let longest = { time: 0, link: "" };
  for (const word of words) {
    const givenUp = [];
    for (const view of views) {
      const link = `generate=${word}&view=${view}`;
      await open(page, link);
      do {
        await pause(150);
      } while ((await screen(page).innerText()).includes("working"));
      const time = await tasks.evaluate((times) => Math.max(0, ...times.splice(0)));
      if (time > longest.time) {
        longest = { time, link };
      }
      if ((await screen(page).innerText()).includes("This takes too")) {
        givenUp.push(view);
      }
    }
    console.log(`Given up on ${word}: ${givenUp.join(", ") || "nothing"}`);
  }
  console.log(`The longest hold-up: ${longest.time} ms (target 500), on ${longest.link}`);
}

setTimeout(() => {
  throw new Error("the benchmark is waiting for a result that has not come in five minutes");
}, 300_000).unref();

const browser = await chromium.launch(LAUNCH);
await typing(await browser.newPage());
await counting(() => browser.newPage());
await holdUps(await browser.newPage());
await browser.close();
