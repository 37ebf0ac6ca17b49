import { CaseError } from '../errors';

/** A case starts with an ASCII character, so zeros among its first bytes tell the encoding even without a mark. */
function detectEncoding([a, b, c, d]: Uint8Array): string {
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) return 'utf-32';
  if ((a === 0xff && b === 0xfe) || b === 0) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || a === 0) return 'utf-16be';
  return 'utf-8';
}

/** UTF-8 or UTF-16. A legacy code page cannot be told from another, so it is refused and not guessed. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = detectEncoding(bytes);
  if (encoding === 'utf-32') throw new CaseError('The file is UTF-32, or not text. Save the case as UTF-8.');
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    if (encoding === 'utf-8' && bytes.includes(0)) throw new CaseError('The file is not text. A case is a JSON file.');
    const line = new TextDecoder(encoding).decode(bytes).split('\ufffd', 1)[0].split('\n').length;
    throw new CaseError(`Line ${line} is not valid ${encoding.toUpperCase()} text. Save the case as UTF-8.`);
  }
}
