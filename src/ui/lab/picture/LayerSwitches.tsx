import type { ReactNode } from 'react';
import type { Picture, Role } from '../../../studies/picture';

const names: Record<Role, string> = {
  mesh: 'Mesh',
  active: 'Active cells',
  cut: 'Cut cells',
  interface: 'Interface',
  solution: 'Solution',
  arrows: 'Arrows',
  markers: 'Markers',
};

interface Props {
  picture: Picture;
  /** Those of the solution. */
  colors?(t: number): string;
  hidden: readonly Role[];
  onChange(hidden: Role[]): void;
}

/** They are the picture's key too. */
export function LayerSwitches({ picture, colors, hidden, onChange }: Props): ReactNode {
  const roles = (Object.keys(names) as Role[]).filter((role) => picture.layers.some((layer) => layer.role === role));
  const toggle = (role: Role): void =>
    onChange(hidden.includes(role) ? hidden.filter((other) => other !== role) : [...hidden, role]);
  const ramp = colors && { background: `linear-gradient(45deg, ${[0, 0.5, 1].map(colors)})` };
  return (
    <div className="layer-switches" role="group" aria-label="Layers">
      {roles.map((role) => (
        <button key={role} type="button" aria-pressed={!hidden.includes(role)} onClick={() => toggle(role)}>
          <i data-role={role} style={role === 'solution' ? ramp : undefined} /> {names[role]}
        </button>
      ))}
    </div>
  );
}
