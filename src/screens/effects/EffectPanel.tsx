// Any effect, drawn from its rows in the catalogue.
import { useCallback, useMemo, type ReactElement } from 'react';
import { Segmented } from '../../controls/index.ts';
import type { Effect, Graphic } from '../../desk/effects/catalogue/index.ts';
import { insertionsOf } from '../../desk/effects/places.ts';
import type { Read } from '../../desk/spec.ts';
import { times, twoDigits } from '../../desk/table.ts';
import { useFamily } from '../../store/context.ts';
import { navigate } from '../app/route.ts';
import { Panel } from '../parameters/Panel.tsx';
import { ParameterControl } from '../parameters/ParameterControls.tsx';
import { useModel } from '../parameters/useModel.ts';
import { GraphicEq } from '../strip/eq/GraphicEq.tsx';
import { RtaSwitch } from '../strip/eq/Rta.tsx';
import styles from './Effects.module.css';
import { TapTempo } from './TapTempo.tsx';

interface EffectProps {
  slot: number;
  effect: Effect;
  /** Of a dual graphic EQ. */
  side: number;
}

const addressOf = (slot: number, index: number): string => `/fx/${slot}/par/${twoDigits(index + 1)}`;

function Graphics({
  slot,
  sides,
  side,
}: {
  slot: number;
  sides: readonly Graphic[];
  side: number;
}): ReactElement | null {
  const family = useFamily();
  const places = useModel(
    useCallback(
      (read: Read) =>
        sides.map((_, index) => {
          const { strip } =
            insertionsOf(family, slot, read).find(
              (each) => sides.length === 1 || (each.side ?? index) === index,
            ) ?? {};
          return {
            strip,
            label: strip ? `${'AB'[index]}: ${read(strip.name) || strip.short}` : `Side ${'AB'[index]}`,
          };
        }),
      [family, slot, sides],
    ),
  );
  const shown = Math.min(side, sides.length - 1);
  const [graphic, place] = [sides[shown], places[shown]];
  const addresses = useMemo(() => graphic?.bands.map((band) => addressOf(slot, band)) ?? [], [slot, graphic]);
  if (!graphic || !place) return null;
  return (
    <>
      <div className={styles.bar}>
        {sides.length > 1 && (
          <Segmented
            className={styles.sides}
            label="Side"
            value={shown}
            options={places.map(({ label }, value) => ({ value, label }))}
            onChange={(value) => navigate(`/effects/${slot}${value === 1 ? '/b' : ''}`)}
          />
        )}
        {place.strip && <RtaSwitch strip={place.strip} />}
      </div>
      <GraphicEq
        key={shown}
        addresses={addresses}
        master={addressOf(slot, graphic.master)}
        strip={place.strip}
        name={`FX ${slot} graphic EQ${sides.length > 1 ? ` ${'AB'[shown]}` : ''}`}
      />
    </>
  );
}

export function EffectPanel({ slot, effect, side }: EffectProps): ReactElement {
  const { graphic, parameters, tempo } = effect;
  if (graphic) return <Graphics slot={slot} sides={graphic} side={side} />;
  const sections = effect.sections ?? [{ title: 'Settings', from: 0, to: parameters.length - 1 }];
  return (
    <>
      {tempo !== undefined && <TapTempo address={addressOf(slot, tempo)} slot={slot} />}
      <div className={styles.sections}>
        {sections.map(({ title, from, to }) => (
          <Panel key={title} title={title} className={styles.section}>
            {times(to - from + 1, (number) => (
              <ParameterControl
                key={number}
                className={styles.control}
                address={addressOf(slot, from + number - 1)}
              />
            ))}
          </Panel>
        ))}
      </div>
    </>
  );
}
