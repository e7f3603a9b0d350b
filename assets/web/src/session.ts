// The event loop: each event goes to the explorer, and its frame to the terminal.

import type { Terminal } from "@xterm/xterm";
import type { Explorer } from "#explorer";
import { keepLink, wholeAddress } from "./address.ts";
import { type HandIn, parseHandIn, showWhetherDownloaded } from "./downloads.ts";
import { page } from "./elements.ts";
import { troubles } from "./host.ts";
import { lasting } from "./storage.ts";
import { suitTheme } from "./terminal.ts";

export class Session {
  /** The work on the sheet. It is known here, so that it can be downloaded after a crash. */
  handIn: HandIn | undefined;
  /** The student's name, if one has been given. */
  name: string | undefined;
  private explorer: Explorer | undefined;
  /** Counts the events, so that work which was planned before the last of them is dropped. */
  private turn = 0;

  constructor(readonly terminal: Terminal) {}

  get isOpen(): boolean {
    return this.explorer !== undefined;
  }

  close(): void {
    this.explorer?.free();
    this.explorer = undefined;
    this.handIn = undefined;
    this.name = undefined;
  }

  open(make: () => Explorer): void {
    try {
      this.close();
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
    this.handIn = parseHandIn(explorer.handIn);
    showWhetherDownloaded(this.handIn);
    page.student.textContent = this.name === undefined ? "Give your name" : `Name: ${this.name}`;
    page.student.hidden = this.name === undefined && !explorer.isAtLessons;
    page.finish.hidden = page.student.hidden;
    if (explorer.isInBuiltInLesson && lasting.get("built-in-student") !== (this.name ?? "")) {
      lasting.set("built-in-student", this.name ?? "");
    }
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
