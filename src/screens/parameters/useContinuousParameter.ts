import { useMemo, useRef } from 'react';
import type { ContinuousProps, ParseResult } from '../../controls/index.ts';
import { valueOfWire, wireOfValue } from '../../desk/laws.ts';
import { rangeOptionsOf } from '../../desk/ranges.ts';
import type { RangedSpec, Spec } from '../../desk/spec.ts';
import { boundsOf, formatValue, parseReal, parseValue } from '../../desk/values.ts';
import { useRanged } from '../../hooks/index.ts';
import type { RangedOptions } from '../../ranged/index.ts';
import { useMixer } from '../../store/context.ts';
import type { Gesture } from '../../store/history.ts';
import { useParameter, type BoundParameter } from './useParameter.ts';

type Mapping = Pick<
  ContinuousProps,
  'value' | 'format' | 'parse' | 'onChange' | 'detents' | 'endValue' | 'faintest'
>;

const AT_ZERO = [0];
const FAINTEST_DB = -60;

function rangeOf(spec: Spec): RangedOptions {
  if (spec.kind === 'ranged') return rangeOptionsOf(spec);
  if (spec.kind === 'text') throw new Error('Text has no range.');
  const [min, max] = boundsOf(spec);
  return { min, max, base: min, snap: 1 };
}

function realMapping(spec: RangedSpec, { value, set }: BoundParameter): Mapping {
  const { law, unit } = spec;
  const isLevel = law.kind === 'level';
  return {
    value: typeof value === 'number' ? valueOfWire(law, value) : undefined,
    format: unit.format,
    parse(text) {
      const real = parseReal(spec, text);
      // The law, not the control, picks the step, so that the page and `faderwire convert` agree.
      return real.ok ? { ok: true, value: valueOfWire(law, wireOfValue(law, real.value)) } : real;
    },
    onChange: (real) => set(wireOfValue(law, real)),
    detents: isLevel || law.from === -law.to ? AT_ZERO : undefined,
    faintest: isLevel ? FAINTEST_DB : undefined,
    // No one key makes a level or a gain full blast.
    endValue: isLevel || (unit.symbol === 'dB' && law.to > 0 && law.from <= 0) ? 0 : undefined,
  };
}

function indexMapping({ spec, value, set }: BoundParameter): Mapping {
  return {
    value: typeof value === 'number' ? value : undefined,
    format: (index) => formatValue(spec, index),
    parse: (text) => parseValue(spec, text) as ParseResult,
    onChange: set,
  };
}

/** The props that make a fader, knob or slider stand for an address. A choice turns through its options. */
export function useContinuousParameter(address: string, watchesValue = true): ContinuousProps {
  const mixer = useMixer();
  const gestureRef = useRef<Gesture>(undefined);
  const bound: BoundParameter = {
    ...useParameter(address, watchesValue),
    set: (value) => (gestureRef.current ?? mixer).set(address, value),
  };
  const { spec, title, disabled } = bound;
  const range = useRanged(useMemo(() => rangeOf(spec), [spec]));
  const mapping = spec.kind === 'ranged' ? realMapping(spec, bound) : indexMapping(bound);
  return {
    ...mapping,
    range,
    address,
    label: title,
    disabled,
    onGestureStart() {
      gestureRef.current = spec.caution ? undefined : mixer.gesture();
    },
    onGestureEnd() {
      gestureRef.current?.end();
      gestureRef.current = undefined;
    },
  };
}
