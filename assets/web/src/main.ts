// Starts the explorer, and passes the page's events on to it.

import init, { Explorer, filesOf, kindOf } from "#explorer";
import { earlierLinks, keepLink, linkToOpen } from "./address.ts";
import { downloadAnswers, isDownloaded, showWhetherDownloaded } from "./downloads.ts";
import { page } from "./elements.ts";
import { bytesOf, find, keepLesson, take } from "./files.ts";
import { followOtherTabs, offerToFinish } from "./finish.ts";
import { offerFiles, troubles } from "./host.ts";
import { Session, showCrash } from "./session.ts";
import { lasting } from "./storage.ts";
import { changeName, greet, openAnswers } from "./student.ts";
import { openTerminal, prefersDark, shortcutKey } from "./terminal.ts";

async function loadExplorer(): Promise<void> {
  const packed = new Blob([bytesOf(atob(page.explorer.text))]).stream();
  const unpacked = new Response(packed.pipeThrough(new DecompressionStream("gzip")));
  await init({ module_or_path: await unpacked.arrayBuffer() });
}

async function openLink(session: Session, link: string, isReload: boolean): Promise<void> {
  await Promise.all(filesOf(link).map((name) => find(name, isReload)));
  page.naming.close();
  page.finishing.close();
  session.open(() => new Explorer(link, earlierLinks()));
  session.terminal.focus();
  await greet(session, isReload);
}

/** Stores all that is still on its way, as the page or its explorer may be about to go. */
function keepEverything(session: Session): void {
  session.act((explorer) => explorer.saveNow());
  keepLink();
}

function followLink(session: Session): void {
  const link = linkToOpen(false);
  // An explorer that has crashed cannot be trusted with another link.
  if (page.crash.hidden) {
    session.act((explorer) => explorer.saveNow());
    void openLink(session, link, false);
  } else {
    location.reload();
  }
}

function handIn(session: Session): void {
  const work = session.handIn;
  if (work === undefined) {
    session.act((explorer) => explorer.complain("there are no answers to a sheet to download"));
    return;
  }
  downloadAnswers(work);
  showWhetherDownloaded(work);
  session.act((explorer) => explorer.tell(work.aboutDrafts ?? `Hand in the file ${work.fileName}`));
}

async function openFile(session: Session, file: File | undefined): Promise<void> {
  session.terminal.focus();
  if (file === undefined) {
    return;
  }
  try {
    await take(file.name, file);
  } catch (error) {
    const why = error instanceof Error ? error.message : String(error);
    session.act((explorer) => explorer.complain(`cannot open ${file.name}: ${why}`));
    return;
  }
  // The command list is still open if it was asked for this file.
  session.act((explorer) => explorer.isEnabled("dismiss") && explorer.run("dismiss"));
  const kind = kindOf(file.name);
  if (kind === "word") {
    session.act((explorer) => explorer.openWord(file.name));
  } else if (kind === "answers") {
    openAnswers(session, file.name);
  } else if (session.act((explorer) => explorer.readLesson(file.name, true))) {
    keepLesson(file.name);
    await changeName(session, false);
  }
}

function listenToKeys(session: Session): void {
  session.terminal.onData((data) => session.act((explorer) => explorer.input(data)));
  for (const key of page.keys.querySelectorAll("button")) {
    key.onclick = () => session.act((explorer) => explorer.press(key.value));
    // The focus stays in the terminal, or a tablet would put its keyboard away.
    key.onmousedown = (event) => event.preventDefault();
  }
  // This comes before the terminal's own handler, which would make keys of some pasted text.
  const paste = (event: ClipboardEvent): void => {
    event.preventDefault();
    event.stopPropagation();
    session.act((explorer) => explorer.paste(event.clipboardData?.getData("text/plain") ?? ""));
  };
  page.screen.addEventListener("paste", paste, { capture: true });
  addEventListener("keydown", (event) => {
    if ((event.ctrlKey || event.metaKey) && !event.altKey && shortcutKey(event) === "KeyS") {
      event.preventDefault();
      handIn(session);
    } else if (event.key === "F6" && event.target === session.terminal.textarea) {
      event.preventDefault();
      page.open.focus();
    }
  });
}

function listenToPage(session: Session): void {
  const { terminal } = session;
  terminal.onResize(({ cols, rows }) => session.act((explorer) => explorer.resize(cols, rows)));
  prefersDark.onchange = () => session.act(() => {});
  troubles.onRefusedCopy = () =>
    session.act((explorer) => explorer.complain("the browser refused the copy"));
  page.open.onclick = offerFiles;
  page.picker.onchange = async () => {
    const file = page.picker.files?.[0];
    // The same file may be picked again, once it has been edited.
    page.picker.value = "";
    await openFile(session, file);
  };
  page.picker.oncancel = () => terminal.focus();
  page.student.onclick = () => changeName(session, true);
  page.finish.onclick = () => offerToFinish(session);
  page.handIn.onclick = () => {
    handIn(session);
    terminal.focus();
  };
  page.showLicences.onclick = () => page.licences.showModal();
  page.licences.onclose = () => terminal.focus();
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    event.preventDefault();
    void openFile(session, event.dataTransfer?.files[0]);
  });
  // Following the link that is in the address already changes no hash, but does pop a state.
  addEventListener("popstate", () => followLink(session));
  addEventListener("pageshow", async (event) => {
    // Going back may bring the page back just as another student left it.
    if (event.persisted) {
      await lasting.load();
      followLink(session);
    }
  });
  addEventListener("beforeunload", (event) => {
    keepEverything(session);
    const hasCopy = session.handIn !== undefined && isDownloaded(session.handIn);
    if (!hasCopy && session.act((explorer) => explorer.hasUnsavedWork)) {
      event.preventDefault();
    }
  });
  addEventListener("pagehide", () => keepEverything(session));
  document.addEventListener("visibilitychange", () => keepEverything(session));
  followOtherTabs(session);
}

page.afresh.onclick = () => {
  location.hash = "word=&view=explore";
};
try {
  const [terminal] = await Promise.all([openTerminal(), loadExplorer(), lasting.load()]);
  const session = new Session(terminal);
  listenToKeys(session);
  listenToPage(session);
  const [visit] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  const isReload = visit?.type === "reload";
  await openLink(session, linkToOpen(isReload), isReload);
} catch (error) {
  showCrash(`${error}\nThe page needs a browser from 2023 or later, with WebAssembly turned on.`);
}
