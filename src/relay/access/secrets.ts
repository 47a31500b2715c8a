import { createHash, randomBytes, randomInt, timingSafeEqual } from 'node:crypto';

// Without 0 O Q, 1 I L, 2 Z, 5 S, 8 B, G beside 6, and U and V.
const CODE_LETTERS = 'ACDEFHJKMNPRTWXY34679';
export const CODE_LENGTH = 8;

export const newSecret = (bytes: number): string => randomBytes(bytes).toString('base64url');

/** "KM47-XATE". */
export function newCode(): string {
  const letters = Array.from({ length: CODE_LENGTH }, () =>
    CODE_LETTERS.charAt(randomInt(CODE_LETTERS.length)),
  );
  return letters.join('').replace(/^.{4}/, '$&-');
}

/** A code however it was typed: in any case, with or without spaces and dashes. */
export const plainCode = (typed: string): string => typed.replace(/[\s\p{Pd}]/gu, '').toUpperCase();

export const hashOf = (secret: string): string => createHash('sha256').update(secret).digest('hex');

export const isSameHash = (a: string, b: string): boolean => timingSafeEqual(Buffer.from(a), Buffer.from(b));
