/** Takes files and folders that are dropped anywhere on the page. */
import type { Offered } from './chosen.js';
import { element } from './dom.js';
import { filesOfDroppedFolder } from './dropped-folder.js';

/** `dragover` repeats at least this often while a drag lasts, and no one event marks the end of a drag across frames. */
const DRAG_REPEAT_MS = 600;

const hint = element('#drop-hint');
let hintTimer: ReturnType<typeof setTimeout> | undefined;

function showHint(isShown: boolean): void {
  hint.hidden = !isShown;
  clearTimeout(hintTimer);
  if (isShown) hintTimer = setTimeout(() => showHint(false), DRAG_REPEAT_MS);
}

/** The items can be read only while the event lasts, so nothing is awaited before that. */
async function droppedFiles({ items }: DataTransfer): Promise<Offered[]> {
  const found = [...items].map((item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    if (entry?.isDirectory) return filesOfDroppedFolder(item, entry);
    return file ? [{ path: file.name, file }] : [];
  });
  return (await Promise.all(found)).flat();
}

/** `target` is the page, or a report inside it. */
export function takeDrops(target: Document, take: (files: Promise<Offered[]>) => void): void {
  const carriesFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') === true;
  // A picture of the report would otherwise count as a file, and a slip of the mouse would replace the results.
  target.addEventListener('dragstart', (event) => (event.target as Node).nodeName === 'IMG' && event.preventDefault());
  target.addEventListener('dragover', (event) => {
    if (!carriesFiles(event)) return;
    event.preventDefault();
    showHint(true);
  });
  target.addEventListener('drop', (event) => {
    if (!carriesFiles(event)) return;
    event.preventDefault();
    showHint(false);
    take(droppedFiles(event.dataTransfer as DataTransfer));
  });
}
