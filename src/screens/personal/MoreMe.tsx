import { useRef, useState } from 'react';
import type { ReactElement } from 'react';
import { Button } from '../../controls/index.ts';
import type { Level } from '../../desk/level-shift.ts';
import { lessMe, moreMe, type Balance, type Press } from '../../desk/more-me.ts';
import { useFamily, useMixer, useWritable } from '../../store/context.ts';
import styles from './Personal.module.css';
import type { Row } from './useLineUp.ts';

const REMEMBERED_PRESSES = 100;

const WORDS = {
  'More me': { mine: 'Your channels went up.', others: 'You are at the top, so the others went down.' },
  'Less me': { mine: 'Your channels went down.', others: 'The others came back up.' },
};

export function MoreMe({ rows, onChoose }: { rows: readonly Row[]; onChoose(): void }): ReactElement {
  const { read, apply, notify } = useMixer();
  const { parameters } = useFamily();
  const locked = !useWritable(rows[0]?.source.send.level ?? '');
  const pressesRef = useRef<readonly Press[]>([]);
  const [said, setSaid] = useState({ words: '', count: 0 });

  // Hidden channels are heard too, so they count among the others.
  function balance(): Balance | undefined {
    const levels: Record<keyof Balance, Level[]> = { mine: [], others: [] };
    for (const { source, isMe } of rows) {
      const { level: address, on } = source.send;
      const [spec, wire, isOn] = [parameters.get(address)?.spec, read(address), on ? read(on) : 1];
      if (spec?.kind !== 'ranged' || typeof wire !== 'number' || isOn === undefined) return undefined;
      if (!isMe || isOn) levels[isMe ? 'mine' : 'others'].push({ address, law: spec.law, wire });
    }
    return levels;
  }

  function press(label: keyof typeof WORDS): void {
    const now = balance();
    if (!now) return notify('Wait until the desk has been read.');
    const result = label === 'More me' ? moreMe(now) : lessMe(now, pressesRef.current);
    if (!result.ok) return notify(result.reason);
    const { moved, moves } = result.value;
    const changes = moves.map(({ address, to }) => [address, to] as const);
    if (!apply(label, changes)) return;
    if (label === 'More me')
      pressesRef.current = [...pressesRef.current, result.value].slice(-REMEMBERED_PRESSES);
    setSaid(({ count }) => ({ words: WORDS[label][moved], count: count + 1 }));
  }

  if (!rows.some(({ isMe }) => isMe)) {
    return (
      <div className={styles.moreMe}>
        <Button onClick={onChoose}>Choose your channels for “More me”</Button>
      </div>
    );
  }
  return (
    <div className={styles.moreMe}>
      <Button disabled={locked} onClick={() => press('Less me')}>
        Less me
      </Button>
      <Button tone="primary" disabled={locked} onClick={() => press('More me')}>
        More me
      </Button>
      <p role="status">
        <span key={said.count}>{said.words}</span>
      </p>
    </div>
  );
}
