import type { NamedFile } from './open.tasks.ts';

function isFolder(entry: FileSystemEntry): entry is FileSystemDirectoryEntry {
  return entry.isDirectory;
}

function isFile(entry: FileSystemEntry): entry is FileSystemFileEntry {
  return entry.isFile;
}

export function named(files: Iterable<File>): NamedFile[] {
  return Array.from(files, (file) => ({ name: file.webkitRelativePath || file.name, file }));
}

/** The files of a drop, those inside folders included. Call it before the event's handler returns. */
export async function droppedFiles(data: DataTransfer): Promise<NamedFile[]> {
  const waiting = Array.from(data.items, (item) => item.webkitGetAsEntry()).filter((entry) => entry !== null);
  if (!waiting.some(isFolder)) return named(data.files);
  const files: NamedFile[] = [];
  for (const entry of waiting) {
    if (isFile(entry)) {
      files.push({ name: entry.fullPath.slice(1), file: await new Promise<File>((ok, fail) => entry.file(ok, fail)) });
    } else if (isFolder(entry)) {
      const reader = entry.createReader();
      const next = (): Promise<FileSystemEntry[]> => new Promise((ok, fail) => reader.readEntries(ok, fail));
      for (let batch = await next(); batch.length > 0; batch = await next()) waiting.push(...batch);
    }
  }
  return files;
}
