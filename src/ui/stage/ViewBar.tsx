import { ChartLine, Grid3x3, Maximize, Minus, MoveUpRight, Plus, Waves } from 'lucide-react';
import type { ReactNode } from 'react';
import type { View } from '../../case/schema';
import { FITTED } from '../../render/camera';
import { setView } from '../actions/edit';
import { togglePlot } from '../actions/explorer';
import { fitPicture, zoomBy, ZOOM_STEP } from '../actions/stage';
import { IconButton } from '../controls/IconButton';
import { Segments } from '../controls/Segments';
import { useCase } from '../state/case-store';
import { showsSeries } from '../state/plotting';
import { useStage } from '../state/stage-store';
import { fields, offersField, shownField } from './fields';

export function ViewBar(): ReactNode {
  const spec = useCase((state) => state.spec);
  const { arrows, grid, isotherms, plot } = spec.view;
  const offered = (Object.keys(fields) as View['field'][]).filter((field) => offersField(spec, field));
  const names = Object.fromEntries(offered.map((field) => [field, fields[field].name]));
  const long = spec.heat !== undefined || spec.phaseChange !== undefined || plot === 'shown';
  const choose = (field: string): void => setView({ field: field as View['field'] });
  return (
    <div className="floating view-bar" data-long={long}>
      <Segments name="Field shown" options={names} value={shownField(spec)} onChange={choose} />
      {long && (
        <select aria-label="Field shown" value={shownField(spec)} onChange={({ target }) => choose(target.value)}>
          {offered.map((field) => (
            <option key={field} value={field}>
              {names[field]}
            </option>
          ))}
        </select>
      )}
      {spec.heat && (
        <IconButton
          icon={Waves}
          name="Isotherms"
          labeled
          aria-pressed={isotherms}
          onClick={() => setView({ isotherms: !isotherms })}
        />
      )}
      <IconButton
        icon={MoveUpRight}
        name="Arrows"
        labeled
        aria-pressed={arrows}
        onClick={() => setView({ arrows: !arrows })}
      />
      <IconButton icon={Grid3x3} name="Grid" labeled aria-pressed={grid} onClick={() => setView({ grid: !grid })} />
      {long && (
        <IconButton icon={ChartLine} name="Plot" labeled aria-pressed={showsSeries(spec)} onClick={togglePlot} />
      )}
    </div>
  );
}

export function ZoomBar(): ReactNode {
  const fitted = useStage((state) => state.pose === FITTED);
  return (
    <div className="floating zoom-bar" data-fitted={fitted}>
      <IconButton icon={Minus} name="Zoom out" shortcut="−" className="zoom" onClick={() => zoomBy(1 / ZOOM_STEP)} />
      <IconButton icon={Plus} name="Zoom in" shortcut="+" className="zoom" onClick={() => zoomBy(ZOOM_STEP)} />
      <IconButton icon={Maximize} name="Fit to window" shortcut="0" disabled={fitted} onClick={fitPicture} />
    </div>
  );
}
