import { useEffect } from 'react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { Button } from '../../controls/index.ts';
import { all } from '../keys/surface.ts';
import type { Engine } from './engine.ts';
import styles from './Midi.module.css';
import { catchPicks } from './picking.ts';

/** The learn bar and the takeover hint, over any view. */
export function MidiOverlay({ engine }: { engine: Engine }): ReactElement {
  const { learning, hint } = useStore(engine.store);
  const isLearning = learning !== undefined;
  const picked = learning?.address;

  useEffect(() => {
    if (!isLearning) return;
    const listeners = new AbortController();
    catchPicks(engine.learning, listeners.signal);
    return () => listeners.abort();
  }, [engine, isLearning]);

  useEffect(() => {
    const marked = all('[data-address]')
      .filter(({ dataset }) => dataset.address === picked)
      .map((each) => (each.matches('input') && each.parentElement) || each);
    const mark = (isOn: boolean): void =>
      marked.forEach((each) => each.toggleAttribute('data-midi-picked', isOn));
    mark(true);
    return () => mark(false);
  }, [picked]);

  useEffect(() => void document.body.toggleAttribute('data-midi-learn', isLearning), [isLearning]);

  return (
    <aside aria-label="MIDI">
      <div className="visually-hidden" aria-live="polite">
        {learning?.text ?? hint?.text}
      </div>
      {learning && (
        <div className={styles.bar} role="group" aria-label="MIDI learn">
          <b>Learn</b>
          <p>{learning.text}</p>
          <Button tone="primary" onClick={engine.learning.stop}>
            Done
          </Button>
        </div>
      )}
      {hint && (
        <p className={styles.way} aria-hidden>
          {hint.way && (hint.way === 'up' ? '↑ ' : '↓ ')}
          {hint.text}
        </p>
      )}
    </aside>
  );
}
