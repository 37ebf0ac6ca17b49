import { Pause, Play, RotateCcw, StepForward } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Pace } from '../../runtime/pace';
import { reset, runOn, setPace, stepOnce, togglePlaying } from '../actions/playback';
import { IconButton } from '../controls/IconButton';
import { useRun } from '../state/run-store';
import { Timeline } from './Timeline';

const paces: Record<Pace, string> = {
  fastest: 'Fastest',
  normal: 'Normal',
  half: '1/2 ×',
  quarter: '1/4 ×',
  slow: '1/10 ×',
  slowest: '1/30 ×',
};

export function Transport(): ReactNode {
  const playing = useRun((state) => state.status.playing);
  const finished = useRun((state) => state.status.finished);
  const pace = useRun((state) => state.pace);
  return (
    <div className="transport" role="group" aria-label="Run">
      <IconButton
        icon={playing ? Pause : Play}
        name={playing ? 'Pause' : 'Play'}
        shortcut="Space"
        labeled
        className="primary play"
        onClick={togglePlaying}
      />
      <IconButton icon={StepForward} name="Step" shortcut="." labeled disabled={finished} onClick={stepOnce} />
      <IconButton icon={RotateCcw} name="Reset" shortcut="R" labeled onClick={reset} />
      <Timeline />
      {finished ? (
        <button type="button" className="button outlined ending" onClick={runOn}>
          Run on
        </button>
      ) : (
        <select
          aria-label="Pace"
          className="ending"
          value={pace}
          onChange={({ target }) => setPace(target.value as Pace)}
        >
          {Object.entries(paces).map(([value, name]) => (
            <option key={value} value={value}>
              {name}
            </option>
          ))}
        </select>
      )}
    </div>
  );
}
