import { useId, useState } from 'react';
import type { ReactElement } from 'react';
import { Button } from '../../controls/index.ts';
import styles from './JoinScreen.module.css';

interface JoinScreenProps {
  /** Why the last attempt failed. */
  problem: string | undefined;
  onJoin(code: string): Promise<void>;
}

export function JoinScreen({ problem, onJoin }: JoinScreenProps): ReactElement {
  const [code, setCode] = useState('');
  const [isBusy, setBusy] = useState(false);
  const problemId = useId();
  const isReady = !isBusy && code.trim() !== '';

  function submit(): void {
    if (!isReady) return;
    setBusy(true);
    void onJoin(code).finally(() => setBusy(false));
  }

  return (
    <main className={styles.screen}>
      <form
        className={styles.card}
        onSubmit={(event) => {
          event.preventDefault();
          submit();
        }}
      >
        <img src="/icon.svg" alt="" width={56} height={56} />
        <h1>Join this desk</h1>
        <p>Scan the engineer’s QR code with the camera, or type the code that is shown with it.</p>
        <input
          type="text"
          aria-label="Invitation code"
          aria-describedby={problemId}
          placeholder="····-····"
          value={code}
          maxLength={20}
          autoCapitalize="characters"
          autoComplete="off"
          autoCorrect="off"
          spellCheck={false}
          enterKeyHint="go"
          onChange={({ target }) => setCode(target.value)}
        />
        <Button tone="primary" disabled={!isReady} onClick={submit}>
          Join
        </Button>
        <p id={problemId} className={styles.problem} role="alert">
          {!isBusy && problem}
        </p>
        <p className={styles.aside}>
          Are you the engineer? On the computer that runs Faderwire, open its “On this computer” address and
          choose Access in the menu, or run <code>faderwire invite</code>.
        </p>
      </form>
    </main>
  );
}
