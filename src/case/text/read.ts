import { decodeText } from './encoding';
import { CaseError } from '../errors';
import { parseJson } from './json';
import { exceedsTextLimit, limits, textTooLarge } from '../limits';
import { parseCase } from '../parse';
import type { Case } from '../schema';

/** The size of a file that holds the largest allowed case as UTF-16. Nothing longer needs to be read. */
export const largestFile = 2 * limits.bytes + 2;

/** Blanks the ``` lines around a case copied from a Markdown page. Everything else keeps its place. */
function withoutFence(text: string): string {
  const trimmed = text.trimEnd();
  if (!trimmed.trimStart().startsWith('```') || !trimmed.endsWith('```')) return text;
  return trimmed.slice(0, -3).replace(/```\w*/, (fence) => ' '.repeat(fence.length));
}

/** Reads the text of a case, or the bytes of its file. Throws a CaseError. */
export function readCase(source: string | Uint8Array): Case {
  if (source.length > largestFile) throw textTooLarge();
  const text = (typeof source === 'string' ? source : decodeText(source)).replace(/^\ufeff+/, '');
  if (exceedsTextLimit(text)) throw textTooLarge();
  if (text.trim() === '') throw new CaseError('The case is empty. It needs at least version, domain and fluids.');
  return parseCase(parseJson(withoutFence(text)));
}
