import { useState } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { Button, Dialog, Select, Toggle } from '../../controls/index.ts';
import type { Strip } from '../../desk/family.ts';
import { capitalised, stripTitle } from '../../desk/names.ts';
import { useFamily, useMixer } from '../../store/context.ts';
import { changeLayer, entryKey, LAYER_LIMITS, type Layer, type LayerEntry } from '../../store/layers.ts';
import { useStripLook } from '../parameters/useStripLook.ts';
import styles from './Layers.module.css';
import { pinsOf } from './pins.ts';

interface PickerProps {
  layer: Layer;
  onClose: () => void;
}

const isFull = ({ entries }: Layer): boolean => entries.length >= LAYER_LIMITS.entries;

/** A pin lands behind the last thing of its own strip, and anything else at the end. */
function withEntry(entries: readonly LayerEntry[], entry: LayerEntry): LayerEntry[] {
  const behind = entry.pin ? entries.map(({ strip }) => strip).lastIndexOf(entry.strip) + 1 : 0;
  const place = behind || entries.length;
  return [...entries.slice(0, place), entry, ...entries.slice(place)];
}

function EntryToggle(props: {
  layer: Layer;
  entry: LayerEntry;

  children: ReactNode;
}): ReactElement {
  const { layer, entry, ...rest } = props;
  const others = layer.entries.filter((each) => entryKey(each) !== entryKey(entry));
  const isIn = others.length < layer.entries.length;
  return (
    <Toggle
      {...rest}
      pressed={isIn}
      disabled={!isIn && isFull(layer)}
      onChange={(add) => changeLayer(layer.id, { entries: add ? withEntry(others, entry) : others })}
    />
  );
}

function Picker(props: PickerProps & { title: string; children: ReactNode }): ReactElement {
  const { layer, title, onClose, children } = props;
  const actions = (
    <>
      <span role="status">{isFull(layer) && `A layer holds ${LAYER_LIMITS.entries} items at most.`}</span>
      <Button tone="primary" onClick={onClose}>
        Done
      </Button>
    </>
  );
  return (
    <Dialog className={styles.picker} {...{ title, onClose, actions }}>
      {children}
    </Dialog>
  );
}

function StripToggle({ layer, strip }: { layer: Layer; strip: Strip }): ReactElement {
  const { name } = useStripLook(strip);
  return (
    <EntryToggle layer={layer} entry={{ strip: strip.root }}>
      <small>{strip.short}</small> {name}
    </EntryToggle>
  );
}

export function StripPicker({ layer, onClose }: PickerProps): ReactElement {
  const { banks, strips } = useFamily();
  const unbanked = [...strips.values()].filter((strip) => !banks.some((bank) => bank.strips.includes(strip)));
  const groups = [...banks, { label: 'Others', strips: unbanked }].filter((group) => group.strips.length > 0);
  return (
    <Picker title="Add strips" {...{ layer, onClose }}>
      {groups.map((group) => (
        <div key={group.label} className={styles.choices}>
          <h3>{group.label}</h3>
          {group.strips.map((strip) => (
            <StripToggle key={strip.root} {...{ layer, strip }} />
          ))}
        </div>
      ))}
    </Picker>
  );
}

export function PinPicker({ layer, onClose }: PickerProps): ReactElement {
  const family = useFamily();
  const { read } = useMixer();
  const strips = [...family.strips.values()];
  const [root, setRoot] = useState(layer.entries.at(-1)?.strip);
  const [search, setSearch] = useState('');
  const strip = family.strips.get(root ?? '') ?? strips[0] ?? family.main;
  const words = search.toLowerCase().split(' ');
  const pins = pinsOf(family, strip).filter(({ label }) =>
    words.every((word) => label.toLowerCase().includes(word)),
  );
  return (
    <Picker title="Pin a parameter" {...{ layer, onClose }}>
      <div className={styles.line}>
        <Select
          label="Strip"
          value={strip.root}
          options={strips.map((each) => ({ value: each.root, label: stripTitle(each, read) }))}
          onChange={setRoot}
        />
        <input
          type="search"
          aria-label="Find a parameter"
          placeholder="Find, such as low cut"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
      </div>
      <p className={styles.hint} role="status">
        {pins.length} {pins.length === 1 ? 'parameter' : 'parameters'} of {stripTitle(strip, read)}
      </p>
      <div className={styles.choices}>
        {pins.map(({ key, label }) => (
          <EntryToggle key={key} layer={layer} entry={{ strip: strip.root, pin: key }}>
            {capitalised(label)}
          </EntryToggle>
        ))}
      </div>
    </Picker>
  );
}
