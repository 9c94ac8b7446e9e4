/** Lists the files under a dropped folder. Browsers have two interfaces for that, and neither works everywhere. */
import type { Offered } from './chosen.js';

/** A file or folder, by either interface. */
interface Item {
  name: string;
  open(): Promise<File | Item[]>;
}

/** A reader gives about a hundred entries at a time. */
async function entriesOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  for (;;) {
    const more = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (more.length === 0) return entries;
    entries.push(...more);
  }
}

function itemOfEntry(entry: FileSystemEntry): Item {
  return {
    name: entry.name,
    async open() {
      if (entry.isDirectory) return (await entriesOf(entry as FileSystemDirectoryEntry)).map(itemOfEntry);
      return new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    },
  };
}

async function openHandle(handle: FileSystemHandle): Promise<File | Item[]> {
  if (handle.kind === 'file') return (handle as FileSystemFileHandle).getFile();
  const items: Item[] = [];
  for await (const child of (handle as FileSystemDirectoryHandle).values()) {
    items.push({ name: child.name, open: () => openHandle(child) });
  }
  return items;
}

async function filesUnder({ open }: Item, path: string): Promise<Offered[]> {
  const content = await open().catch(() => undefined);
  if (!Array.isArray(content)) return [{ path, file: content, isFromFolder: true }];
  return (await Promise.all(content.map((item) => filesUnder(item, `${path}/${item.name}`)))).flat();
}

/** Call it while the drop event lasts. */
export function filesOfDroppedFolder(dropped: DataTransferItem, entry: FileSystemEntry): Promise<Offered[]> {
  // Chromium refuses to read entries for a page that was opened from disk. Only Chromium has handles.
  const handle = location.protocol === 'file:' ? dropped.getAsFileSystemHandle?.() : undefined;
  const folder = handle ? { name: entry.name, open: () => handle.then(openHandle) } : itemOfEntry(entry);
  return filesUnder(folder, folder.name);
}
