export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

export interface DecodedText {
  /** Without a byte order mark. Line ends are as they were. */
  readonly text: string;
  /** `windows-1252` is a guess: it is what remains when the bytes are not UTF-8. */
  readonly encoding: Encoding;
}

const SAMPLE_BYTES = 512;

/** Node 20 decodes Windows-1252 as Latin-1, which has control codes in place of these. */
const FROM_0X80 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

/** Without a mark, UTF-16 shows by the zero that is one half of each ASCII character. */
function wideEncodingOf(bytes: Uint8Array): Encoding | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zerosAt = (parity: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const lead = zerosAt(1) - zerosAt(0);
  if (Math.abs(lead) <= sample.length / 4) return undefined;
  return lead > 0 ? 'utf-16le' : 'utf-16be';
}

/** The text of a file, however an editor saved it. It never fails: the format's reader judges the result. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const wide = wideEncodingOf(bytes);
  if (wide) return { text: new TextDecoder(wide).decode(bytes), encoding: wide };
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), encoding: 'utf-8' };
  } catch {
    const text = new TextDecoder('windows-1252')
      .decode(bytes)
      .replace(/^ï»¿/, '')
      .replace(/[\u0080-\u009f]/g, (code) => FROM_0X80.charAt(code.charCodeAt(0) - 0x80));
    return { text, encoding: 'windows-1252' };
  }
}

function encodeAs(encoding: Encoding, text: string): Uint8Array {
  if (encoding === 'utf-8') return new TextEncoder().encode(text);
  if (encoding === 'windows-1252') {
    return Uint8Array.from(text, (letter) => {
      const [special, code] = [FROM_0X80.indexOf(letter), letter.charCodeAt(0)];
      return special >= 0 ? 0x80 + special : code <= 0xff ? code : '?'.charCodeAt(0);
    });
  }
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let at = 0; at < text.length; at += 1)
    view.setUint16(at * 2, text.charCodeAt(at), encoding === 'utf-16le');
  return new Uint8Array(view.buffer);
}

/** One stray byte makes a whole file Windows-1252, so a piece of it that is valid UTF-8 is read as that. */
export const redecoded = (piece: string): string => decodeText(encodeAs('windows-1252', piece)).text;

const MARKS = [
  [0xef, 0xbb, 0xbf],
  [0xff, 0xfe],
  [0xfe, 0xff],
];

/** Text in the encoding of another file, and with its byte order mark if it has one. */
export function encodeLike(original: Uint8Array, text: string): Uint8Array {
  const mark = MARKS.find((each) => each.every((byte, at) => original[at] === byte)) ?? [];
  const body = encodeAs(decodeText(original).encoding, text);
  const bytes = new Uint8Array(mark.length + body.length);
  bytes.set(mark);
  bytes.set(body, mark.length);
  return bytes;
}
