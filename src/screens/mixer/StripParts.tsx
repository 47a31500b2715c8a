// The cells of a strip that watch more than one value. Each renders by itself.
import { useId } from 'react';
import type { ReactElement } from 'react';
import { classes, Icon } from '../../controls/index.ts';
import type { Send, Strip } from '../../desk/family.ts';
import { mixTargets } from '../../desk/mixes.ts';
import { formatValue } from '../../desk/values.ts';
import { useFamily, useValue } from '../../store/context.ts';
import { ParameterToggle } from '../parameters/ParameterControls.tsx';
import { useSilencer } from '../parameters/useGroups.ts';
import { useParameter } from '../parameters/useParameter.ts';
import { stripPath } from '../strip/strip-path.ts';
import { bankPath, spillPath } from './mixer-path.ts';
import styles from './MixerStrip.module.css';

/** The strip's own mute. It also names a DCA or mute group that silences the strip. */
export function MuteButton({ strip }: { strip: Strip }): ReactElement {
  const silencer = useSilencer(strip);
  const { title } = useParameter(strip.on);
  const wordsId = useId();
  return (
    <ParameterToggle
      className={styles.mute}
      address={strip.on}
      tone="mute"
      label={silencer && `${title}, ${silencer.short}`}
      data-silenced={silencer && true}
      aria-describedby={silencer && wordsId}
    >
      Mute
      {silencer && (
        <>
          {' '}
          <small>{silencer.short}</small>
          <span id={wordsId} hidden>
            {silencer.words}
          </span>
        </>
      )}
    </ParameterToggle>
  );
}

export function SendSwitch({ address, className }: { address: string; className?: string }): ReactElement {
  const value = useValue(address);
  return (
    <ParameterToggle
      className={classes(styles.sendSwitch, className)}
      address={address}
      data-says={value === undefined ? '–' : value === 1 ? 'on' : 'off'}
    >
      Send
    </ParameterToggle>
  );
}

/** Where a send is tapped, and whether its source is muted. It opens the strip's sends. */
export function SendSource({
  strip,
  send,
  title,
}: {
  strip: Strip;
  send: Send;
  title: string;
}): ReactElement {
  const { spec, value } = useParameter(send.tap);
  const isMuted = useValue(strip.on) === 0;
  const silencer = useSilencer(strip);
  const tap = value === undefined ? '–' : formatValue(spec, value);
  const words = isMuted ? 'muted at source' : silencer && `${silencer.short} silences it`;
  return (
    <a
      className={styles.source}
      href={`#${stripPath(strip, 'sends')}`}
      aria-label={`${title} sends: ${tap}${words ? `, ${words}` : ''}`}
    >
      {tap} {words && <b data-own={isMuted}>{isMuted ? 'Muted' : silencer?.short}</b>}
    </a>
  );
}

/** In the rows that a strip without a pan leaves empty: the way to what feeds it. */
export function FeedLink({ strip, title }: { strip: Strip; title: string }): ReactElement | null {
  const family = useFamily();
  const isDca = strip.kind === 'dca';
  if (!isDca && !mixTargets(family).includes(strip)) return null;
  return (
    <a
      className={styles.feed}
      data-tall={isDca}
      href={`#${isDca ? spillPath(strip) : bankPath(undefined, strip)}`}
      aria-label={isDca ? `Spill ${title}` : `Sends to ${title}`}
    >
      <Icon name="faders" size={isDca ? 20 : 14} />
      {isDca ? 'Spill' : 'Sends'}
    </a>
  );
}
