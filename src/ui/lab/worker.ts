import { StudyClient } from '../../runtime/study/client';
import type { Shelf } from '../../studies/outline';

export const hire = (): StudyClient =>
  new StudyClient(new Worker(new URL('../../../workers/study.ts', import.meta.url), { type: 'module' }));

let shelves: Shelf[] | undefined;

/** The page learns of the studies from a worker, and so needs none of their code. */
export async function fetchShelves(): Promise<Shelf[]> {
  if (shelves) return shelves;
  const client = hire();
  return (shelves = await client.ask((host) => host.shelves()).finally(() => client.end()));
}
