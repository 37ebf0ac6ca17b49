import { outlineOf, type Shelf } from '../../studies/outline';
import type { Values } from '../../studies/settings';
import { rowsOf, type Progress, type Row, type Scene, type Study } from '../../studies/study';

/** The least growth of the progress that is worth a message. */
const NOTABLE = 0.005;

/** The studies in a worker. The page asks for rows and scenes, so little is computed that is no longer wanted. */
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

  /** The next scene, and any more that come within this time, so that a page which is slow to draw holds nothing up. */
  nextScenes(milliseconds: number): Scene[] {
    const [scenes, deadline]: [Scene[], number] = [[], performance.now() + milliseconds];
    do {
      const { done, value } = this.scenes.next();
      if (done) break;
      // A study may go on to change what it has yielded.
      scenes.push(structuredClone(value));
    } while (performance.now() < deadline);
    return scenes;
  }

  private named(name: string): Study {
    return this.catalog.flatMap(({ studies }) => studies).find((study) => study.name === name)!;
  }
}
