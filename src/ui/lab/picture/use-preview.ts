import { useEffect, useRef, useState } from 'react';
import { Film, type Still } from '../../../runtime/study/film';
import { Previewer } from '../../../runtime/study/previewer';
import { defaultsOf, previewKeys, type Outline } from '../../../studies/outline';
import type { Values } from '../../../studies/settings';
import { useSome } from '../study-props';
import { hire } from '../worker';

const MOST_TRIES = 40;

export type Moment = Pick<Still, 'share' | 'computed'>;

/** The figures of a preview, as far as it has come. */
export interface Try {
  course: readonly Moment[];
  /** Whether the stabilization was off. */
  isOff: boolean;
}

export interface Shown extends Pick<Try, 'isOff'> {
  /** Those of the stills, which may lag behind the settings that are asked for. */
  settings: Values;
  stills: readonly Still[];
  extremes: Film['extremes'];
  spans: Film['spans'];
}

interface State {
  shown?: Shown;
  tries: readonly Try[];
  /** The last request that has had its answer. */
  answered?: Values;
  problem?: string;
}

export function usePreview(study: Outline, settings: Values): Omit<State, 'answered'> & { isBusy: boolean } {
  const wanted = useSome(settings, previewKeys(study));
  const [state, setState] = useState<State>({ tries: [] });
  const ask = useRef<(values: Values) => void>(undefined);

  useEffect(() => {
    let film = new Film();
    let asked: Values | undefined;
    const previewer = new Previewer(study.name, hire, {
      scenes(scenes, settings, areFirst) {
        if (areFirst) film = new Film();
        for (const scene of scenes) film.add(scene);
        const isOff = settings[study.preview.stabilization ?? ''] === 'off';
        const shown = { settings, isOff, stills: film.stills, extremes: film.extremes, spans: film.spans };
        const course = film.stills.map(({ share, computed }) => ({ share, computed }));
        const tried = { course, isOff };
        // An animation that was cut short by the next is no try worth keeping.
        const hasEnded = (earlier: Try): boolean => earlier.course.at(-1)!.share >= 1;
        setState(({ tries }) => ({ shown, tries: [...tries.filter(hasEnded), tried].slice(-MOST_TRIES) }));
      },
      done(problem) {
        const answered = asked;
        setState((present) => ({ ...present, answered, problem }));
      },
    });
    ask.current = (values) => previewer.request({ ...defaultsOf(study.parameters), ...(asked = values) });
    return () => previewer.close();
  }, [study]);
  useEffect(() => ask.current!(wanted), [study, wanted]);

  const isBusy = state.answered !== wanted;
  return { ...state, isBusy, problem: isBusy ? undefined : state.problem };
}
