import { useState } from 'react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { Button, Confirm } from '../../controls/index.ts';
import type { SceneFile } from '../../desk/files/scene-file.ts';
import { callRelay } from '../../store/api.ts';
import { useMixer } from '../../store/context.ts';
import { SCENE_ROUTE, sceneUpload } from '../../wire/scene-calls.ts';
import { navigate } from '../app/route.ts';
import { chosen } from './chosen.ts';

const PATIENCE_MS = 30_000;

export function OpenInSimulator({ file }: { file: SceneFile }): ReactElement {
  const { notify } = useMixer();
  const isDropped = useStore(chosen, (state) => state.isDropped);
  const [isAsking, setAsking] = useState(false);
  const [isBusy, setBusy] = useState(false);
  const [problem, setProblem] = useState<string>();

  function close(): void {
    setAsking(false);
    chosen.setState({ isDropped: false });
  }

  async function open(): Promise<void> {
    close();
    setBusy(true);
    const answer = await callRelay(SCENE_ROUTE, sceneUpload(file.name, file.bytes), PATIENCE_MS);
    setBusy(false);
    setProblem(answer.ok ? undefined : answer.reason);
    if (!answer.ok) return;
    notify(`Opened ${file.name} in the simulator.`);
    navigate('/');
  }

  return (
    <>
      <Button disabled={isBusy} onClick={() => setAsking(true)}>
        {isBusy ? 'Opening…' : 'Open in the simulator'}
      </Button>
      {problem && <p role="alert">{problem}</p>}
      {(isAsking || isDropped) && (
        <Confirm
          title={`Open ${file.name} in the simulator?`}
          confirmLabel="Open"
          onCancel={close}
          onConfirm={() => void open()}
        >
          {file.kind === 'scene'
            ? 'It replaces the demo’s mix on every device, and edits that you have not saved are lost.'
            : 'It is laid over the demo’s mix on every device.'}{' '}
          Undo does not take it back. Cancel to compare instead.
        </Confirm>
      )}
    </>
  );
}
