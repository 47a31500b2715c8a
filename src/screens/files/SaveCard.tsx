import { useState } from 'react';
import type { ReactElement } from 'react';
import { Button } from '../../controls/index.ts';
import { accept, refuse, type Parsed } from '../../desk/parsed.ts';
import { useEngineerLocked, useMixerState } from '../../store/context.ts';
import { attachmentName, SCENE_ROUTE } from '../../wire/scene-calls.ts';
import { Panel } from '../parameters/Panel.tsx';
import { download } from './download.ts';
import styles from './Files.module.css';

const PATIENCE_MS = 120_000;

/** Gives the name that it was saved under. Nothing is saved until all of it has arrived. */
async function saveScene(): Promise<Parsed<string>> {
  try {
    const response = await fetch(SCENE_ROUTE, {
      cache: 'no-store',
      signal: AbortSignal.timeout(PATIENCE_MS),
    });
    if (!response.ok) {
      const { error } = (await response.json()) as { error?: string };
      return refuse(error ?? `The relay answered ${response.status}.`);
    }
    const name = attachmentName(response.headers.get('Content-Disposition')) ?? 'desk.scn';
    // As plain text, some browsers would add .txt to the name.
    download(name, new Blob([await response.arrayBuffer()], { type: 'application/octet-stream' }));
    return accept(name);
  } catch {
    return refuse('Nothing was saved: no reply from the relay. Check the Wi-Fi and try again.');
  }
}

export function SaveCard(): ReactElement {
  const openFile = useMixerState((state) => state.status?.file);
  const isLocked = useEngineerLocked();
  const [result, setResult] = useState<Parsed<string> | 'saving'>();
  function save(): void {
    if (result === 'saving') return;
    setResult('saving');
    void saveScene().then(setResult);
  }
  const saved = typeof result === 'object' ? result : undefined;
  const idle = openFile
    ? 'Only the lines that you edited change.'
    : 'A complete scene, in the desk’s own format.';
  return (
    <Panel title="Save">
      <div className={styles.stack}>
        <p role="status">
          {result === 'saving' ? 'Reading the desk…' : saved?.ok ? `Saved ${saved.value}.` : idle}
        </p>
        {result === 'saving' && <progress aria-label="Saving" />}
        {saved && !saved.ok && <p role="alert">{saved.reason}</p>}
        <Button disabled={isLocked} aria-busy={result === 'saving'} onClick={save}>
          {openFile ? 'Save the edited file' : 'Save the desk as .scn'}
        </Button>
      </div>
    </Panel>
  );
}
