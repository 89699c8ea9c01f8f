// What the first release stored. It kept drafts for one tab only: a sheet as "sheet.NAME", and an
// exercise under its link. Its results are read as they are; see skills.js.
import {fileDraft} from "./drafts.js";
import {newFileId} from "./shelf.js";
import {keep, recallAll} from "./memory.js";

/** A draft that the browser does not take stays where it is. */
export function migrateDrafts() {
  for (const [name, homework] of recallAll("sessionStorage", "sheet.")) {
    const address = {sheet: name.slice("sheet.".length), file: newFileId()};
    if (fileDraft(address, homework)) keep("sessionStorage", name, null);
  }
  for (const [name, {answers, counted, isMarked}] of recallAll("sessionStorage", "#")) {
    const address = Object.fromEntries(new URLSearchParams(name.slice(1)));
    const attempt = {answers, counted, marked: isMarked ? answers : undefined};
    if (fileDraft(address, attempt, isMarked)) keep("sessionStorage", name, null);
  }
}
