import type { ReactElement, ReactNode } from 'react';
import { create } from 'zustand';
import { Button } from '../../../controls/index.ts';
import { copyBlock, pasteOf, resetOf, type Block, type Clip } from '../../../desk/block-copy.ts';
import type { Strip } from '../../../desk/family.ts';
import { stripTitle } from '../../../desk/names.ts';
import { useFamily, useEngineerLocked, useMixer } from '../../../store/context.ts';
import styles from './BlockBar.module.css';

const NAMES: Record<Block, string> = { eq: 'EQ', gate: 'gate', dyn: 'compressor' };

/** One clip of each kind, so that a whole strip can be carried in one trip. */
const useClips = create<Partial<Record<Block, Clip>>>(() => ({}));

interface BlockBarProps {
  strip: Strip;
  block: Block;
  /** The page's own switches. */
  children: ReactNode;
}

/** The top row of a processing page, with copy, paste and reset. */
export function BlockBar({ strip, block, children }: BlockBarProps): ReactElement {
  const mixer = useMixer();
  const family = useFamily();
  const locked = useEngineerLocked();
  const clip = useClips((clips) => clips[block]);
  const name = NAMES[block];
  const title = (): string => `${stripTitle(strip, mixer.read, true)} ${name}`;

  function copy(): void {
    const copied = copyBlock(family, strip, block, mixer.read);
    if (!copied) return mixer.notify(`Nothing was copied: ${title()} has not been read yet.`, 'warning');
    useClips.setState({ [block]: copied });
    mixer.notify(`Copied ${title()}.`, 'info', 'clipboard');
  }

  function paste(): void {
    if (!clip) return;
    const { changes, remarks } = pasteOf(family, strip, clip);
    if (!mixer.apply(`paste to ${title()}`, changes)) return;
    const text = [`Pasted the ${name} of ${clip.source}.`, ...remarks].join(' ');
    mixer.notify(text, remarks.length > 0 ? 'warning' : 'info', 'clipboard');
  }

  function reset(): void {
    if (mixer.apply(`reset of ${title()}`, resetOf(family, strip, block)))
      mixer.notify(`Reset ${title()}. Undo brings it back.`, 'info', 'clipboard');
  }

  return (
    <div className={styles.bar}>
      <div className={styles.own}>{children}</div>
      <div className={styles.actions}>
        <Button label={`Copy ${name}`} disabled={locked} onClick={copy}>
          Copy
        </Button>
        <Button
          className={styles.paste}
          label={clip ? `Paste ${clip.source} ${name}` : `Paste ${name}`}
          disabled={locked || !clip}
          onClick={paste}
        >
          Paste {clip && <small>{clip.source}</small>}
        </Button>
        <Button label={`Reset ${name}`} disabled={locked} onClick={reset}>
          Reset
        </Button>
      </div>
    </div>
  );
}
