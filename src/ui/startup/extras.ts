import { firstPicture } from './first-picture';

/** Fetches what the page can do without. */
export async function loadExtras(): Promise<void> {
  await firstPicture;
  await import('@fontsource-variable/inter').catch(() => undefined);
}
