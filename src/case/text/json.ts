import { printParseErrorCode, visit, type ParseErrorCode } from 'jsonc-parser';
import { quote, SyntaxFault, type Token } from '../errors';
import { limits } from '../limits';
import { formatPath } from '../path';

const problems: Record<string, string> = {
  InvalidNumberFormat: 'this is not a number',
  PropertyNameExpected: 'a key in double quotes is missing',
  ValueExpected: 'a value is missing',
  ColonExpected: 'a ":" is missing',
  CommaExpected: 'a "," or a closing bracket is missing',
  CloseBraceExpected: 'a "}" is missing',
  CloseBracketExpected: 'a "]" is missing',
  EndOfFileExpected: 'there is more text after the end of the case. Check the brackets before it',
  UnexpectedEndOfComment: 'a comment has no closing */',
  UnexpectedEndOfString: 'the closing " is missing on this line',
  UnexpectedEndOfNumber: 'the number is incomplete',
  InvalidUnicode: '\\u needs four hexadecimal digits',
  InvalidEscapeCharacter: 'a backslash in text must be written \\\\',
  InvalidCharacter: 'text holds a tab or another control character. Write a tab as \\t',
};

const straightQuotes = 'text and keys take straight double quotes ("), not curly or single ones';

function symbolProblem(symbol: string): string {
  if (/^[“”„‘’']/.test(symbol)) return straightQuotes;
  if (/^(NaN|Inf)/i.test(symbol)) return 'give a finite number';
  if (/^[+.−]/.test(symbol)) return 'write numbers like 0.5, -2 or 1e-3';
  if (/^\s/.test(symbol)) return 'this is a no-break or other special space. Type an ordinary one';
  if (symbol.startsWith('#')) return 'a comment starts with //';
  return 'keys, text and formulas take double quotes; the only bare words are true, false and null';
}

/** The likeliest cause of an error, which the text just before it may tell better than the parser's code. */
function problemAt(text: string, { offset, length, column }: Token, code: ParseErrorCode): string {
  const [before, found] = [text.slice(offset - column, offset), text.slice(offset, offset + length)];
  const name = printParseErrorCode(code);
  if (/^\d/.test(found) && /\d,0*$/.test(before.slice(-20))) return 'write decimals with a point, as in 1.5';
  // A curly quote that should have closed a text lets it run on, to the next straight one or the end of the line.
  const runOn = name === 'UnexpectedEndOfString' ? found : before.slice(-80);
  if (/[“”]\s*(:|,\s*"?$|$)/.test(runOn)) return straightQuotes;
  return problems[name] ?? symbolProblem(found);
}

/** JSON with comments and trailing commas. A repeated key is an error, since either value might be the one meant. */
export function parseJson(text: string): unknown {
  const open: object[] = [[]];
  let key = '';

  const add = (value: unknown): void => {
    const parent = open[open.length - 1];
    if (Array.isArray(parent)) parent.push(value);
    // Defined and not assigned, so that "__proto__" is a key like any other.
    else Object.defineProperty(parent, key, { value, enumerable: true, writable: true, configurable: true });
  };
  const begin = (container: object, token: Token): void => {
    if (open.length > limits.nesting) throw new SyntaxFault(`brackets nest more than ${limits.nesting} deep`, token);
    add(container);
    open.push(container);
  };

  visit(
    text,
    {
      onObjectBegin: (offset, length, line, column) => begin({}, { offset, length, line, column }),
      onArrayBegin: (offset, length, line, column) => begin([], { offset, length, line, column }),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onLiteralValue: add,
      onObjectProperty: (name, offset, length, line, column, parentPath) => {
        key = name;
        if (!Object.hasOwn(open[open.length - 1], name)) return;
        const path = formatPath([...parentPath(), name]);
        throw new SyntaxFault(`${path} is given twice. Keep one`, { offset, length, line, column }, path);
      },
      onError: (code, offset, length, line, column) => {
        const token = { offset, length, line, column };
        const problem =
          offset >= text.length
            ? 'the text ends early. It is cut off, or a closing bracket is missing'
            : `at ${quote(text.slice(offset, offset + length))}, ${problemAt(text, token, code)}`;
        throw new SyntaxFault(problem, token);
      },
    },
    { allowTrailingComma: true },
  );
  return (open[0] as unknown[])[0];
}
