// The student's name, and the file to hand in.

import { studentName } from "#explorer";
import { page } from "./elements.ts";
import { find, given } from "./files.ts";
import { download } from "./host.ts";
import type { Session } from "./session.ts";
import { lasting, ofTab } from "./storage.ts";

/** A computer may be shared, so only a reload goes on under the last name without asking. */
export async function startLesson(session: Session, known: string | undefined): Promise<void> {
  const name = known ?? (await askName());
  session.terminal.focus();
  if (name === undefined) {
    if (page.student.hidden) {
      page.student.textContent = "Give your name";
      page.student.hidden = false;
    }
    return;
  }
  lasting.set("student", name);
  ofTab.set("student", name);
  ofTab.set("lesson", session.act((explorer) => explorer.lesson) ?? "");
  showName(name);
  session.act((explorer) => explorer.startLesson(name));
}

/** A student who has left a sheet for a while still has it, and its answers, after a reload. */
export async function listLastLesson(session: Session): Promise<void> {
  const file = ofTab.get("lesson");
  const name = ofTab.get("student");
  if (!file || name === undefined) {
    return;
  }
  await find(file);
  session.act((explorer) => {
    if (given.has(file) && explorer.readLesson(file)) {
      explorer.listLesson(name);
      showName(name);
    }
  });
}

function showName(name: string): void {
  page.student.textContent = `Name: ${name}`;
  page.student.hidden = false;
}

function askName(): Promise<string | undefined> {
  return new Promise((resolve) => {
    let name: string | undefined;
    page.name.oninput = () => page.name.setCustomValidity("");
    page.naming.onsubmit = (event) => {
      event.preventDefault();
      try {
        name = studentName(page.name.value);
        page.naming.close();
      } catch (error) {
        page.name.setCustomValidity(error instanceof Error ? error.message : String(error));
        page.name.reportValidity();
      }
    };
    page.naming.onclose = () => resolve(name);
    page.name.value = lasting.get("student") ?? "";
    page.name.setCustomValidity("");
    page.naming.showModal();
    page.name.select();
  });
}

export function handIn(session: Session): void {
  const answers = session.answers && lasting.get(session.answers);
  if (answers) {
    download(`answers-${ofTab.get("student")}.toml`, answers);
  } else {
    session.act((explorer) => explorer.complain("there are no answers to a sheet to download"));
  }
}
