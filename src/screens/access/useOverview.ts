import { useCallback, useEffect, useRef, useState } from 'react';
import { callRelay } from '../../store/api.ts';
import { ACCESS, type AccessOverview } from '../../wire/access-calls.ts';

const REFRESH_MS = 1500;

export interface Overview {
  readonly overview?: AccessOverview;
  /** Why it is missing or out of date. */
  readonly failure?: string;
  refresh(): Promise<void>;
}

/** Who is invited and who has joined, kept up to date. */
export function useOverview(): Overview {
  const [state, setState] = useState<Omit<Overview, 'refresh'>>({});
  const turnsRef = useRef({ asked: 0, shown: 0 });
  const refresh = useCallback((): Promise<void> => {
    const turns = turnsRef.current;
    const turn = ++turns.asked;
    return callRelay<AccessOverview>(ACCESS.overview).then((answer) => {
      // A late answer must not bring back a device that has just been revoked.
      if (turn < turns.shown) return;
      turns.shown = turn;
      setState((before) => (answer.ok ? { overview: answer.value } : { ...before, failure: answer.reason }));
    });
  }, []);
  useEffect(() => {
    void refresh();
    const timer = setInterval(() => document.hidden || void refresh(), REFRESH_MS);
    return () => clearInterval(timer);
  }, [refresh]);
  return { ...state, refresh };
}
