// Starts the explorer, and passes the page's events on to it.

import init, { Explorer, filesOf } from "#explorer";
import { earlierLink, keepLink, linkToOpen } from "./address.ts";
import { page } from "./elements.ts";
import { bytesOf, find, isLesson, keepLesson, take } from "./files.ts";
import { troubles } from "./host.ts";
import { Session, showCrash } from "./session.ts";
import { ofTab } from "./storage.ts";
import { handIn, listLastLesson, startLesson } from "./student.ts";
import { openTerminal, prefersDark } from "./terminal.ts";

async function loadExplorer(): Promise<void> {
  const packed = new Blob([bytesOf(atob(page.explorer.text))]).stream();
  const unpacked = new Response(packed.pipeThrough(new DecompressionStream("gzip")));
  await init({ module_or_path: await unpacked.arrayBuffer() });
}

async function openLink(session: Session, link: string): Promise<void> {
  await Promise.all(filesOf(link).map(find));
  page.student.hidden = true;
  session.open(() => new Explorer(link, earlierLink()));
  session.terminal.focus();
  if (session.act((explorer) => explorer.lesson) !== undefined) {
    const named = session.act((explorer) => explorer.student);
    await startLesson(session, named ?? ofTab.get("student"));
  } else {
    await listLastLesson(session);
  }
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
  if (!isLesson(file.name)) {
    session.act((explorer) => explorer.openWord(file.name));
  } else if (session.act((explorer) => explorer.holdsAnswers(file.name))) {
    const student = session.act((explorer) => explorer.restoreAnswers(file.name));
    if (student !== undefined) {
      await startLesson(session, student);
    }
  } else if (session.act((explorer) => explorer.readLesson(file.name))) {
    keepLesson(file.name);
    await startLesson(session, undefined);
  }
}

function listenToKeys(session: Session): void {
  const input = (data: string): void => {
    session.act((explorer) => {
      const hasAsked = explorer.asksForFile;
      explorer.input(data);
      // Backspace can lead back to the empty prompt too, but then a name is being typed.
      if (explorer.asksForFile && !hasAsked && data !== "\x7f") {
        page.picker.click();
      }
    });
  };
  session.terminal.onData(input);
  for (const key of page.keys.querySelectorAll("button")) {
    key.onclick = () => input(key.value);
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
    if ((event.ctrlKey || event.metaKey) && !event.altKey && event.key === "s") {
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
  page.open.onclick = () => page.picker.click();
  page.picker.onchange = async () => {
    const file = page.picker.files?.[0];
    // The same file may be picked again, once it has been edited.
    page.picker.value = "";
    await openFile(session, file);
  };
  page.picker.oncancel = () => terminal.focus();
  page.student.onclick = () => startLesson(session, undefined);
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
  addEventListener("hashchange", () => {
    const link = linkToOpen(false);
    // An explorer that has crashed cannot be trusted with another link.
    if (page.crash.hidden) {
      void openLink(session, link);
    } else {
      location.reload();
    }
  });
  addEventListener("beforeunload", (event) => {
    if (session.act((explorer) => explorer.hasUnsavedWork)) {
      event.preventDefault();
    }
  });
  addEventListener("pagehide", keepLink);
  document.addEventListener("visibilitychange", keepLink);
}

page.afresh.onclick = () => {
  location.hash = "word=&view=explore";
};
try {
  const [terminal] = await Promise.all([openTerminal(), loadExplorer()]);
  const session = new Session(terminal);
  listenToKeys(session);
  listenToPage(session);
  const [visit] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  await openLink(session, linkToOpen(visit?.type === "reload"));
} catch (error) {
  showCrash(`${error}\nThe page needs a browser from 2023 or later, with WebAssembly turned on.`);
}
