import { useEffect, useId, useLayoutEffect, useMemo, useRef, useState } from 'react';
import type { KeyboardEvent, ReactElement } from 'react';
import { flushSync } from 'react-dom';
import type { Family } from '../../desk/family.ts';
import { useFamily, useLocked, useMixer, useMixerState } from '../../store/context.ts';
import type { Mixer } from '../../store/mixer.ts';
import { viewsFor } from '../app/views.tsx';
import { land } from '../keys/focus.ts';
import { goToStrip } from '../keys/moves.ts';
import { show } from '../keys/surface.ts';
import { pagesOf } from '../strip/pages.ts';
import styles from './Palette.module.css';
import { planCommand, type Choice } from './plan.ts';

interface PaletteProps {
  text: string;
  onText: (text: string) => void;
  onClose: () => void;
}

const EXAMPLES = '12 · vocal -6 · kick hpf 80 · mute drums · 12 gain 30 · vocal eq · vocal to bus 3 -10';

function carryOut(mixer: Mixer, family: Family, { text, changes, path, root, stillHolds }: Choice): void {
  if (root) return goToStrip(family, root);
  if (path) {
    show(path);
    return land();
  }
  const [first] = changes ?? [];
  if (!changes || !first) return;
  if (stillHolds?.() === false)
    return mixer.notify(
      'Nothing was changed: that headamp’s strips have changed since the preview.',
      'warning',
    );
  const isDone =
    changes.length === 1 ? mixer.set(...first) : mixer.apply(text.slice(0, text.lastIndexOf(':')), changes);
  if (isDone) mixer.notify(text, 'info', 'command');
}

export function Palette({ text, onText, onClose }: PaletteProps): ReactElement {
  const mixer = useMixer();
  const family = useFamily();
  const role = useMixerState((state) => state.grant?.role);
  const isLocked = useLocked();
  const listId = useId();
  const inputRef = useRef<HTMLInputElement>(null);
  const [picked, setPicked] = useState<number>();

  // Made only when the text changes: a rename at the desk must not swap the choice under Enter.
  const plan = useMemo(() => {
    const views = viewsFor(role).flatMap(({ menuLabel, prefix }) =>
      menuLabel ? [{ label: menuLabel, path: prefix || '/' }] : [],
    );
    return planCommand({ family, read: mixer.read, views, pagesOf: (strip) => pagesOf(strip, family) }, text);
  }, [family, mixer, role, text]);
  const { choices } = plan;
  const active = picked ?? (plan.isClear && choices.length > 0 ? 0 : undefined);
  const barrier = isLocked
    ? 'The desk is offline.'
    : role === 'viewer'
      ? 'This device may only view.'
      : undefined;
  const isBarred = (choice: Choice): boolean => !!choice.changes && barrier !== undefined;
  const problem = plan.problem ?? (choices.some(isBarred) ? barrier : undefined);
  const prompt = active === undefined && choices.length > 0 && 'Choose with Down and Up, then press Enter.';

  useLayoutEffect(() => {
    const input = inputRef.current;
    input?.focus();
    input?.setSelectionRange(input.value.length, input.value.length);
  }, []);
  useEffect(() => {
    document.getElementById(`${listId}-${active}`)?.scrollIntoView({ block: 'nearest' });
  }, [listId, active]);

  function take(choice: Choice | undefined): void {
    if (!choice || isBarred(choice)) return;
    // A closing dialog hands the focus back, which must happen before the choice moves it.
    flushSync(onClose);
    carryOut(mixer, family, choice);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key, repeat, nativeEvent } = event;
    if (nativeEvent.isComposing || !['ArrowDown', 'ArrowUp', 'Enter'].includes(key)) return;
    event.preventDefault();
    const count = choices.length;
    if (key === 'Enter') return repeat ? undefined : take(choices[active ?? -1]);
    if (count > 0) setPicked((key === 'ArrowDown' ? (active ?? -1) + 1 : (active ?? 0) - 1 + count) % count);
  }

  return (
    <div className={styles.palette}>
      <input
        ref={inputRef}
        type="text"
        role="combobox"
        aria-label="Command"
        aria-autocomplete="list"
        aria-expanded={choices.length > 0}
        aria-controls={listId}
        aria-activedescendant={active === undefined ? undefined : `${listId}-${active}`}
        autoCapitalize="none"
        autoComplete="off"
        autoCorrect="off"
        spellCheck={false}
        data-autofocus
        value={text}
        onChange={({ target }) => {
          setPicked(undefined);
          onText(target.value);
        }}
        onKeyDown={onKeyDown}
      />
      <p role="status" data-problem={problem !== undefined}>
        {problem ?? (prompt || (text.trim() === '' && EXAMPLES))}
      </p>
      <ul id={listId} role="listbox" aria-label="What Enter will do" hidden={choices.length === 0}>
        {choices.map((choice, index) => (
          <li
            key={index}
            id={`${listId}-${index}`}
            role="option"
            aria-selected={index === active}
            aria-disabled={isBarred(choice)}
            onClick={() => take(choice)}
          >
            {choice.text} {choice.note && <small>{choice.note}</small>}
          </li>
        ))}
      </ul>
    </div>
  );
}
