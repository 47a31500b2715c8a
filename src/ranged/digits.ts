import { refuse } from './options.ts';

const PREFIXES = ['', 'k', 'M', 'G', 'T', 'P', 'E'];

/** As many decimals as fit, or nothing when even the whole part is too long. */
function fit(size: number, limit: number): string | undefined {
  for (let decimals = limit - 1; decimals >= 0; decimals--) {
    const text = size.toFixed(decimals);
    if (!text.includes('e') && text.replace('.', '').length <= limit) return text;
  }
  return undefined;
}

/** A formatter that shows `limit` digits, with an SI prefix once the whole part no longer fits. */
export function limitDigits(limit: number, unit = '', base = 1000): (value: number) => string {
  if (!Number.isInteger(limit) || limit < 1 || limit > 20) {
    refuse('limit', `must be a whole number from 1 to 20, not ${limit}`);
  }
  if (!Number.isFinite(base) || base <= 1) refuse('base', `must be above 1, not ${base}`);

  return (value) => {
    if (Number.isNaN(value)) return `NaN${unit}`;
    const sign = value < 0 ? '-' : '';
    if (!Number.isFinite(value)) return `${sign}∞${unit}`;
    for (const [power, prefix] of PREFIXES.entries()) {
      const size = Math.abs(value) / base ** power;
      // One digit too many is better than 120 shown as "0k".
      const isLastChance = size < base && Number(fit(size / base, limit)) === 0;
      const text = fit(size, limit) ?? (isLastChance ? size.toFixed(0) : undefined);
      if (text !== undefined) return `${Number(text) === 0 ? '' : sign}${text}${prefix}${unit}`;
    }
    return `${value.toExponential(limit - 1)}${unit}`;
  };
}
