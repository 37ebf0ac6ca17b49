import { randomUUID } from 'node:crypto';
import { existsSync, linkSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isSystemError } from '../errors';

function viaDraft(path: string, text: string, publish: (draft: string) => void): void {
  const draft = join(dirname(path), `.${basename(path)}.${randomUUID()}.part`);
  try {
    writeFileSync(draft, text, { flush: true });
    publish(draft);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** A reader finds the old file or the new one, whole, whenever the writer is killed. */
export function replaceFile(path: string, text: string): void {
  viaDraft(path, text, (draft) => renameSync(draft, path));
}

/** Writes the file whole unless it is there. Of several writers at once, one wins. */
export function createFile(path: string, text: string): void {
  viaDraft(path, text, (draft) => {
    try {
      linkSync(draft, path);
    } catch (error) {
      if (!isSystemError(error)) throw error;
      // FAT and some network drives have no hard links.
      if (error.code !== 'EEXIST' && !existsSync(path)) renameSync(draft, path);
    }
  });
}
