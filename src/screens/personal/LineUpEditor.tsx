import { useState } from 'react';
import type { ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { Button, Icon } from '../../controls/index.ts';
import { useMixer } from '../../store/context.ts';
import { useStripLook } from '../parameters/useStripLook.ts';
import styles from './LineUpEditor.module.css';
import type { LineUp, Row } from './useLineUp.ts';

interface ChoiceProps {
  row: Row;
  index: number;
  lineUp: LineUp;
  say(words: string): void;
}

function Choice({ row: { source, isShown, isMe }, index, lineUp, say }: ChoiceProps): ReactElement {
  const { style } = useStripLook(source.strip);
  const title = `${source.short} ${source.name}`.trim();
  const count = lineUp.rows.length;

  function mover(direction: 'up' | 'down', by: -1 | 1): ReactElement {
    const isAtEnd = !lineUp.rows[index + by];
    const move = (): void => {
      if (isAtEnd) return;
      // A row that is moved in the document loses the focus, and may leave the screen.
      const focused = document.activeElement;
      flushSync(() => lineUp.move(source, by));
      if (focused instanceof HTMLButtonElement) focused.focus();
      say(`${title} is now ${index + by + 1} of ${count}.`);
    };
    return (
      <Button label={`Move ${title} ${direction}`} aria-disabled={isAtEnd} onClick={move}>
        <Icon name={direction} />
      </Button>
    );
  }

  return (
    <li className={styles.choice} style={style} data-shown={isShown}>
      <label className={styles.show}>
        <input
          type="checkbox"
          aria-label={`Show ${title}`}
          checked={isShown}
          onChange={({ target }) => lineUp.show(source, target.checked)}
        />
        <span>
          <b>{source.name || source.short}</b> {source.name && <small>{source.short}</small>}
        </span>
      </label>
      <label>
        <input
          type="checkbox"
          aria-label={`${title} is me`}
          checked={isMe}
          onChange={({ target }) => lineUp.claim(source, target.checked)}
        />
        Me
      </label>
      {mover('up', -1)}
      {mover('down', 1)}
    </li>
  );
}

export function LineUpEditor({ lineUp }: { lineUp: LineUp }): ReactElement {
  const { ask } = useMixer();
  const [said, say] = useState('');
  function putMeFirst(): void {
    lineUp.putMeFirst();
    say('Your channels are now first.');
  }
  const askToReset = (): void =>
    ask({
      title: 'Start again?',
      text: 'This device forgets your choice and order of channels, and which are you. No level changes.',
      confirmLabel: 'Start again',
      onConfirm: lineUp.reset,
    });
  return (
    <div className={styles.editor}>
      <p>Tick the channels to show, and mark your own as Me. A hidden channel is still heard.</p>
      <div className={styles.actions}>
        <Button disabled={!lineUp.rows.some(({ isMe }) => isMe)} onClick={putMeFirst}>
          Put me first
        </Button>
        <Button onClick={askToReset}>Start again</Button>
      </div>
      <ul aria-label="Channels to choose from">
        {lineUp.rows.map((row, index) => (
          <Choice key={row.source.strip.root} {...{ row, index, lineUp, say }} />
        ))}
      </ul>
      <span className="visually-hidden" role="status">
        {said}
      </span>
    </div>
  );
}
