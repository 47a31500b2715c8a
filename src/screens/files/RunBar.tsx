import type { ReactElement } from 'react';
import { Button } from '../../controls/index.ts';
import { useMixer, useMixerState } from '../../store/context.ts';
import type { Ending } from '../../store/state.ts';
import styles from './RunBar.module.css';

const ENDINGS: Readonly<Record<Ending, string>> = {
  finished: 'not everything held.',
  stopped: 'stopped.',
  dropped: 'the link broke. A few more may have arrived, and nothing resumes by itself.',
  blocked: 'stopped, because a stereo link or a route did not hold.',
};

/** Progress and Stop on every view, since an undo can start a run anywhere. A bad ending stays until it is closed. */
export function RunBar(): ReactElement | null {
  const { endRun } = useMixer();
  const run = useMixerState((state) => state.run);
  if (!run) return null;
  const { title, done, total, ending, failures = [] } = run;
  const count = `${done.toLocaleString('en')} of ${total.toLocaleString('en')} confirmed`;
  return (
    <section className={styles.bar} aria-label="Progress" data-ended={ending}>
      <div>
        <p key={ending} role={ending ? 'alert' : 'status'}>
          <b>{title}</b>
          {ending && `: ${ENDINGS[ending]} ${count}.`}
        </p>
        {!ending && <progress value={done} max={total} aria-label={title} />}
        {!ending && <small>{count}</small>}
        {failures.length > 0 && (
          <ul tabIndex={0} aria-label="What did not hold">
            {failures.map((line) => (
              <li key={line}>{line}</li>
            ))}
          </ul>
        )}
      </div>
      <Button key={ending} tone={ending ? 'plain' : 'danger'} onClick={endRun}>
        {ending ? 'Close' : 'Stop'}
      </Button>
    </section>
  );
}
