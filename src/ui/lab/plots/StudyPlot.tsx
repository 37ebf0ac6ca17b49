import { memo, type ReactNode } from 'react';
import type { Plot, Row } from '../../../studies/study';
import { formatNumber } from '../../units/format';
import { formatFigure, labelOf } from '../wording';
import { linearAxis, logAxis, trialAxis, wordAxis } from './axes';
import { Graph, tint } from './Graph';
import { guidesOf, linesOf, type Dot, type Guide, type Line } from './lines';

const SHAPES = [
  'M-3.4 0a3.4 3.4 0 1 0 6.8 0a3.4 3.4 0 1 0-6.8 0',
  'M-3-3h6v6h-6z',
  'M0-4.2L3.9 2.8H-3.9z',
  'M0-4.2L4.2 0 0 4.2-4.2 0z',
  'M0 4.2L3.9-2.8H-3.9z',
];

/** A line of more points is a curve. */
const MOST_MARKERS = 30;

const shapeOf = ({ shape }: Line): string => SHAPES[shape % SHAPES.length];

/** A published value is a ring, so that ours shows inside it where they agree. */
function Trail({ line, at }: { line: Line; at(dot: Dot): Dot }): ReactNode {
  const { name, computed, published } = line;
  return (
    <g style={tint(line.color)}>
      <polyline className="published" points={published.map(at).join(' ')} />
      <polyline points={computed.map(at).join(' ')} />
      {published.map((dot, n) => (
        <circle key={n} className="published" r={7} transform={`translate(${at(dot)})`}>
          <title>{`${name}, published: ${formatFigure(dot[1], 5)}`}</title>
        </circle>
      ))}
      {computed.length <= MOST_MARKERS &&
        computed.map((dot, n) => (
          <path key={n} className="marker" d={shapeOf(line)} transform={`translate(${at(dot)})`}>
            <title>{`${name}: ${formatFigure(dot[1], 4)}`}</title>
          </path>
        ))}
    </g>
  );
}

function Slope({ guide: { power, ends }, at }: { guide: Guide; at(dot: Dot): Dot }): ReactNode {
  const [from, to] = ends.map(at);
  const turn = (180 / Math.PI) * Math.atan2(to[1] - from[1], to[0] - from[0]);
  return (
    <g className="guide">
      <polyline points={`${from} ${to}`} />
      <text
        dy="1.15em"
        textAnchor="middle"
        transform={`translate(${(from[0] + to[0]) / 2} ${(from[1] + to[1]) / 2}) rotate(${turn})`}
      >
        slope {formatNumber(power)}
      </text>
    </g>
  );
}

function Legend({ lines }: { lines: Line[] }): ReactNode {
  return (
    <>
      {lines.map((line) => (
        <li key={line.name}>
          <svg aria-hidden viewBox="-10 -8 20 16" style={tint(line.color)}>
            <polyline points="-9,0 9,0" />
            <path className="marker" d={shapeOf(line)} />
          </svg>
          {line.name}
        </li>
      ))}
      {lines.some(({ published }) => published.length > 0) && (
        <li>
          <svg aria-hidden viewBox="-10 -8 20 16">
            <circle className="published" r={6} />
          </svg>
          Published
        </li>
      )}
    </>
  );
}

interface Props {
  plot: Plot;
  rows: readonly Row[];
  /** They are drawn faintly, while the new rows come. */
  earlier?: readonly Row[];
}

/** Nothing, if the settings ask for none of its rows. */
export const StudyPlot = memo(function StudyPlot({ plot, rows, earlier = [] }: Props): ReactNode {
  const { title, slopes = [], linear = [] } = plot;
  const { lines, xs, words } = linesOf(plot, rows);
  if (xs.length === 0) return null;
  const guides = linear.length > 0 || words ? [] : guidesOf(slopes, lines);
  const before = words ? [] : linesOf(plot, earlier).lines;
  const past = before.flatMap(({ computed }) => computed);
  const dots = [
    ...past,
    ...lines.flatMap((line) => [...line.computed, ...line.published]),
    ...guides.flatMap(({ ends }) => ends),
  ];
  const x = words ? wordAxis(words) : trialAxis([...xs, ...past.map(([value]) => value)], linear.includes('x'));
  const y = (linear.includes('y') ? linearAxis : logAxis)(dots.map(([, value]) => value));
  return (
    <Graph
      title={title}
      xLabel={labelOf(plot.x)}
      x={x}
      y={dots.length > 0 ? y : { ...y, ticks: [] }}
      legend={<Legend lines={lines} />}
    >
      {(at) => (
        <>
          {before.map(({ name, color, computed }) => (
            <polyline key={name} className="earlier" style={tint(color)} points={computed.map(at).join(' ')} />
          ))}
          {guides.map((guide) => (
            <Slope key={guide.power} guide={guide} at={at} />
          ))}
          {lines.map((line) => (
            <Trail key={line.name} line={line} at={at} />
          ))}
        </>
      )}
    </Graph>
  );
});
