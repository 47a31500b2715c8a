import { useRef, useState } from 'react';
import type { ReactElement } from 'react';
import { Button } from '../../controls/index.ts';
import { quote } from '../../desk/parsed.ts';
import { importLayers, printLayers } from '../../store/layers-file.ts';
import { addLayers, useLayers } from '../../store/layers.ts';
import { navigate } from '../app/route.ts';
import type { ViewProps } from '../app/views.tsx';
import { Panel } from '../parameters/Panel.tsx';
import { LayerEditor } from './LayerEditor.tsx';
import { download } from '../files/download.ts';
import styles from './Layers.module.css';

export function LayersScreen({ rest }: ViewProps): ReactElement {
  const layers = useLayers();
  const current = layers.find(({ id }) => rest === `/${id}`) ?? layers[0];
  const fileRef = useRef<HTMLInputElement>(null);
  const listRef = useRef<HTMLDivElement>(null);
  const [outcome, setOutcome] = useState<{ text: string; failed?: boolean }>();

  function create(): void {
    const added = addLayers([{ name: 'Mine', entries: [] }]);
    setOutcome(added.ok ? { text: `Added ${added.value[0]?.name}.` } : { text: added.reason, failed: true });
    if (added.ok) navigate(`/layers/${added.value[0]?.id}`);
  }

  async function load(file: File): Promise<void> {
    setOutcome(undefined);
    const added = await importLayers(file);
    const name = quote(file.name);
    if (!added.ok)
      return setOutcome({ text: `Nothing was imported from ${name}. ${added.reason}`, failed: true });
    const { count, isGuessed } = added.value;
    if (count === 0) return setOutcome({ text: `Every layer in ${name} is already here.` });
    const doubt = isGuessed ? ' It is not UTF-8 and was read as Windows-1252, so check the names.' : '';
    setOutcome({ text: `Added ${count} ${count === 1 ? 'layer' : 'layers'} from ${name}.${doubt}` });
  }

  return (
    <div className={styles.screen}>
      <Panel title="Your layers">
        <p className={styles.hint}>
          A layer is a bank of your own: any strips in any order, with single parameters pinned between them.
          Layers are kept on this device.
        </p>
        {current && (
          <nav className={styles.tabs} aria-label="Your layers">
            {layers.map(({ id, name }) => (
              <a key={id} href={`#/layers/${id}`} aria-current={id === current.id ? 'page' : undefined}>
                {name}
              </a>
            ))}
          </nav>
        )}
        <div ref={listRef} className={styles.line}>
          <Button tone={current ? 'plain' : 'primary'} onClick={create}>
            New layer
          </Button>
          <Button onClick={() => fileRef.current?.click()}>Import</Button>
          <Button
            disabled={!current}
            onClick={() =>
              download('faderwire-layers.json', new Blob([printLayers(layers)], { type: 'application/json' }))
            }
          >
            Export
          </Button>
          <input
            ref={fileRef}
            type="file"
            hidden
            onChange={({ target }) => {
              const file = target.files?.[0];
              if (file) void load(file);
              target.value = '';
            }}
          />
        </div>
        <p className={styles.hint} role="status" data-failed={outcome?.failed}>
          {outcome?.text}
        </p>
      </Panel>
      {current && (
        <LayerEditor
          key={current.id}
          layer={current}
          onDeleted={() => {
            setOutcome({ text: `Deleted ${current.name}.` });
            requestAnimationFrame(() => listRef.current?.querySelector('button')?.focus());
          }}
        />
      )}
    </div>
  );
}
