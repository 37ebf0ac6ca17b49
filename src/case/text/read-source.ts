import { decodeText } from './encoding';
import { textTooLarge } from '../limits';
import { holdsCase, readLink, type Linked } from '../link';
import { largestFile, readCase } from './read';

/** Reads text or a file that holds a case, or a link in its place. Throws a CaseError. */
export function readSource(source: string | Uint8Array): Linked {
  if (source.length > largestFile) throw textTooLarge();
  const text = typeof source === 'string' ? source : decodeText(source);
  return !text.includes('{') && holdsCase(text) ? readLink(text) : { spec: readCase(text) };
}
