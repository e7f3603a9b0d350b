// Whose visit it is. A computer may be shared, so only a reload goes on under the last name unasked.

import { handInAt, studentName } from "#explorer";
import { earlierLinks, keepLink, keepWordsFor } from "./address.ts";
import { noteDownloaded, parseHandIn } from "./downloads.ts";
import { page } from "./elements.ts";
import { find, given } from "./files.ts";
import type { Session } from "./session.ts";
import { lasting, linksAt, ofTab } from "./storage.ts";

/** What the dialog gives for its button "Without a name". No student's name is empty. */
const NO_NAME = "";
const NEEDS_NAME = "The sheet opens once you give your name, with the button below.";

/** Finds out who has followed the link that has just opened, if that matters. */
export async function greet(session: Session, isReload: boolean): Promise<void> {
  const nameOfTab = isReload ? ofTab.get("student") || undefined : undefined;
  const name = session.act((explorer) => explorer.nameInLink) ?? nameOfTab;
  const hasSheet = session.act((explorer) => explorer.lesson) !== undefined;
  if (name !== undefined) {
    if (isReload && !hasSheet) {
      await listLastSheet(session);
    }
    if (name === nameOfTab) {
      // The words are this student's already, whoever has given a name in another tab since.
      session.name = name;
    }
    goOnAs(session, name);
    return;
  }
  ofTab.erase(["student", "lesson"]);
  const isAtLessons = session.act((explorer) => explorer.isAtLessons);
  const mayHaveName = !isReload && isAtLessons && Boolean(lasting.get("built-in-student"));
  const answer = hasSheet || mayHaveName ? await askName(!hasSheet) : NO_NAME;
  if (isAtLessons && session.isOpen) {
    goOnAs(session, answer ?? NO_NAME);
  }
  if (hasSheet && answer === undefined) {
    session.act((explorer) => explorer.tell(NEEDS_NAME));
  }
}

/** A student who has left a sheet for a while still has it, and its answers, after a reload. */
async function listLastSheet(session: Session): Promise<void> {
  const file = ofTab.get("lesson");
  if (!file) {
    return;
  }
  await find(file, true);
  if (given.has(file)) {
    session.act((explorer) => explorer.readLesson(file, false));
  }
}

/** Asks for a name, and goes on under it. A sheet needs one, and the built-in lessons do not. */
export async function changeName(session: Session, isOptional: boolean): Promise<void> {
  const name = await askName(isOptional);
  if (name !== undefined) {
    goOnAs(session, name);
  } else if (!isOptional) {
    session.act((explorer) => explorer.tell(NEEDS_NAME));
  }
  session.terminal.focus();
}

function goOnAs(session: Session, name: string): void {
  keepLink();
  const words = name === NO_NAME || name === session.name ? undefined : wordsOf(name, session);
  session.name = name === NO_NAME ? undefined : name;
  keepWordsFor(session.name);
  session.act((explorer) => explorer.goOnAs(session.name, words));
  ofTab.set("student", name);
  ofTab.set("lesson", session.act((explorer) => explorer.lesson) ?? "");
  session.terminal.focus();
}

/**
 * The links to the words of a student who has just given their `name`. The words on the screen are
 * taken for those of the last student, and are put away if that was another.
 */
function wordsOf(name: string, session: Session): string[] | undefined {
  const last = session.name ?? lasting.get("student");
  lasting.set("student", name);
  if (last === undefined) {
    return undefined;
  }
  const ofLast = [...linksAt(`words/${last}`), ...earlierLinks()];
  if (last === name) {
    return ofLast;
  }
  lasting.set(`words/${last}`, JSON.stringify([...new Set(ofLast.toReversed())].reverse()));
  return linksAt(`words/${name}`);
}

/** Merges a file of answers with its student's work here, and goes on as that student. */
export function openAnswers(session: Session, file: string): void {
  const student = session.act((explorer) => explorer.studentOfAnswers(file));
  if (student === undefined) {
    return;
  }
  const isAnother = session.name !== undefined && session.name !== student;
  if (isAnother && !confirm(`These are the answers of ${student}. Go on as ${student}?`)) {
    return;
  }
  const inFile = parseHandIn(handInAt(file));
  if (inFile !== undefined) {
    noteDownloaded(inFile);
  }
  if (session.name !== student) {
    goOnAs(session, student);
  }
  session.act((explorer) => explorer.mergeAnswers(file));
}

/** It gives `undefined` if the dialog is dismissed. */
function askName(isOptional: boolean): Promise<string | undefined> {
  return new Promise((resolve) => {
    const close = (name: string): void => {
      resolve(name);
      page.naming.close();
    };
    const last = lasting.get("student");
    page.name.oninput = () => {
      page.name.setCustomValidity("");
      page.start.textContent = page.name.value === last ? `Continue as ${last}` : "Start";
    };
    page.naming.onsubmit = (event) => {
      event.preventDefault();
      try {
        close(studentName(page.name.value));
      } catch (error) {
        page.name.setCustomValidity(error instanceof Error ? error.message : String(error));
        page.name.reportValidity();
      }
    };
    page.noName.hidden = !isOptional;
    page.noName.onclick = () => close(NO_NAME);
    page.naming.oncancel = () => resolve(undefined);
    page.name.value = last ?? "";
    page.name.dispatchEvent(new Event("input"));
    page.notYou.hidden = last === undefined;
    if (!page.naming.open) {
      page.naming.showModal();
    }
    page.name.select();
  });
}
