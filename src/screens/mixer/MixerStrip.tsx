import { memo, useMemo } from 'react';
import type { ReactElement } from 'react';
import type { Strip } from '../../desk/family.ts';
import { sendTo, switchOf, type Mix } from '../../desk/mixes.ts';
import { useDerived, useFamily, useValue } from '../../store/context.ts';
import { StripMeter } from '../meters/StripMeter.tsx';
import { ParameterSlider, ParameterToggle } from '../parameters/ParameterControls.tsx';
import { useStripLook } from '../parameters/useStripLook.ts';
import { StripFader } from '../selection/StripFader.tsx';
import { EqThumbnail } from '../strip/eq/EqThumbnail.tsx';
import { stripPath } from '../strip/strip-path.ts';
import { LowCutReadout } from './LowCutReadout.tsx';
import styles from './MixerStrip.module.css';
import { NamePlate } from './NamePlate.tsx';
import { FeedLink, MuteButton, SendSource, SendSwitch } from './StripParts.tsx';

interface MixerStripProps {
  strip: Strip;
  /** Shows the strip's send to this mix in place of its own level, pan and mute. */
  mix?: Mix;
  /** It stands beside the strips that feed it. */
  isMaster?: boolean;
  onSwipe?: (across: number) => void;
}

/** Each control watches its own value, so a fader's move renders that fader and nothing else. */
export const MixerStrip = memo(function MixerStrip({
  strip,
  mix,
  isMaster,
  onSwipe,
}: MixerStripProps): ReactElement {
  const family = useFamily();
  const look = useStripLook(strip);
  const meter = useMemo(() => <StripMeter strip={strip} />, [strip]);
  const send = mix && sendTo(strip, mix);
  const sendOn = useDerived((read) => send && switchOf(family, send, read));
  const isLinked = useValue(strip.link?.address) === 1;
  const side = isLinked ? (strip.link?.left === strip.root ? 'left' : 'right') : undefined;
  // One side's pan would read as the balance of the whole stereo mix.
  const pan = isMaster && isLinked ? undefined : (send ?? strip).pan;
  return (
    <div
      className={styles.strip}
      style={look.style}
      role="group"
      aria-label={look.title}
      data-strip={strip.root}
      data-side={isMaster ? undefined : side}
    >
      <NamePlate strip={strip} look={look} side={side} />
      {send && <SendSource strip={strip} send={send} title={look.title} />}
      {!send && strip.bands.length > 0 && (
        <a className={styles.tone} href={`#${stripPath(strip, 'eq')}`}>
          <span className="visually-hidden">{look.title} EQ </span>
          <EqThumbnail strip={strip} />
          {family.parameters.has(`${strip.root}/preamp/hpf`) && <LowCutReadout strip={strip} />}
        </a>
      )}
      {!strip.pan && !send && !isMaster && <FeedLink strip={strip} title={look.title} />}
      {pan && <ParameterSlider className={styles.pan} address={pan} variant="compact" />}
      <ParameterToggle className={styles.solo} address={strip.solo} tone="solo">
        Solo
      </ParameterToggle>
      <StripFader
        className={styles.fader}
        address={send?.level ?? strip.fader}
        meter={meter}
        onSwipe={onSwipe}
      />
      {send ? (
        sendOn && <SendSwitch className={styles.sendOn} address={sendOn} />
      ) : (
        <MuteButton strip={strip} />
      )}
    </div>
  );
});
