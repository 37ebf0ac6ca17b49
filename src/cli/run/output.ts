import { closeSync, mkdirSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isSystemError, RunError, systemReason, UsageError } from '../errors';

const finalFiles = ['interface.csv', 'fields.vti', 'summary.json'] as const;

/** The folder of a run's results. */
export class OutputFolder {
  private readonly series: number;
  private pending = '';

  /** Clears an earlier run's files, so that none can be taken for a result of this one. */
  constructor(readonly path: string) {
    try {
      mkdirSync(path, { recursive: true });
      for (const name of finalFiles) rmSync(join(path, name), { force: true });
      this.series = openSync(join(path, 'series.csv'), 'w');
    } catch (error) {
      if (!isSystemError(error)) throw error;
      throw new UsageError(`Cannot write to --out ${path}: ${systemReason(error)}. Choose another folder.`);
    }
  }

  /** Held until the next `flush`. */
  addToSeries(lines: string): void {
    this.pending += lines;
  }

  flush(): void {
    const lines = this.pending;
    this.pending = '';
    this.writing('series.csv', () => writeFileSync(this.series, lines));
  }

  write(name: (typeof finalFiles)[number], parts: Iterable<string | Uint8Array>): void {
    this.writing(name, () => {
      const file = openSync(join(this.path, name), 'w');
      for (const part of parts) writeFileSync(file, part);
      closeSync(file);
    });
  }

  private writing(name: string, write: () => void): void {
    try {
      write();
    } catch (error) {
      throw isSystemError(error)
        ? new RunError(`Cannot write ${join(this.path, name)}: ${systemReason(error)}.`)
        : error;
    }
  }
}
