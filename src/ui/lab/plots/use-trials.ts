import { useEffect, useRef, useState } from 'react';
import { runTrials, UNBEGUN, type TrialRun } from '../../../runtime/study/trial-run';
import { agrees, isQuick, trialKeys, type Outline } from '../../../studies/outline';
import type { Values } from '../../../studies/settings';
import type { Row } from '../../../studies/study';
import { useSome } from '../study-props';
import { hire } from '../worker';

/** How long the settings must rest before the trials follow them. */
const REST_MS = 600;

/** Hundreds of rows may come within a second, and the table need not be laid out for each. */
const NEWS_MS = 80;

export interface Trials extends TrialRun {
  /** While these run, the rows of the last run that was finished. */
  earlier?: readonly Row[];
  /** Those of the rows. */
  settings: Values;
  isStale: boolean;
  /** With the present settings, but for these. */
  start(changes?: Values): void;
  cancel(): void;
}

/** At the quick size the trials follow the settings unless they were canceled. A larger size waits to be started. */
export function useTrials(study: Outline, settings: Values): Trials {
  const wanted = useSome(settings, trialKeys(study));
  const [order, setOrder] = useState({ settings: wanted });
  const [told, setTold] = useState({ order, run: UNBEGUN });
  const [earlier, setEarlier] = useState<readonly Row[]>();
  const cancel = useRef(() => {});
  useEffect(() => {
    let [latest, shown] = [UNBEGUN, UNBEGUN];
    const stop = (cancel.current = runTrials(hire(), study.name, order.settings, (run) => (latest = run)));
    const timer = setInterval(() => {
      if (latest !== shown) setTold({ order, run: (shown = latest) });
      if (latest.status === 'finished') setEarlier(latest.rows);
      if (latest.status !== 'running') clearInterval(timer);
    }, NEWS_MS);
    return () => {
      clearInterval(timer);
      stop();
    };
  }, [study, order]);

  const run = told.order === order ? told.run : { ...UNBEGUN, rows: told.run.rows };
  const isStale = !agrees(wanted, order.settings);
  const follows = isStale && run.status !== 'canceled' && isQuick(study, wanted);
  useEffect(() => {
    const timer = follows ? setTimeout(() => setOrder({ settings: wanted }), REST_MS) : undefined;
    return () => clearTimeout(timer);
  }, [follows, wanted]);

  return {
    ...run,
    earlier: run.status === 'running' ? earlier : undefined,
    settings: order.settings,
    isStale,
    start: (changes) => setOrder({ settings: { ...wanted, ...changes } }),
    cancel: () => cancel.current(),
  };
}
