import type { ReactNode } from 'react';

const RAISED = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** Text with its powers, as in `10⁻⁶` or `2^-level`, set as raised text: the page's font lacks most superscripts. */
export function Powers({ text = '', inSvg }: { text?: string; inSvg?: boolean }): ReactNode {
  const Raised = inSvg ? 'tspan' : 'sup';
  return text.split(/([⁻⁰¹²³⁴-⁹]+|\^-?\w+)/).map((part, n) =>
    n % 2 === 0 ? (
      part
    ) : (
      <Raised key={n} className="power" dy={inSvg ? '-0.45em' : undefined}>
        {part
          .replace('^', '')
          .replace(/[⁻-]/, '−')
          .replace(/[⁰¹²³⁴-⁹]/g, (digit) => String(RAISED.indexOf(digit)))}
      </Raised>
    ),
  );
}
