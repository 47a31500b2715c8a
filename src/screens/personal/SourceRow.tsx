import { memo } from 'react';
import type { ReactElement } from 'react';
import { Button } from '../../controls/index.ts';
import { isMutedAtDesk, type Source } from '../../desk/mix-sources.ts';
import { sendTo, type Mix } from '../../desk/mixes.ts';
import { useDerived, useFamily, useMixer, useValue, useWritable } from '../../store/context.ts';
import { ParameterSlider } from '../parameters/ParameterControls.tsx';
import { useStripLook } from '../parameters/useStripLook.ts';
import { PairMeter } from './PairMeter.tsx';
import styles from './Personal.module.css';

interface SourceRowProps {
  source: Source;
  mix: Mix;
  isMe: boolean;
}

function useMuteWords({ strip, right }: Source): string | undefined {
  const family = useFamily();
  return useDerived((read) => {
    const isLeftMuted = isMutedAtDesk(family, strip, read);
    const isRightMuted = right ? isMutedAtDesk(family, right, read) : isLeftMuted;
    if (isLeftMuted !== isRightMuted) return `${isLeftMuted ? 'Left' : 'Right'} muted at the desk`;
    return isLeftMuted ? 'Muted at the desk' : undefined;
  });
}

export const SourceRow = memo(function SourceRow({ source, mix, isMe }: SourceRowProps): ReactElement {
  const { strip, right, send, name, short } = source;
  const mixer = useMixer();
  const locked = !useWritable(send.level);
  const { style } = useStripLook(strip);
  const isOff = useValue(send.on) === 0;
  const muteWords = useMuteWords(source);
  const words = isOff ? `Send off${muteWords ? ', and muted' : ''}` : muteWords;
  const pans = [send.pan, right && sendTo(right, mix)?.pan].filter((pan) => pan !== undefined);
  const title = name || short;
  return (
    <li className={styles.row} style={style} data-me={isMe} data-silent={words !== undefined}>
      <div className={styles.title}>
        <h3>
          <span>{title}</span> {isMe && <em>Me</em>}
        </h3>
        {words ? <strong>{words}</strong> : name && <small>{short}</small>}
      </div>
      <div className={styles.extras}>
        {isOff ? (
          <Button
            label={`Switch on ${title}`}
            disabled={locked}
            onClick={() => send.on && mixer.set(send.on, 1)}
          >
            Switch on
          </Button>
        ) : (
          pans.map((pan) => (
            <ParameterSlider key={pan} className={styles.pan} address={pan} variant="compact" />
          ))
        )}
      </div>
      <ParameterSlider
        className={styles.level}
        address={send.level}
        variant="large"
        meter={<PairMeter left={strip} right={right} />}
      />
    </li>
  );
});
