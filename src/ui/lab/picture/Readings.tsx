import { memo, type ReactNode } from 'react';
import type { Figures } from '../../../studies/study';
import { formatNumber } from '../../units/format';
import { linearAxis, logAxis } from '../plots/axes';
import { Powers } from '../Powers';
import { formatFigure, isEstimate, labelOf } from '../wording';
import type { Try } from './use-preview';

/** The trace has room for at least this many tries, so that the first few stand close. */
const ROOM = 12;

interface Props {
  computed: Figures;
  tries: readonly Try[];
  /** The name of the switch that marks a try when it is off. */
  stabilization?: string;
}

function Trace({ name, tries, stabilization }: Omit<Props, 'computed'> & { name: string }): ReactNode {
  const known = tries.filter(({ computed }) => Number.isFinite(computed[name]));
  const values = known.map(({ computed }) => computed[name]);
  const { place } = values.every((value) => value > 0) ? logAxis(values, 0.5) : linearAxis(values);
  const dots = values.map((value, n) => [(100 * n) / Math.max(ROOM, values.length - 1), 100 - 100 * place(value)]);
  const extremes = [Math.min(...values), Math.max(...values)].map((value) => formatFigure(value));
  const summary = values.length > 1 ? `Recent tries: from ${extremes.join(' to ')}` : 'No earlier try';
  return (
    <svg role="img" aria-label={summary} className="trace">
      <title>{summary}</title>
      {dots.slice(1).map(([x, y], n) => (
        <line key={n} x1={`${dots[n][0]}%`} y1={`${dots[n][1]}%`} x2={`${x}%`} y2={`${y}%`} />
      ))}
      {dots.map(([x, y], n) => (
        <circle
          key={n}
          cx={`${x}%`}
          cy={`${y}%`}
          r={n === dots.length - 1 ? 3.5 : 2}
          data-off={known[n].settings[stabilization ?? ''] === 'off'}
        />
      ))}
    </svg>
  );
}

/** The last try over the one before, where that is worth a mention. */
function changeOf(name: string, tries: readonly Try[]): string | undefined {
  const [before, last] = tries.slice(-2).map(({ computed }) => computed[name]);
  const factor = Math.max(last / before, before / last);
  return factor >= 1.1 && factor < Infinity ? `${last / before > 1 ? '×' : '÷'} ${formatNumber(factor, 2)}` : undefined;
}

/** The figures of a scene, each over a trace of what it was at the end of the recent tries. */
export const Readings = memo(function Readings({ computed, tries, stabilization }: Props): ReactNode {
  const figures = Object.entries(computed).sort(([a], [b]) => Number(isEstimate(b)) - Number(isEstimate(a)));
  const isLastTry = tries.at(-1)?.computed === computed;
  return (
    <>
      <dl className="study-readings">
        {figures.map(([name, value]) => (
          <div key={name}>
            <dt>{labelOf(name)}</dt>
            <dd>
              <b>
                <Powers text={formatFigure(value, isEstimate(name) ? 3 : 4)} />
              </b>
              <Trace name={name} tries={tries} stabilization={stabilization} />
              <span>{isLastTry && <Powers text={changeOf(name, tries)} />}</span>
            </dd>
          </div>
        ))}
      </dl>
      {figures.length > 0 && (
        <p className="study-remark">
          Each dot is one of your recent tries
          {stabilization && (
            <>
              : <i /> with the stabilization, <i data-off /> without
            </>
          )}
          .
        </p>
      )}
    </>
  );
});
