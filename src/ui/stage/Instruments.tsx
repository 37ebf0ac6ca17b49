import type { ReactNode } from 'react';
import { onDemand } from '../controls/on-demand';
import { useCase } from '../state/case-store';
import { useSolid, usesInstruments, useStage } from '../state/stage-store';
import './instruments.css';

const Handles = onDemand('The measuring tools', async () => (await import('../measure/Handles')).Handles);
const Orbiter = onDemand('The 3D view', async () => (await import('../solid/Orbiter')).Orbiter);

function PaneNames(): ReactNode {
  const names = useStage((state) => state.companion?.names);
  const second = useStage((state) => state.secondPane);
  const { width, inset } = useStage((state) => state.viewport);
  if (!names) return null;
  if (!second) {
    return (
      <p className="pane-name" style={{ top: inset.top - 22, width }}>
        {names.map((name, i) => (
          <span key={i} data-run={i + 1}>
            {name}
          </span>
        ))}
      </p>
    );
  }
  return [{ x: 0, y: 0 }, second].map(({ x, y }, i) => (
    <p key={i} className="pane-name" style={{ left: x, top: y + inset.top - 32, width }}>
      <span>{names[i]}</span>
    </p>
  ));
}

function GraphicsTrouble(): ReactNode {
  const graphics = useStage((state) => state.graphics);
  const retry = (): void => useStage.setState(({ graphicsAttempt }) => ({ graphicsAttempt: graphicsAttempt + 1 }));
  if (graphics === 'working') return null;
  return (
    <div className="graphics-trouble notice" role="status">
      {graphics === 'lost' ? (
        <p>The browser has reset its graphics. The picture will be back in a moment; the run is unharmed.</p>
      ) : (
        <>
          <p>
            <strong>WebGL 2 is not available, so only outlines are drawn. </strong>
            For coloured fields and 3D, turn on hardware acceleration or try another browser.
          </p>
          <button type="button" className="button outlined" onClick={retry}>
            Try again
          </button>
        </>
      )}
    </div>
  );
}

/** What lies on the picture and can be read or handled. */
export function Instruments(): ReactNode {
  const tool = useStage((state) => state.tool);
  const solid = useSolid();
  const measuring = useCase((state) => usesInstruments(state.spec, tool));
  return (
    <>
      {solid ? <Orbiter /> : measuring && <Handles />}
      <PaneNames />
      <GraphicsTrouble />
    </>
  );
}
