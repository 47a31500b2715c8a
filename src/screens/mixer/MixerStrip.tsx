import { memo } from 'react';
import type { ReactElement } from 'react';
import type { Strip } from '../../desk/family.ts';
import { useFamily } from '../../store/context.ts';
import { ParameterFader, ParameterSlider, ParameterToggle } from '../parameters/ParameterControls.tsx';
import { useStripLook } from '../parameters/useStripLook.ts';
import { EqThumbnail } from '../strip/eq/EqThumbnail.tsx';
import { stripPath } from '../strip/strip-path.ts';
import { LowCutReadout } from './LowCutReadout.tsx';
import styles from './MixerStrip.module.css';
import { NamePlate } from './NamePlate.tsx';

interface MixerStripProps {
  strip: Strip;
  onSwipe?: (across: number) => void;
}

/** Each control watches its own value, so a fader's move renders that fader and nothing else. */
export const MixerStrip = memo(function MixerStrip({ strip, onSwipe }: MixerStripProps): ReactElement {
  const { parameters } = useFamily();
  const look = useStripLook(strip);
  return (
    <div
      className={styles.strip}
      style={look.style}
      role="group"
      aria-label={look.title}
      data-strip={strip.root}
    >
      <NamePlate strip={strip} look={look} />
      {strip.bands.length > 0 && (
        <a className={styles.tone} href={`#${stripPath(strip, 'eq')}`}>
          <span className="visually-hidden">{look.title} EQ</span>
          <EqThumbnail strip={strip} />
          {parameters.has(`${strip.root}/preamp/hpf`) && <LowCutReadout strip={strip} />}
        </a>
      )}
      {strip.pan && <ParameterSlider className={styles.pan} address={strip.pan} variant="compact" />}
      <ParameterToggle className={styles.solo} address={strip.solo} tone="solo">
        Solo
      </ParameterToggle>
      <ParameterFader className={styles.fader} address={strip.fader} onSwipe={onSwipe} />
      <ParameterToggle className={styles.mute} address={strip.on} tone="mute">
        Mute
      </ParameterToggle>
    </div>
  );
});
