// The terminal in the page: its size, its colours, and which keys it leaves to the browser.

import { FitAddon } from "@xterm/addon-fit";
import { UnicodeGraphemesAddon } from "@xterm/addon-unicode-graphemes";
import { Terminal } from "@xterm/xterm";
import { page } from "./elements.ts";

/** The explorer is laid out for this size and up, so the font shrinks until it fits. */
const COLUMNS = 80;
const ROWS = 24;
const FONT_SIZES = [18, 16, 15, 14, 13, 12, 11, 10];

/** With Ctrl, these are the browser's: those that host/browser.rs lists, paste, save and zoom. */
const LEFT_TO_BROWSER = /^(Key[NPTWCLVS]|Digit\d|Minus|Equal|Numpad.*|Tab|Page.*)$/;

/** The alternate screen, no wrapping, and reports of clicks and drags. */
const MODES = "\x1b[?1049h\x1b[?7l\x1b[?1002h\x1b[?1006h";

export const prefersDark = matchMedia("(prefers-color-scheme: dark)");

export async function openTerminal(): Promise<Terminal> {
  await Promise.all(["1em Explorer", "bold 1em Explorer"].map((font) => document.fonts.load(font)));
  const terminal = new Terminal({
    fontFamily: "Explorer, monospace",
    cursorStyle: "bar",
    cursorWidth: 2,
    scrollback: 0,
    macOptionClickForcesSelection: true,
    // The add-on for graphemes needs this.
    allowProposedApi: true,
  });
  const fit = new FitAddon();
  terminal.loadAddon(fit);
  terminal.loadAddon(new UnicodeGraphemesAddon());
  Terminal.strings.promptLabel = "The explorer. F1 lists its keys, and F6 goes to the buttons.";
  terminal.open(page.screen);
  terminal.attachCustomKeyEventHandler(isForExplorer);
  terminal.write(MODES);

  // xterm.js has a mode for screen readers, but that reads out every redrawn cell, and drops the
  // text of some keyboards. So the rows themselves are there to be read, and the page tells the news.
  page.screen.querySelector(".xterm-rows")?.removeAttribute("aria-hidden");
  if (matchMedia("(pointer: coarse)").matches) {
    // For ordinary text, a tablet's keyboard holds letters back until it has guessed the word.
    terminal.textarea?.setAttribute("inputmode", "email");
  }

  const resize = (): void => {
    for (const size of FONT_SIZES) {
      terminal.options.fontSize = size;
      const room = fit.proposeDimensions();
      if (room === undefined || (room.cols >= COLUMNS && room.rows >= ROWS)) {
        break;
      }
    }
    fit.fit();
  };
  resize();
  new ResizeObserver(resize).observe(page.screen);
  // Safari lays its keyboard over the page, and only the visual viewport shrinks.
  visualViewport?.addEventListener("resize", () => {
    const isZoomed = visualViewport?.scale !== 1;
    document.body.style.height = isZoomed ? "" : `${visualViewport?.height}px`;
  });
  return terminal;
}

function isForExplorer(event: KeyboardEvent): boolean {
  if (event.metaKey) {
    return false;
  }
  if (/^F\d+$/.test(event.key)) {
    return event.key === "F1" || event.key === "F2";
  }
  // Windows reports AltGr as Ctrl with Alt.
  if (!event.ctrlKey || event.altKey) {
    return true;
  }
  return !event.shiftKey && !LEFT_TO_BROWSER.test(shortcutKey(event));
}

/** A browser goes by the letter on a key, or by the key's place if the layout has no Latin letters. */
export function shortcutKey(event: KeyboardEvent): string {
  return /^[a-z]$/i.test(event.key) ? `Key${event.key.toUpperCase()}` : event.code;
}

/** The themes `dark` and `light` are for those backgrounds. The others suit the user's own. */
export function suitTheme(terminal: Terminal, theme: string): void {
  const isDark = theme === "dark" || (theme !== "light" && prefersDark.matches);
  const root = document.documentElement;
  if (root.classList.contains("dark") === isDark && terminal.options.theme?.background) {
    return;
  }
  root.classList.toggle("dark", isDark);
  const colour = (name: string): string => getComputedStyle(root).getPropertyValue(name);
  terminal.options.theme = {
    background: colour("--paper"),
    foreground: colour("--ink"),
    cursor: colour("--ink"),
    selectionBackground: "#5fafff80",
  };
}
