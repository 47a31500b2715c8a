import type { ReactElement, ReactNode } from 'react';
import type { Strip } from '../../../desk/family.ts';
import { hasGain, hasQ } from '../../../desk/filters.ts';
import { useFamily } from '../../../store/context.ts';
import { ParameterChoice, ParameterControl, ParameterKnob } from '../../parameters/ParameterControls.tsx';
import { tintOf } from '../../parameters/useStripLook.ts';
import styles from './EqPage.module.css';
import { bandColor, LOW_CUT_COLOR } from './plot.ts';
import { useEqualiser } from './useEqualiser.ts';

interface Selectable {
  strip: Strip;
  isSelected: boolean;
  onSelect: () => void;
}

interface CardProps extends Selectable {
  title: string;
  badge: string;
  color: string;
  head: ReactNode;
  children: ReactNode;
}

function Card({ title, badge, color, head, children, isSelected, onSelect }: CardProps): ReactElement {
  return (
    <section
      className={styles.card}
      style={tintOf(color)}
      aria-label={title}
      data-selected={isSelected}
      onPointerDownCapture={onSelect}
      onFocus={onSelect}
    >
      <div className={styles.head}>
        <b aria-hidden>{badge}</b>
        {head}
      </div>
      <div className={styles.knobs}>{children}</div>
    </section>
  );
}

export function LowCutPanel(props: Selectable): ReactElement {
  const preamp = `${props.strip.root}/preamp`;
  const { parameters } = useFamily();
  return (
    <Card
      {...props}
      title="Low cut"
      badge="LC"
      color={LOW_CUT_COLOR}
      head={<ParameterControl address={`${preamp}/hpon`} caption="Low cut" />}
    >
      <ParameterKnob address={`${preamp}/hpf`} caption="Freq" />
      {parameters.has(`${preamp}/hpslope`) && (
        <ParameterChoice className={styles.slope} address={`${preamp}/hpslope`} caption="Slope" asList />
      )}
    </Card>
  );
}

export function BandPanel({ index, ...props }: Selectable & { index: number }): ReactElement {
  const node = props.strip.bands[index];
  const band = useEqualiser(props.strip)?.bands[index];
  const isTaken = band?.takenBy !== undefined;
  // A knob that this type ignores stays usable: it counts again as soon as the type changes.
  const unless = (matters: (type: string) => boolean): string | undefined =>
    band && (isTaken || !matters(band.type)) ? styles.ignored : undefined;
  return (
    <Card
      {...props}
      title={`Band ${index + 1}`}
      badge={String(index + 1)}
      color={bandColor(index)}
      head={<ParameterChoice address={`${node}/type`} caption="" />}
    >
      <ParameterKnob address={`${node}/f`} caption="Freq" className={unless(() => true)} />
      <ParameterKnob address={`${node}/g`} className={unless(hasGain)} />
      <ParameterKnob address={`${node}/q`} className={unless(hasQ)} />
      {isTaken && <p className={styles.taken}>Off: band {band.takenBy} is a crossover</p>}
    </Card>
  );
}
