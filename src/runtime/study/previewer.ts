import type { Values } from '../../studies/settings';
import type { Scene } from '../../studies/study';
import { explainFailure, type StudyClient } from './client';

export interface PreviewListener {
  scenes(scenes: Scene[], settings: Values, areFirst: boolean): void;
  /** The latest request has had its last scene, or has failed. */
  done(problem?: string): void;
}

/** A solve that is no longer wanted may take this long in all, since a new worker starts cold and slow. */
const PATIENCE_MS = 1500;
/** And this long after the latest request, so that a drag shows the solves that end on its way. */
const GRACE_MS = 300;
const BATCH_MS = 150;

/** Computes the scenes of one study, for whichever settings were asked for last. */
export class Previewer {
  private client?: StudyClient;
  private wanted?: Values;
  /** When the scene that is under way was asked for. */
  private began?: number;
  private timer?: ReturnType<typeof setTimeout>;
  private closed = false;

  constructor(
    private readonly name: string,
    private readonly hire: () => StudyClient,
    private readonly listener: PreviewListener,
  ) {}

  request(settings: Values): void {
    this.wanted = settings;
    if (this.began === undefined) return void this.work();
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.dismiss(), Math.max(GRACE_MS, this.began + PATIENCE_MS - Date.now()));
  }

  close(): void {
    this.closed = true;
    this.wanted = undefined;
    this.dismiss();
  }

  private dismiss(): void {
    this.client?.end();
    this.client = undefined;
  }

  private async work(): Promise<void> {
    let problem: string | undefined;
    for (let settings; (settings = this.wanted); clearTimeout(this.timer)) {
      this.wanted = problem = undefined;
      this.began = Date.now();
      try {
        await this.play(settings);
      } catch (error) {
        problem = explainFailure(error);
        this.dismiss();
      }
    }
    this.began = undefined;
    if (!this.closed) this.listener.done(problem);
  }

  private async play(settings: Values): Promise<void> {
    const client = (this.client ??= this.hire());
    await client.ask((host) => host.startPreview(this.name, settings));
    for (let isFirst = true; isFirst || !this.wanted; isFirst = false) {
      this.began = Date.now();
      const scenes = await client.ask((host) => host.nextScenes(isFirst ? 0 : BATCH_MS));
      if (scenes.length === 0 || this.closed) return;
      this.listener.scenes(scenes, settings, isFirst);
    }
  }
}
