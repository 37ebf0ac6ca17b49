import { deflateSync, Gunzip, Inflate, Unzlib } from 'fflate';
import { CaseError } from '../errors';
import { limits, textTooLarge } from '../limits';

export const askAgain = 'Copy the whole link again, or ask for the case as a file.';
const cutOff = (): CaseError => new CaseError(`The link is cut off or damaged: its case is incomplete. ${askAgain}`);

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(text: string): Uint8Array {
  // One character past a group of four holds no whole byte.
  const whole = text.length % 4 === 1 ? text.slice(0, -1) : text;
  return Uint8Array.from(atob(whole.replaceAll('-', '+').replaceAll('_', '/')), (character) => character.charCodeAt(0));
}

/** Text as raw deflate, in base64url. */
export function pack(text: string): string {
  return toBase64Url(deflateSync(new TextEncoder().encode(text), { level: 9 }));
}

/** Many libraries wrap deflate as zlib or gzip, whose first bytes no raw stream starts with, so those are read too. */
export function unpack(content: string): Uint8Array {
  const packed = fromBase64Url(content);
  const text = new Uint8Array(limits.bytes);
  let length = 0;
  const Stream = packed[0] === 0x78 ? Unzlib : packed[0] === 0x1f ? Gunzip : Inflate;
  const stream = new Stream((chunk: Uint8Array) => {
    if (length + chunk.length > limits.bytes) throw textTooLarge();
    text.set(chunk, length);
    length += chunk.length;
  });
  // Deflate expands about a thousandfold at most, so feeding it in slices bounds the memory.
  const slice = 1024;
  try {
    for (let at = 0; at < packed.length; at += slice) {
      stream.push(packed.subarray(at, at + slice), at + slice >= packed.length);
    }
  } catch (error) {
    throw error instanceof CaseError ? error : cutOff();
  }
  if (length === 0) throw cutOff();
  return text.subarray(0, length);
}
