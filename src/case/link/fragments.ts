/** One `key=value` of a fragment. A space in the value stands where a line was broken, or where the link ends. */
export type Parameter = readonly [key: string, value: string];

/** Also an escape that a line break has split. */
const percentDecoded = (text: string): string =>
  text
    .replace(/%C2%A[0D]|%E2%80%8B/gi, ' ')
    .replace(/% ?([0-7]) ?([0-9a-f])/gi, (_, high: string, low: string) =>
      String.fromCharCode(parseInt(high + low, 16)),
    );

/** A line break with the quote marks of a reply becomes a space. Quoted-printable mail puts "=" before its breaks. */
const unwrapped = (text: string): string =>
  text
    .replace(/([#&;](?:c|example|step|sum|lesson)=)(?=[\r\n])/g, '$1 ')
    .replace(/=?[\r\n][\s>]*/g, ' ')
    .replace(/[\s\u00ad\u200b]+/g, ' ');

function parametersOf(fragment: string): Parameter[] {
  return fragment.split('&').flatMap((part): Parameter[] => {
    const at = part.indexOf('=');
    if (at < 0) return [];
    // HTML writes "&" as "&amp;".
    const key = part
      .slice(0, at)
      .replaceAll(' ', '')
      .replace(/^(amp;)+/, '');
    return [[key, part.slice(at).replace(/^[= ]+/, '')]];
  });
}

export const namesCase = ([key]: Parameter): boolean => key === 'c' || key === 'example';

/**
 * The parameters of each link in the text that names a case. It undoes what mail does to a link: line breaks, quote
 * marks, HTML's escapes and percent-encoding (twice, behind a link scanner).
 */
export function caseFragments(text: string): Parameter[][] {
  const decoded = [percentDecoded, unwrapped, percentDecoded, unwrapped].reduce(
    (present, undo) => undo(present),
    unwrapped(text),
  );
  const [lead, ...fragments] = decoded.split('#').map(parametersOf);
  // A fragment may come without its "#", but the query of an address is no fragment.
  const bare = /^ ?(c|example)=/.test(decoded) ? [lead] : [];
  return [...bare, ...fragments].filter((parameters) => parameters.some(namesCase));
}
