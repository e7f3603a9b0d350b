// The address follows the screen, and the browser keeps the last one.

import { lasting, linksAt, ofTab } from "./storage.ts";

/** Browsers refuse an address that changes more often. */
const PAUSE_MS = 310;
/** Firefox takes no address of over a megabyte. */
const LONGEST_LINK = 1_000_000;

let latest: string | undefined;
/** The student whose word the screen has, if a name has been given. */
let owner: string | undefined;
let isPending = false;
let isPausing = false;

/**
 * The link to open: that of the address, or else the last one. A reload goes by this tab's own link,
 * as the address that it starts from may be behind the screen.
 */
export function linkToOpen(isReload: boolean): string {
  if (isPending && latest !== undefined) {
    // The screen that is being left may have a word that was typed a moment ago.
    keepLasting(latest);
    // The tab's own link is then out of date, and may still have the last student's word.
    ofTab.erase(["address"]);
  }
  owner = undefined;
  latest = undefined;
  isPending = false;
  const inAddress = location.hash.slice(1);
  // A tab that is restored has its old address, which may have had no room for the word.
  const isAsBefore = isReload || inAddress === ofTab.get("address");
  const link = (isAsBefore ? ofTab.get("link") : undefined) ?? (inAddress || lastLink());
  keepForTab(link);
  return link;
}

function keepForTab(link: string): void {
  ofTab.set("link", link);
  ofTab.set("address", location.hash.slice(1));
}

function lastLink(): string {
  return lasting.get("link") ?? "";
}

/** The links to the words that the browser keeps, with the last screen at the end. */
export function earlierLinks(): string[] {
  return [...linksAt("words"), lastLink()];
}

export function keepWords(links: string[]): void {
  lasting.set("words", JSON.stringify(links));
}

/** Drops a link that is still to be stored. */
export function forgetLink(): void {
  owner = undefined;
  latest = undefined;
}

export function follow(link: string): void {
  latest = link;
  isPending = true;
  if (!isPausing) {
    // The explorer is in the middle of a key, and its frame should come first.
    isPausing = true;
    setTimeout(catchUp);
  }
}

function catchUp(): void {
  isPausing = isPending;
  if (!isPending || latest === undefined) {
    return;
  }
  try {
    history.replaceState(null, "", latest.length <= LONGEST_LINK ? `#${latest}` : "#");
  } catch {
    // A sandboxed frame may not change its address.
  }
  keepLink();
  setTimeout(catchUp, PAUSE_MS);
}

/** Stores the latest link now, as the page may be about to go. */
export function keepLink(): void {
  if (!isPending || latest === undefined) {
    return;
  }
  isPending = false;
  keepLasting(latest);
  keepForTab(latest);
}

/** The next visitor gets the last word, and may change it. So a student has a copy of their own. */
function keepLasting(link: string): void {
  lasting.set("link", link);
  if (owner !== undefined) {
    lasting.set(`words/${owner}`, JSON.stringify(earlierLinks()));
  }
}

export function keepWordsFor(student: string | undefined): void {
  owner = student;
}

/** The whole address of the screen, however long it is. */
export function wholeAddress(): string {
  const [page] = location.href.split("#");
  return latest === undefined ? location.href : `${page}#${latest}`;
}

export function address(): string | undefined {
  return (latest?.length ?? 0) <= LONGEST_LINK ? wholeAddress() : undefined;
}
