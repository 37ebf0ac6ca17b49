import type { Case } from '../case/schema';
import type { Crossing, Measures } from '../solver';
import { finiteText } from './finite';

const measureColumns = [
  ...(['step', 'time', 'volume', 'centroidX', 'centroidY', 'velocityX', 'velocityY', 'interfaceArea'] as const),
  ...(['xMin', 'xMax', 'yMin', 'yMax', 'bodies', 'maxSpeed', 'kineticEnergy', 'surfaceEnergy'] as const),
  'volumeCorrected',
] as const;
const probeColumns = ['pressure', 'velocityX', 'velocityY', 'temperature'] as const;
const crossingColumns = ['body', 'x', 'y', 'curvature'] as const;

/** A quantity that does not exist, such as the centroid of no fluid, is an empty cell. */
function cells<Key extends string>(record: Partial<Record<Key, number | null>>, columns: readonly Key[]): string[] {
  return columns.map((column) => {
    const value = record[column];
    return value === null || value === undefined ? '' : finiteText(value, column);
  });
}

const line = (items: readonly string[]): string => `${items.join(',')}\n`;

/** The parts of a case that decide the columns of its series. */
export type Columns = Pick<Case, 'probes' | 'heat' | 'phaseChange'>;

/** They come after the probes, so that no earlier column has moved. */
function physicsColumns({ heat, phaseChange }: Columns): ('heatSupplied' | 'evaporatedMass')[] {
  return [...(heat ? (['heatSupplied'] as const) : []), ...(phaseChange ? (['evaporatedMass'] as const) : [])];
}

export function seriesHeader(spec: Columns): string {
  const probes = spec.probes.flatMap((_, i) => probeColumns.map((name) => `probe${i + 1}.${name}`));
  return line([...measureColumns, ...probes, ...physicsColumns(spec)]);
}

/** A probe placed after the row was taken has empty cells. */
export function seriesRow(measures: Measures, spec: Columns): string {
  const probes = spec.probes.flatMap((_, i) => cells(measures.probes[i] ?? {}, probeColumns));
  return line([...cells(measures, measureColumns), ...probes, ...cells(measures, physicsColumns(spec))]);
}

export function interfaceCsv(crossings: readonly Crossing[]): string {
  return line(crossingColumns) + crossings.map((crossing) => line(cells(crossing, crossingColumns))).join('');
}
