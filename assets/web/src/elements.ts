// The parts of page.html.

function element<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) {
    throw new Error(`the page has no ${id}`);
  }
  return found;
}

export const page = {
  explorer: element("explorer", HTMLScriptElement),
  screen: element("screen", HTMLElement),
  news: element("news", HTMLElement),
  open: element("open", HTMLButtonElement),
  picker: element("picker", HTMLInputElement),
  student: element("student", HTMLButtonElement),
  handIn: element("hand-in", HTMLButtonElement),
  notDownloaded: element("not-downloaded", HTMLElement),
  finish: element("finish", HTMLButtonElement),
  finishing: element("finishing", HTMLDialogElement),
  nameless: element("nameless", HTMLElement),
  sheets: element("sheets", HTMLElement),
  erase: element("erase", HTMLButtonElement),
  keys: element("keys", HTMLElement),
  naming: element("naming", HTMLDialogElement),
  name: element("name", HTMLInputElement),
  notYou: element("not-you", HTMLElement),
  start: element("start", HTMLButtonElement),
  noName: element("no-name", HTMLButtonElement),
  showLicences: element("show-licences", HTMLButtonElement),
  licences: element("licences", HTMLDialogElement),
  crash: element("crash", HTMLElement),
  crashLink: element("crash-link", HTMLTextAreaElement),
  crashReport: element("crash-report", HTMLElement),
  afresh: element("afresh", HTMLButtonElement),
};
