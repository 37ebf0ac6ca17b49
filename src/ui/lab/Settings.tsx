import type { ReactNode } from 'react';
import { agrees, allParameters, quickSettings, trialKeys } from '../../studies/outline';
import { Setting } from './Setting';
import type { StudyProps } from './study-props';

/** The switch of the stabilization is not among them: it stands by the picture. */
export function Settings({ study, settings, onChange }: StudyProps): ReactNode {
  const { parameters: own, ignores, stabilization } = study.preview;
  const [parameters, start] = [allParameters(study), quickSettings(study)];
  const groups = Object.entries({
    'The picture and the plots': trialKeys(study).filter((key) => !ignores.includes(key)),
    'The picture': Object.keys(own),
    'The plots': ignores,
  }).map(([title, keys]) => ({ title, keys: keys.filter((key) => key !== stabilization) }));
  return (
    <section className="study-settings" aria-label="Settings">
      <div className="study-bar">
        <h2>Settings</h2>
        <button
          type="button"
          className="button"
          aria-disabled={agrees(settings, start)}
          onClick={() => onChange(start)}
        >
          Reset
        </button>
      </div>
      {groups
        .filter(({ keys }) => keys.length > 0)
        .map(({ title, keys }) => (
          <fieldset key={title}>
            <legend>{title}</legend>
            {keys.map((key) => (
              <Setting key={key} name={key} parameter={parameters[key]} settings={settings} onChange={onChange} />
            ))}
          </fieldset>
        ))}
    </section>
  );
}
