import { outlineOf, type Shelf } from '../../studies/outline';
import type { Values } from '../../studies/settings';
import { rowsOf, type Progress, type Row, type Scene, type Study } from '../../studies/study';

/** The least growth of the progress that is worth a message. */
const NOTABLE = 0.005;

/** The studies in a worker. The page asks for each row and each scene, so none is computed that is no longer wanted. */
export class StudyHost {
  private rows: Iterator<Row> = [].values();
  private scenes: Iterator<Scene> = [].values();

  constructor(private readonly catalog: readonly { heading: string; studies: readonly Study[] }[]) {}

  shelves(): Shelf[] {
    return this.catalog.map(({ heading, studies }) => ({ heading, studies: studies.map(outlineOf) }));
  }

  /** Returns all the rows, with nothing computed yet. */
  startTrials(name: string, settings: Values, progress: Progress): Row[] {
    const trials = this.named(name).trials(settings);
    let told = 0;
    this.rows = rowsOf(trials, (share) => void (share >= told + NOTABLE && progress((told = share))));
    return trials.map(({ parameters, published = {} }) => ({ parameters, computed: {}, published }));
  }

  nextRow(): Row | undefined {
    return this.rows.next().value;
  }

  startPreview(name: string, settings: Values): void {
    this.scenes = this.named(name).preview.scenes(settings)[Symbol.iterator]();
  }

  nextScene(): Scene | undefined {
    return this.scenes.next().value;
  }

  private named(name: string): Study {
    return this.catalog.flatMap(({ studies }) => studies).find((study) => study.name === name)!;
  }
}
