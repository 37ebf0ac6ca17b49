import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { CaseError, quote } from '../case/errors';
import { examples, findExample } from '../case/examples';
import { caseFromLink, holdsCase } from '../case/link';
import { nearest } from '../case/nearest';
import { largestFile } from '../case/text/read';
import { readSource } from '../case/text/read-source';
import type { Case } from '../case/schema';
import { withSettings, type Setting } from '../case/settings';
import { parseValue } from '../sweep/values';
import type { Arguments, Option } from './command';
import { isSystemError, systemReason, UsageError } from './errors';

export const setOption: Option = {
  value: 'path=value',
  help: 'Replace a value of the case, as in time.end=0.5 or fluids.inner=glycerol',
  repeatable: true,
};

/** Stops one byte past the limit, so that a huge file or an endless pipe is refused at once. */
function readBounded(descriptor: number): Uint8Array {
  const bytes = Buffer.allocUnsafe(largestFile + 1);
  let length = 0;
  for (let count = 1; count > 0 && length < bytes.length; length += count) {
    count = readSync(descriptor, bytes, length, bytes.length - length, null);
  }
  return bytes.subarray(0, length);
}

function fromFile(path: string): Case {
  const name = path === '-' ? 'standard input' : path;
  let descriptor = 0;
  try {
    if (path !== '-') descriptor = openSync(path, 'r');
    return readSource(readBounded(descriptor)).spec;
  } catch (error) {
    if (isSystemError(error)) throw new UsageError(`Cannot read ${name}: ${systemReason(error)}.`);
    throw error instanceof CaseError ? new CaseError(`${name}: ${error.message}`, error.path) : error;
  } finally {
    if (descriptor !== 0) closeSync(descriptor);
  }
}

function kindOfPath(path: string): 'file' | 'folder' | 'nothing' {
  try {
    return statSync(path).isDirectory() ? 'folder' : 'file';
  } catch (error) {
    // A path that may not be looked at is reported by the attempt to read it.
    return isSystemError(error) && error.code === 'EACCES' ? 'file' : 'nothing';
  }
}

function fromSource(source: string): Case {
  const kind = kindOfPath(source);
  if (source === '-' || kind === 'file') return fromFile(source);
  if (holdsCase(source) || /^\W*https?:/i.test(source)) return caseFromLink(source);
  const example = findExample(source);
  if (example) return example.spec;
  if (kind === 'folder') throw new UsageError(`${source} is a folder. Give the case file in it.`);
  const match = nearest(
    source,
    examples.map(({ name }) => name),
  );
  const hint = match ? `Did you mean the example "${match}"?` : '"meniscus examples" lists the examples.';
  throw new UsageError(`There is no file or example named ${JSON.stringify(source.slice(0, 300))}. ${hint}`);
}

export function parseSetting(argument: string): Setting {
  const at = argument.indexOf('=');
  if (at <= 0) throw new UsageError(`--set ${quote(argument)} needs the form path=value, as in time.end=0.5.`);
  const [path, text] = [argument.slice(0, at).trim(), argument.slice(at + 1).trim()];
  if ((path === 'title' || path === 'notes') && !/^".*"$/s.test(text)) return [path, text];
  try {
    return [path, parseValue(text)];
  } catch (error) {
    throw error instanceof CaseError ? new UsageError(`--set ${path}: ${error.message}`) : error;
  }
}

/** CASE, with every --set applied. */
export function loadCase({ source, options }: Arguments): Case {
  const settings = options.set.map(parseSetting);
  const spec = fromSource(source);
  return settings.length === 0 ? spec : withSettings(spec, settings);
}
