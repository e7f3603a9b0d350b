// The page and the installed program draw the same frames.

import { expect, type Page, test } from "@playwright/test";
import type { Terminal } from "@xterm/headless";
import { open, screen, setClockRate, sizeOf } from "./helpers.ts";
import { abelian, Installed } from "./programs.ts";

/** Each row's text, and its stretches of one style, as `text colour/background bold`. */
type Frame = { text: string; styles: string[] }[];

type Cell = { text: string; style: string };

function frameOf(rows: Cell[][]): Frame {
  // The footers name different keys, as a browser keeps some. keys.test.ts looks at the page's.
  return rows.slice(0, -1).map((cells) => {
    const stretches: Cell[] = [];
    for (const { text, style } of cells) {
      const last = stretches.at(-1);
      if (last?.style === style) {
        last.text += text;
      } else {
        stretches.push({ text, style });
      }
    }
    const seen = stretches.filter(({ text, style }) => text.trim() !== "" || !/\/-1 /.test(style));
    const text = cells.map((cell) => cell.text).join("");
    return { text: text.trimEnd(), styles: seen.map((it) => `${it.text.trim()} ${it.style}`) };
  });
}

function frameInTerminal({ buffer, rows, cols }: Terminal): Frame {
  const cellAt = (y: number, x: number): Cell => {
    const cell = buffer.active.getLine(y)?.getCell(x);
    const style = `${cell?.getFgColor()}/${cell?.getBgColor()} ${Boolean(cell?.isBold())}`;
    return { text: cell?.getChars() || " ", style };
  };
  const row = (y: number): Cell[] => Array.from({ length: cols }, (_, x) => cellAt(y, x));
  return frameOf(Array.from({ length: rows }, (_, y) => row(y)));
}

async function frameInPage(page: Page): Promise<Frame> {
  const rows = await screen(page).evaluate((rows) => {
    const cellOf = ({ className, textContent }: Element): Cell => {
      const colour = (of: string) => className.match(`xterm-${of}-(\\d+)`)?.[1] ?? -1;
      const style = `${colour("fg")}/${colour("bg")} ${className.includes("xterm-bold")}`;
      return { text: (textContent ?? "").replaceAll("\u00a0", " "), style };
    };
    return [...rows.children].map((row) => [...row.children].map(cellOf));
  });
  return frameOf(rows);
}

// The views come from the program, so that a new one is compared too.
const views = abelian("explore", "-h")
  .replace(/\s+/g, " ")
  .match(/values: (explore,[^\]]*)/)?.[1];
const screens = (views?.split(", ") ?? []).flatMap((view) => [
  `generate=tribonacci&length=9&view=${view}`,
  `generate=random:4&length=300&view=${view}&theme=light`,
]);
screens.push(
  "generate=fibonacci&length=100000&view=map",
  "generate=random:4&length=100000&seed=4294967297&only=nondeducible",
  "generate=thue-morse&length=40&view=runs&equivalence=2-abelian&ascii",
);

test("the views are known", () => {
  expect(views).toContain("search");
});

for (const link of screens) {
  test(link, async ({ page }) => {
    await setClockRate(page, 0.02);
    await open(page, link);
    const { cols, rows } = await sizeOf(page);
    const flags = link.split("&").map((pair) => `--${pair}`);
    const installed = new Installed(flags, cols, rows);
    try {
      await expect(async () => {
        const frame = await frameInPage(page);
        expect(JSON.stringify(frame)).not.toContain("working");
        expect(frame).toEqual(frameInTerminal(installed.terminal));
      }).toPass({ timeout: 15_000 });
    } finally {
      await installed.close();
    }
  });
}
