// The event loop: each event goes to the explorer, and its frame to the terminal.

import type { Terminal } from "@xterm/xterm";
import type { Explorer } from "#explorer";
import { keepLink, wholeAddress } from "./address.ts";
import { page } from "./elements.ts";
import { troubles } from "./host.ts";
import { suitTheme } from "./terminal.ts";

export class Session {
  /** Where the answers are kept. It is known here, so that they can be had after a crash. */
  answers: string | undefined;
  private explorer: Explorer | undefined;
  /** Counts the events, so that work which was planned before the last of them is dropped. */
  private turn = 0;

  constructor(readonly terminal: Terminal) {}

  open(make: () => Explorer): void {
    try {
      this.explorer?.free();
      this.explorer = make();
    } catch (error) {
      this.stop(error);
    }
    this.act((explorer) => explorer.resize(this.terminal.cols, this.terminal.rows));
  }

  /** Does something to the explorer, unless it has stopped, and shows what comes of it. */
  act<Result>(action: (explorer: Explorer) => Result): Result | undefined {
    if (this.explorer === undefined) {
      return undefined;
    }
    try {
      const result = action(this.explorer);
      this.show(this.explorer);
      this.planWork(this.explorer.timeUntilWork());
      return result;
    } catch (error) {
      this.stop(error);
      return undefined;
    }
  }

  private show(explorer: Explorer): void {
    suitTheme(this.terminal, explorer.theme);
    this.terminal.write(explorer.frame());
    const news = explorer.news;
    if (page.news.textContent !== news) {
      page.news.textContent = news;
    }
    this.answers = explorer.answers;
    page.handIn.hidden = this.answers === undefined;
  }

  /** A job holds up the page, so the frame is painted first, and keys that are waiting go first. */
  private planWork(wait: number | undefined): void {
    const turn = ++this.turn;
    if (wait === undefined) {
      return;
    }
    const work = (): void => {
      if (turn === this.turn) {
        this.act((explorer) => explorer.work());
      }
    };
    setTimeout(() => requestAnimationFrame(() => setTimeout(work)), wait);
  }

  private stop(error: unknown): void {
    this.explorer = undefined;
    showCrash(error);
  }
}

export function showCrash(error: unknown): void {
  keepLink();
  page.crashLink.value = wholeAddress();
  page.crashReport.textContent = troubles.panic || String(error);
  page.crash.hidden = false;
  page.screen.hidden = true;
}
