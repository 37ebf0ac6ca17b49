import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { version } from '../../../package.json';
import { isRecord } from '../../case/path';
import { same } from '../../case/same';
import { countRuns, type Sweep } from '../../sweep/plan';
import { SweepTable } from '../../sweep/table';
import type { Result } from '../../sweep/trial';
import { isSystemError, RunError, systemReason, UsageError } from '../errors';
import { createFile, replaceFile } from './atomic';

const differences = {
  parameters: 'other --vary values',
  fixed: 'other --set values',
  base: 'another case, or other --set values',
  version: 'another version of Meniscus',
};

function readRecord(path: string): Record<string, unknown> | undefined {
  try {
    const content: unknown = JSON.parse(readFileSync(path, 'utf8'));
    return isRecord(content) ? content : undefined;
  } catch (error) {
    if (error instanceof SyntaxError || (isSystemError(error) && error.code === 'ENOENT')) return undefined;
    throw error;
  }
}

/**
 * The folder of a sweep, which any number of processes may share without a lock. `sweep.json` says which sweep it is,
 * `runs` has a file for each result, and `results.csv` is made from those.
 */
export class SweepFolder {
  readonly results = new Map<number, Result>();
  readonly tablePath: string;
  private readonly runs: string;
  private readonly table: SweepTable;

  constructor(
    private readonly path: string,
    private readonly sweep: Sweep,
  ) {
    this.tablePath = join(path, 'results.csv');
    this.runs = join(path, 'runs');
    this.table = new SweepTable(sweep);
    try {
      this.claim();
      mkdirSync(this.runs, { recursive: true });
      this.collect();
    } catch (error) {
      if (!isSystemError(error)) throw error;
      throw new UsageError(`Cannot write to --out ${path}: ${systemReason(error)}. Choose another folder.`);
    }
  }

  add(index: number, result: Result): void {
    this.writing(() => replaceFile(join(this.runs, `${index + 1}.json`), `${JSON.stringify(result)}\n`));
    this.results.set(index, result);
  }

  /** Looks again after writing, since this table may have replaced a fuller one of another shard. */
  writeTable(): void {
    this.writing(() => {
      this.collect();
      do replaceFile(this.tablePath, this.table.csv(this.results));
      while (this.collect());
    });
  }

  private claim(): void {
    const file = join(this.path, 'sweep.json');
    const refuse = (problem: string): UsageError =>
      new UsageError(`--out ${this.path} ${problem}. Nothing was changed. Choose another folder, or empty this one.`);
    mkdirSync(this.path, { recursive: true });
    // In this order, because another shard may be making them, and it makes sweep.json first.
    const taken = [this.tablePath, this.runs].find((path) => existsSync(path));
    const own = { version, ...this.sweep };
    if (!existsSync(file)) {
      if (taken) throw refuse(`has ${taken} but no sweep.json to say what that is from`);
      createFile(file, `${JSON.stringify(own)}\n`);
    }
    const found = readRecord(file);
    if (!found) throw refuse('has a sweep.json that is damaged, or not from a sweep');
    for (const key of Object.keys(differences) as (keyof typeof differences)[]) {
      if (same(found[key], own[key])) continue;
      throw refuse(`holds a different sweep, with ${differences[key]} (see ${file})`);
    }
  }

  /** Reads the results that are new, and says whether there were any. A damaged one counts as not yet run. */
  private collect(): boolean {
    const [known, count] = [this.results.size, countRuns(this.sweep)];
    for (const name of readdirSync(this.runs)) {
      const index = Number(/^([1-9]\d*)\.json$/.exec(name)?.[1]) - 1;
      if (!(index < count) || this.results.has(index)) continue;
      const result = readRecord(join(this.runs, name));
      const isWhole = typeof result?.message === 'string' && (result.status === 'failed' || isRecord(result.measures));
      if (isWhole) this.results.set(index, result as unknown as Result);
    }
    return this.results.size > known;
  }

  private writing(write: () => void): void {
    try {
      write();
    } catch (error) {
      if (!isSystemError(error)) throw error;
      throw new RunError(`Cannot write to ${this.path}: ${systemReason(error)}. The same command will resume.`);
    }
  }
}
