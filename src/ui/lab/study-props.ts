import { useMemo } from 'react';
import type { LinkedStudy } from '../../studies/link';
import { only } from '../../studies/outline';
import type { Values } from '../../studies/settings';

/** What every part of a study's page is given. */
export interface StudyProps extends LinkedStudy {
  /** Takes the settings that change. */
  onChange(values: Values): void;
}

/** The same object for as long as these settings keep their values. */
export function useSome(settings: Values, keys: readonly string[]): Values {
  const text = JSON.stringify(only(settings, keys));
  return useMemo(() => JSON.parse(text) as Values, [text]);
}
