// The file of answers to hand in, and whether the student has it yet.

import { page } from "./elements.ts";
import { download } from "./host.ts";
import { lasting } from "./storage.ts";

/** A student's work as a file. src/bin/abelian/tui/shell/page/hand_in.rs describes the fields. */
export type HandIn = {
  student: string;
  about: string;
  fileName: string;
  text: string;
  content: string;
  isForLecturer: boolean;
  aboutDrafts: string | null;
};

export function parseHandIn(json: string | undefined): HandIn | undefined {
  return json === undefined ? undefined : JSON.parse(json);
}

export function isDownloaded(handIn: HandIn): boolean {
  return lasting.get(`downloaded/${handIn.content}`) !== undefined;
}

/** Notes that the student has a file with just this work in it. */
export function noteDownloaded(handIn: HandIn): void {
  lasting.set(`downloaded/${handIn.content}`, handIn.student);
}

export function downloadAnswers(handIn: HandIn): void {
  download(handIn.fileName, handIn.text);
  noteDownloaded(handIn);
}

export function showWhetherDownloaded(handIn: HandIn | undefined): void {
  page.handIn.hidden = handIn === undefined;
  page.notDownloaded.hidden = handIn === undefined || isDownloaded(handIn);
}
