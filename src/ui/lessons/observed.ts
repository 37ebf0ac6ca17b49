import { chainsOf } from '../../runtime/profile';
import { useCase } from '../state/case-store';
import { shownFrame } from '../state/frames';
import { useRun } from '../state/run-store';
import { useSeries } from '../state/series-store';
import type { Observed } from './lesson';

/** The run on screen, or the second of a comparison, up to the moment shown. */
export function useObserved(second = false): Observed | undefined {
  const spec = useCase((state) => state.current);
  const now = useRun((state) => state.summary?.measures);
  const all = useSeries((state) => state.rows);
  const frame = shownFrame();
  if (!now || !frame || second) return undefined;
  return {
    spec,
    rows: [...all.filter(({ step }) => step < now.step), now],
    now,
    finished: now.time >= (spec.time.end ?? Infinity),
    crossings: chainsOf(frame).flat(),
  };
}
