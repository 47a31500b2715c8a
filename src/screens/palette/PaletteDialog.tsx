import { useEffect, useState } from 'react';
import type { ReactElement } from 'react';
import { Dialog } from '../../controls/index.ts';
import type { Palette } from './Palette.tsx';

let loaded: { Palette: typeof Palette } | undefined;

/** Opens at once. A plain field takes the typing until the rest has loaded; Enter waits for the preview. */
export function PaletteDialog({ onClose }: { onClose: () => void }): ReactElement {
  const [text, setText] = useState('');
  const [parts, setParts] = useState(loaded);
  const [hasFailed, setFailed] = useState(false);
  useEffect(() => {
    import('./Palette.tsx').then(
      (module) => setParts((loaded = module)),
      () => setFailed(true),
    );
  }, []);
  return (
    <Dialog title="Command" onClose={onClose}>
      {parts ? (
        <parts.Palette text={text} onText={setText} onClose={onClose} />
      ) : (
        <input
          type="text"
          aria-label="Command"
          style={{ width: '100%' }}
          data-autofocus
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
      )}
      {hasFailed && <p role="alert">Commands could not be loaded. Reload the page once the relay is back.</p>}
    </Dialog>
  );
}
