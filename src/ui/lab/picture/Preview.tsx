import { useRef, useState, type CSSProperties, type ReactNode } from 'react';

import { indexAt } from '../../../runtime/study/film';
import { allParameters } from '../../../studies/outline';
import type { Picture, Role } from '../../../studies/picture';
import { ColorBar } from '../../stage/ColorBar';
import { Notice } from '../../stage/Notice';
import { ProfilePlot } from '../plots/ProfilePlot';
import type { StudyProps } from '../study-props';
import { useSize } from '../use-size';
import { labelOf } from '../wording';
import { FilmBar } from './FilmBar';
import { LayerSwitches } from './LayerSwitches';
import { Readings } from './Readings';
import { usePlayhead } from './use-playhead';
import { usePreview } from './use-preview';
import { Viewport } from './Viewport';
import './picture.css';

function Stabilization({ study, settings, onChange }: StudyProps): ReactNode {
  const key = study.preview.stabilization;
  if (!key) return null;
  const { label, help } = allParameters(study)[key];
  return (
    <label className="study-switch" title={help}>
      <input
        type="checkbox"
        role="switch"
        aria-description={help}
        checked={settings[key] === 'on'}
        onChange={(event) => onChange({ [key]: event.target.checked ? 'on' : 'off' })}
      />
      {label}
    </label>
  );
}

function hintOf(drags: boolean, isFlat: boolean): string {
  if (isFlat) return drags ? 'Drag the interface across the mesh' : '';
  return drags ? 'Drag the knob to move the interface, or elsewhere to turn' : 'Drag to turn';
}

const aspectOf = ({ dimension, min, max }: Picture): number =>
  dimension === 2 ? (max[1] - min[1]) / (max[0] - min[0]) : 1;

/** One small solve, which follows the settings. */
export function Preview(props: StudyProps): ReactNode {
  const { study, settings } = props;
  const { shown, tries, isBusy, problem } = usePreview(study, settings);
  const playhead = usePlayhead(shown);
  const [hidden, setHidden] = useState<readonly Role[]>([]);
  const [chosen, setChosen] = useState('');
  const frame = useRef<HTMLDivElement>(null);
  const size = useSize(frame);

  const still = shown?.stills[indexAt(shown.stills, playhead.share)];
  const scales = shown?.scales ?? [];
  const scale = scales.find(({ name }) => name === chosen) ?? scales.at(0);
  const isAnimated = shown !== undefined && shown.stills[0].share < 1;
  return (
    <>
      <section className="study-preview" aria-label="Picture" data-busy={isBusy}>
        <div className="study-bar">
          <h2>Try it</h2>
          <Stabilization {...props} />
          {scales.length > 1 && (
            <select aria-label="Field" value={scale?.name} onChange={(event) => setChosen(event.target.value)}>
              {scales.map(({ name }) => (
                <option key={name} value={name}>
                  {labelOf(name)}
                </option>
              ))}
            </select>
          )}
        </div>
        <div
          ref={frame}
          className="study-picture"
          style={still && ({ '--aspect': aspectOf(still.picture) } as CSSProperties)}
        >
          {shown && still && size && (
            <Viewport
              key={still.picture.dimension}
              {...props}
              size={size}
              solved={shown.settings}
              picture={still.picture}
              scale={scale}
              hidden={hidden}
            />
          )}
          {still && (
            <p className="study-hint">{hintOf(study.preview.drag !== undefined, still.picture.dimension === 2)}</p>
          )}
          {isBusy && <p className="study-busy">Solving…</p>}
          {scale && (
            <div className="legend">
              <ColorBar
                name="Color scale"
                quantity={labelOf(scale.name)}
                unit=""
                range={scale.range}
                colors={scale.colors}
              />
            </div>
          )}
          <div className="notices">
            {problem && <Notice tone="error" title="These settings could not be solved" detail={problem} />}
          </div>
        </div>
        {isAnimated && <FilmBar stills={shown.stills} playhead={playhead} />}
        {still && (
          <>
            <LayerSwitches picture={still.picture} hidden={hidden} onChange={setHidden} />
            <Readings
              now={still}
              tries={tries}
              isAnimated={isAnimated}
              hasSwitch={study.preview.stabilization !== undefined}
            />
          </>
        )}
      </section>
      {still?.picture.profiles && (
        <section className="study-profiles" aria-label="Profiles">
          {still.picture.profiles.map((profile, n) => (
            <ProfilePlot key={profile.title} profile={profile} span={shown?.spans[n]} />
          ))}
        </section>
      )}
    </>
  );
}
