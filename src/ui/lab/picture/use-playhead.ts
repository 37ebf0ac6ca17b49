import { useEffect, useState } from 'react';
import type { Shown } from './use-preview';

/** How long a whole animation plays, if its scenes come fast enough. */
const DURATION_MS = 6000;

export interface Playhead {
  share: number;
  isPlaying: boolean;
  play(): void;
  /** Stands still, at this share or where it is. */
  pause(share?: number): void;
}

/** It waits at the newest scene for the next. With new settings it starts over, and plays unless it was paused. */
export function usePlayhead(shown?: Shown): Playhead {
  const [isPaused, setPaused] = useState(() => matchMedia('(prefers-reduced-motion: reduce)').matches);
  const [place, setPlace] = useState({ share: 0, of: shown?.settings });
  if (place.of !== shown?.settings) setPlace({ share: isPaused ? place.share : 0, of: shown?.settings });
  const [first, reached] = [shown?.stills[0].share ?? 1, shown?.stills.at(-1)!.share ?? 0];
  const share = Math.max(first, Math.min(place.share, reached));
  const isPlaying = !isPaused && share < 1;
  const advances = isPlaying && share < reached;

  useEffect(() => {
    if (!advances) return undefined;
    let before = performance.now();
    let frame = requestAnimationFrame(function advance() {
      const step = Math.min(0.05, (performance.now() - before) / DURATION_MS);
      before = performance.now();
      setPlace((present) => ({ ...present, share: Math.min(reached, Math.max(first, present.share) + step) }));
      frame = requestAnimationFrame(advance);
    });
    return () => cancelAnimationFrame(frame);
  }, [advances, first, reached]);

  function go(paused: boolean, to: number): void {
    setPaused(paused);
    setPlace({ ...place, share: to });
  }

  return { share, isPlaying, play: () => go(false, share < 1 ? share : 0), pause: (to = share) => go(true, to) };
}
