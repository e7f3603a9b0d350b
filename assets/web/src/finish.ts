// Finishing on a shared computer: the student downloads their work, and the browser forgets it.

import { Explorer, handInAt } from "#explorer";
import { forgetLink } from "./address.ts";
import { downloadAnswers, type HandIn, isDownloaded, parseHandIn } from "./downloads.ts";
import { page } from "./elements.ts";
import { given } from "./files.ts";
import type { Session } from "./session.ts";
import { lasting, ofTab } from "./storage.ts";

/** Another tab sees this key change, and so learns who has finished. It is erased at once. */
const FINISHED = "finished";

/** The files that the browser keeps for `student`, by their keys. */
function filesOf(student: string): Map<string, HandIn> {
  const files = new Map<string, HandIn>();
  for (const key of lasting.keys().filter((key) => key.startsWith("answers/"))) {
    const handIn = parseHandIn(handInAt(key));
    if (handIn?.student === student) {
      files.set(key, handIn);
    }
  }
  return files;
}

function rowFor(handIn: HandIn): HTMLElement {
  const row = document.createElement("li");
  const about = document.createElement("span");
  const button = document.createElement("button");
  const describe = (): void => {
    const state = isDownloaded(handIn) ? "downloaded" : "not downloaded";
    about.textContent = `${handIn.about}; ${state}. ${handIn.aboutDrafts ?? ""}`;
    row.classList.toggle("warning", !isDownloaded(handIn));
  };
  button.type = "button";
  button.textContent = "Download";
  button.onclick = () => {
    downloadAnswers(handIn);
    describe();
  };
  describe();
  row.append(about, button);
  return row;
}

export function offerToFinish(session: Session): void {
  session.act((explorer) => explorer.saveNow());
  const student = session.act((explorer) => explorer.student);
  if (student === undefined) {
    return;
  }
  const files = [...filesOf(student)].filter(([key]) => !key.endsWith(".copy.toml"));
  const sheets = new Map(files.map(([, handIn]) => [handIn.content, handIn]));
  if (session.handIn !== undefined) {
    sheets.set(session.handIn.content, session.handIn);
  }
  const toHandIn = [...sheets.values()].filter((handIn) => handIn.isForLecturer);
  page.nameless.hidden = session.name !== undefined;
  page.sheets.replaceChildren(...toHandIn.map(rowFor));
  page.erase.onclick = async () => {
    const lost = toHandIn.filter((handIn) => !isDownloaded(handIn));
    const question = `Not downloaded: ${lost.map(({ about }) => about).join("; ")}. Erase it for good?`;
    if (lost.length === 0 || confirm(question)) {
      await erase(session, student);
    }
  };
  page.finishing.onclose = () => session.act(() => session.terminal.focus());
  page.finishing.showModal();
}

async function erase(session: Session, student: string): Promise<void> {
  const sheet = session.act((explorer) => explorer.lesson);
  const bearsName = (key: string): boolean =>
    /^(downloaded\/|student$|built-in-student$)/.test(key) && lasting.get(key) === student;
  const keys = [...filesOf(student).keys(), ...lasting.keys().filter(bearsName)];
  const whose = session.name === undefined ? "The work that has no name" : "Your work";
  let report = `${whose} is erased from this browser. Downloaded files are still on the computer.`;
  close(session);
  try {
    await lasting.erase([...keys, "link", "words", `words/${student}`, `lessons/${sheet}`]);
  } catch {
    report = "The browser has refused to erase some of your work. Clear its data for this site.";
  }
  lasting.set(FINISHED, student);
  await lasting.erase([FINISHED]).catch(() => {});
  session.open(() => new Explorer("", []));
  page.finishing.close();
  session.act((explorer) => explorer.tell(report));
}

/** Drops the explorer without saving, with all that this tab knows of its student. */
function close(session: Session): void {
  session.close();
  forgetLink();
  given.clear();
  ofTab.erase(ofTab.keys());
}

/** Another tab of a student who has finished would show their work, and save it again. */
export function followOtherTabs(session: Session): void {
  addEventListener("storage", async ({ key, newValue }) => {
    if (key !== `abelian/${FINISHED}` || newValue === null) {
      return;
    }
    const isTheirs = newValue === session.act((explorer) => explorer.student);
    if (isTheirs) {
      close(session);
    }
    await lasting.load();
    await lasting.erase([FINISHED]).catch(() => {});
    if (isTheirs) {
      session.open(() => new Explorer("", []));
    }
  });
}
