import { useRef, useState } from 'react';
import type { ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { Button, Confirm, Icon } from '../../controls/index.ts';
import type { Strip } from '../../desk/family.ts';
import { useFamily } from '../../store/context.ts';
import { changeLayer, deleteLayer, entryKey, LAYER_LIMITS } from '../../store/layers.ts';
import type { Layer, LayerEntry } from '../../store/layers.ts';
import { bankPath } from '../mixer/mixer-path.ts';
import { Panel } from '../parameters/Panel.tsx';
import { useStripLook } from '../parameters/useStripLook.ts';
import { PinPicker, StripPicker } from './EntryPickers.tsx';
import styles from './Layers.module.css';
import { pinOf, type Pin } from './pins.ts';

interface RowProps {
  strip: Strip;
  pin?: Pin;
  isFirst: boolean;
  isLast: boolean;
  onMove: (by: 1 | -1, title: string) => void;
  onRemove: (title: string) => void;
}

function Row({ strip, pin, isFirst, isLast, onMove, onRemove }: RowProps): ReactElement {
  const look = useStripLook(strip);
  const title = pin ? `${look.title} ${pin.label}` : look.title;
  // A button that became `disabled` under the focus would drop it.
  return (
    <li style={look.style} data-pin={pin !== undefined}>
      <span>
        <b>{look.title}</b> {pin?.label}
      </span>
      <Button label={`Move ${title} earlier`} aria-disabled={isFirst} onClick={() => onMove(-1, title)}>
        <Icon name="up" />
      </Button>
      <Button label={`Move ${title} later`} aria-disabled={isLast} onClick={() => onMove(1, title)}>
        <Icon name="down" />
      </Button>
      <Button label={`Remove ${title}`} onClick={() => onRemove(title)}>
        <Icon name="close" />
      </Button>
    </li>
  );
}

function NameField({ layer }: { layer: Layer }): ReactElement {
  const [draft, setDraft] = useState<string>();
  const commit = (): void => {
    if (draft?.trim()) changeLayer(layer.id, { name: draft.trim() });
    setDraft(undefined);
  };
  return (
    <label className={styles.name}>
      Name
      <input
        type="text"
        value={draft ?? layer.name}
        maxLength={LAYER_LIMITS.name}
        onChange={({ target }) => setDraft(target.value)}
        onBlur={commit}
        onKeyDown={({ key }) => key === 'Enter' && commit()}
      />
    </label>
  );
}

export function LayerEditor({ layer, onDeleted }: { layer: Layer; onDeleted: () => void }): ReactElement {
  const family = useFamily();
  const [dialog, setDialog] = useState<'strips' | 'pins' | 'delete'>();
  const [said, say] = useState('');
  const listRef = useRef<HTMLOListElement>(null);
  const addRef = useRef<HTMLButtonElement>(null);
  const close = (): void => setDialog(undefined);
  const { id, name, entries } = layer;
  const rows = entries.flatMap((entry) => {
    const strip = family.strips.get(entry.strip);
    const pin = strip && entry.pin ? pinOf(family, strip, entry.pin) : undefined;
    return strip && (pin || !entry.pin) ? [{ entry, strip, pin }] : [];
  });
  const absent = entries.length - rows.length;

  function move(entry: LayerEntry, to: number, title: string): void {
    const other = rows[to]?.entry;
    if (!other) return;
    changeLayer(id, {
      entries: entries.map((each) => (each === entry ? other : each === other ? entry : each)),
    });
    say(`${title} is now ${to + 1} of ${rows.length}.`);
  }

  function remove(entry: LayerEntry, index: number, title: string): void {
    flushSync(() => changeLayer(id, { entries: entries.filter((each) => each !== entry) }));
    const next = listRef.current?.children[Math.min(index, rows.length - 2)];
    (next?.querySelector<HTMLElement>('button:last-child') ?? addRef.current)?.focus();
    say(`Removed ${title}.`);
  }

  return (
    <Panel
      title={`Layer ${name}`}
      className={styles.editor}
      action={<a href={`#${bankPath(id)}`}>Show on the mixer</a>}
    >
      <div className={styles.line}>
        <NameField layer={layer} />
        <Button aria-haspopup="dialog" onClick={() => setDialog('delete')}>
          Delete layer
        </Button>
      </div>
      <ol ref={listRef} className={styles.entries} aria-label="From left to right">
        {rows.map(({ entry, strip, pin }, index) => (
          <Row
            key={entryKey(entry)}
            {...{ strip, pin }}
            isFirst={index === 0}
            isLast={index === rows.length - 1}
            onMove={(by, title) => move(entry, index + by, title)}
            onRemove={(title) => remove(entry, index, title)}
          />
        ))}
      </ol>
      {absent > 0 && <p className={styles.hint}>Kept, but not on this desk: {absent} more.</p>}
      <div className={styles.line}>
        <Button ref={addRef} tone="primary" aria-haspopup="dialog" onClick={() => setDialog('strips')}>
          Add strips
        </Button>
        <Button aria-haspopup="dialog" onClick={() => setDialog('pins')}>
          Pin a parameter
        </Button>
      </div>
      <span className="visually-hidden" role="status">
        {said}
      </span>
      {dialog === 'strips' && <StripPicker layer={layer} onClose={close} />}
      {dialog === 'pins' && <PinPicker layer={layer} onClose={close} />}
      {dialog === 'delete' && (
        <Confirm
          title={`Delete ${name}?`}
          confirmLabel="Delete"
          onCancel={close}
          onConfirm={() => {
            deleteLayer(id);
            onDeleted();
          }}
        >
          The layer is removed from this device. Nothing changes on the desk.
        </Confirm>
      )}
    </Panel>
  );
}
