import { wrap, type Remote } from 'comlink';
import type { StudyHost } from './host';

/** A mistake in the settings explains itself. Other errors get a sentence that says what to do. */
export function explainFailure(error: unknown): string {
  const { name, message } = error instanceof Error ? error : new Error(String(error));
  if (name === 'CaseError') return message;
  if (/memory|allocation|array length|too large/i.test(message))
    return `There is not enough memory for these settings. Choose a smaller size. (${message})`;
  return `The computation stopped: ${message.replace(/\.$/, '')}.`;
}

/** One worker, whose open questions are refused when it ends or is lost. */
export class StudyClient {
  private readonly host: Remote<StudyHost>;
  private readonly waiting = new Set<(error: Error) => void>();
  private cause?: Error;

  constructor(private readonly worker: Worker) {
    this.host = wrap<StudyHost>(worker);
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      this.end(event.message || 'its code could not be fetched; check the connection');
    });
    worker.addEventListener('messageerror', () => this.end('its answer was too large to read'));
  }

  ask<Answer>(question: (host: Remote<StudyHost>) => Promise<Answer>): Promise<Answer> {
    return new Promise((resolve, reject) => {
      if (this.cause) return reject(this.cause);
      this.waiting.add(reject);
      void question(this.host)
        .then(resolve, reject)
        .finally(() => this.waiting.delete(reject));
    });
  }

  /** A solve cannot be interrupted in any other way. */
  end(cause = 'it was canceled'): void {
    this.cause ??= new Error(cause);
    this.worker.terminate();
    for (const reject of this.waiting) reject(this.cause);
    this.waiting.clear();
  }
}
