import { refuse, SCALE_NAMES } from './options.ts';
import type { ResolvedOptions, ScaleName, ScalePoint } from './options.ts';
import { clamp, lastAtOrBelow } from './search.ts';

export interface Mapping {
  toCoef(value: number): number;
  toValue(coef: number): number;
}

function linear(from: number, to: number): Mapping {
  return {
    toCoef: (value) => (value - from) / (to - from),
    toValue: (coef) => from + coef * (to - from),
  };
}

function logarithmic(from: number, to: number): Mapping {
  return {
    toCoef: (value) => Math.log(value / from) / Math.log(to / from),
    toValue: (coef) => from * (to / from) ** coef,
  };
}

function log2(from: number, to: number, k: number): Mapping {
  const bend = 2 ** k - 1;
  const line = linear(from, to);
  return {
    toCoef: (value) => Math.log2(1 + line.toCoef(value) * bend) / k,
    toValue: (coef) => line.toValue((2 ** (coef * k) - 1) / bend),
  };
}

function mirrored(law: Mapping, from: number, to: number): Mapping {
  return {
    toCoef: (value) => 1 - law.toCoef(from + to - value),
    toValue: (coef) => from + to - law.toValue(1 - coef),
  };
}

/** Holds a curve at its ends: beyond them a logarithm may not exist, and at them it is inexact. */
function bounded(law: Mapping, from: number, to: number): Mapping {
  const line = linear(from, to);
  return {
    toCoef(value) {
      const t = line.toCoef(value);
      return t <= 0 ? 0 : t >= 1 ? 1 : law.toCoef(value);
    },
    toValue: (coef) => (coef <= 0 ? from : coef >= 1 ? to : law.toValue(coef)),
  };
}

function named(name: ScaleName, { min, max, logFactor }: ResolvedOptions): Mapping {
  if (name === 'linear') {
    const line = linear(min, max);
    return { ...line, toValue: (coef) => (coef === 1 ? max : line.toValue(coef)) };
  }
  const isFrequency = name === 'frequency' || name === 'frequency-reverse';
  if (isFrequency && (min <= 0 || max <= 0)) {
    refuse(min <= 0 ? 'min' : 'max', `must be above 0 on the logarithmic scale "${name}"`);
  }
  const law = isFrequency ? logarithmic(min, max) : log2(min, max, logFactor);
  const isMirrored = name === 'decibel' || name === 'frequency-reverse';
  return bounded(isMirrored ? mirrored(law, min, max) : law, min, max);
}

function checkOrder(what: string, list: readonly number[], sign: number): void {
  list.forEach((item, i) => {
    if (!Number.isFinite(item)) refuse('scale', `has a ${what} that is not a number: ${item}`);
    const before = list[i - 1];
    if (before !== undefined && (item - before) * sign <= 0) {
      refuse('scale', `has its ${what}s out of order: ${before} is followed by ${item}`);
    }
  });
}

function piecewise(points: readonly ScalePoint[]): Mapping {
  const first = points[0];
  const last = points.at(-1);
  if (!first || !last || points.length < 2) return refuse('scale', 'needs at least two points');
  const sign = last.value < first.value ? -1 : 1;
  const positions = points.map((point) => point.position);
  const values = points.map((point) => point.value);
  checkOrder('position', positions, 1);
  checkOrder('value', values, sign);

  const whole = linear(first.position, last.position);
  const coefs = positions.map((position) => whole.toCoef(position));
  const ascending = values.map((value) => value * sign);
  const segments = points.slice(1).map(({ value: to, curve = 'linear' }, i) => {
    const from = values[i] as number;
    if (curve !== 'linear' && curve !== 'log') {
      refuse('scale', `has the unknown curve "${String(curve)}"; use "linear" or "log"`);
    }
    if (curve === 'log' && from * to <= 0) {
      refuse('scale', `has a log segment from ${from} to ${to}, which touches or crosses 0`);
    }
    return {
      law: bounded(curve === 'log' ? logarithmic(from, to) : linear(from, to), from, to),
      span: linear(coefs[i] as number, coefs[i + 1] as number),
    };
  });
  const segmentAt = (list: readonly number[], x: number): { law: Mapping; span: Mapping } =>
    segments[clamp(lastAtOrBelow(list, x), 0, segments.length - 1)] as (typeof segments)[number];

  return {
    toCoef(value) {
      const { law, span } = segmentAt(ascending, value * sign);
      return span.toValue(law.toCoef(value));
    },
    toValue(coef) {
      const { law, span } = segmentAt(coefs, coef);
      return law.toValue(span.toCoef(coef));
    },
  };
}

function flatTable(table: readonly number[]): Mapping {
  if (table.length % 2 !== 0) refuse('scale', 'needs as many values as coefficients');
  const half = table.length / 2;
  const points = table.slice(half).map((value, i) => ({ position: table[i] as number, value }));
  const law = piecewise(points);
  if (table[0] !== 0 || table[half - 1] !== 1) refuse('scale', 'needs coefficients from 0 to 1');
  return law;
}

export function createMapping(options: ResolvedOptions): Mapping {
  const { scale } = options;
  if (typeof scale === 'function') {
    return {
      toCoef: (value) => scale(value, options, false),
      toValue: (coef) => scale(coef, options, true),
    };
  }
  if (typeof scale === 'string' && SCALE_NAMES.includes(scale)) return named(scale, options);
  if (Array.isArray(scale)) {
    const items: readonly unknown[] = scale;
    if (items.every((item) => typeof item === 'number')) return flatTable(items);
    if (items.every((item) => typeof item === 'object' && item !== null)) return piecewise(scale);
  }
  return refuse('scale', `must be ${SCALE_NAMES.join(', ')}, a table or a function`);
}
