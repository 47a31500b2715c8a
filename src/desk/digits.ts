/** Rounds half away from zero, as the desk does (-0.75 prints -0.8), and never gives "-0.0". */
export function fixed(value: number, decimals: number): string {
  const scale = 10 ** decimals;
  const size = Math.round(Math.abs(value) * scale + 1e-7) / scale;
  return `${value < 0 && size > 0 ? '-' : ''}${size.toFixed(decimals)}`;
}

export const signed = (digits: string): string => (digits.startsWith('-') ? digits : `+${digits}`);

/** The desk rounds to two decimals and then cuts to fit: 14.16 prints 14.1, but 31.698 prints 31.7. */
export function threeDigits(value: number): string {
  const digits = fixed(value, 2);
  const size = Math.abs(Number(digits));
  if (size < 10) return digits;
  return digits.slice(0, size < 100 ? -1 : -3);
}

/** One decimal below 1 kHz. Above it `k` is the decimal point and the rest is cut: 1025.7 prints 1k02. */
export function kiloDigits(hertz: number): string {
  const digits = fixed(hertz, 1);
  if (Number(digits) < 1000) return digits;
  const tens = Math.floor(Number(digits) / 10);
  return `${Math.floor(tens / 100)}k${String(tens % 100).padStart(2, '0')}`;
}

/** Reads a number as the desk prints it: `-8.3`, `+0`, `1k97`, `12k`. NaN for anything else. */
export function readDigits(token: string): number {
  const kilo = /^(\d+)k(\d*)$/.exec(token);
  if (kilo) return Number(`${kilo[1]}.${kilo[2] || 0}e3`);
  return /^[+-]?(\d+\.?\d*|\.\d+)$/.test(token) ? Number(token) + 0 : NaN;
}
