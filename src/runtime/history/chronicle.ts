import type { CaseEvent } from '../../case/schema';
import type { Place } from '../moment';

/** A moment worth going back to. */
export type Landmark = Pick<Place, 'step' | 'time'> &
  ({ edit: CaseEvent['type']; path?: string; erases?: boolean } | { bodies: [before: number, after: number] });

/** A spray could otherwise add one at every step. */
const MAX_BODY_CHANGES = 500;

/** What has happened in as much of a run as has been computed: its edits, and changes in the number of bodies. */
export class Chronicle {
  /** One for each of the case's events that has come due, with the step at which it did. */
  edits: { place: Place; event: CaseEvent; refused: boolean }[] = [];
  private changes: { place: Place; bodies: [number, number] }[] = [];
  private listed?: Landmark[];

  /** In order. The list stays the same object until something is added or dropped. */
  get landmarks(): readonly Landmark[] {
    return (this.listed ??= [
      ...this.changes.map(({ place: { step, time }, bodies }): Landmark => ({ step, time, bodies })),
      ...this.edits.map(({ place: { step, time }, event }): Landmark => {
        const path = event.type === 'set' ? event.path : undefined;
        return { step, time, edit: event.type, path, erases: 'shape' in event && event.shape.subtract };
      }),
    ].sort((a, b) => a.step - b.step));
  }

  /** `place` is the one after the edit. */
  noteEdit(place: Place, event: CaseEvent, refused: boolean): void {
    if (place.applied <= this.edits.length) return;
    this.edits.push({ place, event: { ...event, step: place.step }, refused });
    this.listed = undefined;
  }

  noteBodies(place: Place, before: number, after: number): void {
    const known = place.step <= (this.changes.at(-1)?.place.step ?? 0);
    if (before === after || known || this.changes.length === MAX_BODY_CHANGES) return;
    this.changes.push({ place, bodies: [before, after] });
    this.listed = undefined;
  }

  keep(holds: (place: Place) => boolean): void {
    this.edits = this.edits.filter(({ place }) => holds(place));
    this.changes = this.changes.filter(({ place }) => holds(place));
    this.listed = undefined;
  }
}
