import { Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Point, Shape } from '../../case/schema';
import { setAtStart } from '../actions/edit';
import { removeShape } from '../actions/stage';
import { Choice } from '../controls/Choice';
import { Field } from '../controls/Field';
import { Quantity } from '../controls/Quantity';
import { useCase } from '../state/case-store';
import { useStage } from '../state/stage-store';
import { editableNumber } from '../units/format';
import { parseQuantity } from '../units/parse';
import { dimensions, type Dimension } from '../units/table';
import { Section } from './Section';

function ShapeRows({ shape, path }: { shape: Shape; path: string }): ReactNode {
  const heated = useCase((state) => state.spec.heat !== undefined);
  const single = (label: string, key: string, value: number, dimension: Dimension = dimensions.length): ReactNode => (
    <Quantity label={label} dimension={dimension} value={value} edit={(to) => setAtStart([`${path}.${key}`, to])} />
  );
  const pair = (label: string, key: string, value: Point, dimension: Dimension = dimensions.length): ReactNode =>
    ['x', 'y'].map((letter, axis) => (
      <Quantity
        key={letter}
        label={`${label} ${letter}`}
        dimension={dimension}
        value={value[axis]}
        edit={(to) => setAtStart([`${path}.${key}`, value.with(axis, to)])}
      />
    ));
  return (
    <>
      {'center' in shape && pair('Centre', 'center', shape.center)}
      {'radius' in shape && single('Radius', 'radius', shape.radius)}
      {'radii' in shape && pair('Radius', 'radii', shape.radii)}
      {'angle' in shape && single('Angle', 'angle', shape.angle, dimensions.angle)}
      {'min' in shape && pair('From', 'min', shape.min)}
      {'max' in shape && pair('To', 'max', shape.max)}
      {'expression' in shape && (
        <Field
          label="Where negative"
          text={String(shape.expression)}
          edit={(text) => setAtStart([`${path}.expression`, text])}
        />
      )}
      {heated && (
        <Field
          label="Temperature"
          name="Shape temperature"
          unit="K"
          placeholder="as around it"
          text={shape.temperature === undefined ? '' : editableNumber(shape.temperature)}
          edit={(text) =>
            setAtStart([`${path}.temperature`, text.trim() === '' ? null : parseQuantity(text, dimensions.temperature)])
          }
        />
      )}
      {!shape.subtract && pair('Velocity', 'velocity', shape.velocity ?? [0, 0], dimensions.speed)}
    </>
  );
}

/** The shapes that the run starts from, by number. */
export function ShapesSection(): ReactNode {
  const shapes = useCase((state) => state.spec.shapes);
  const selected = useStage(({ selection }) => (selection && 'shape' in selection ? selection.shape : undefined));
  const [chosen, setChosen] = useState(0);
  if (selected !== undefined && selected !== chosen) setChosen(selected);
  const index = Math.min(chosen, shapes.length - 1);
  const names = shapes.map(({ type, subtract }, i) => [i, `${i + 1}: ${subtract ? 'erased ' : ''}${type}`]);

  function choose(value: string): void {
    setChosen(Number(value));
    if (useStage.getState().selection) useStage.setState({ selection: { shape: Number(value) } });
  }

  return (
    <Section control="draw" title="Starting shapes" gist={shapes.length === 0 ? 'none' : String(shapes.length)}>
      {index < 0 ? (
        <p className="note">Whatever you draw before pressing Play is listed here.</p>
      ) : (
        <>
          <Choice label="Shape" options={Object.fromEntries(names)} value={String(index)} onChange={choose} />
          <ShapeRows key={index} shape={shapes[index]} path={`shapes.${index}`} />
          <button type="button" className="button outlined" onClick={() => removeShape(index)}>
            <Trash2 aria-hidden size={16} /> Remove this shape
          </button>
          <p className="note">A change here takes the run back to its start.</p>
        </>
      )}
    </Section>
  );
}
