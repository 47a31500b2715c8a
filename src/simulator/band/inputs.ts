/** A source on stage. Text is in the desk's own `/node` syntax and real units. */
export interface Input {
  /** Two names make a linked stereo pair. */
  readonly names: readonly [string] | readonly [string, string];
  readonly icon: number;
  readonly section: Section;
  readonly gain: number;
  readonly fader: number;
  /** Type, frequency, gain and Q of the four bands. */
  readonly eq: string;
  readonly phantom?: true;
  readonly invert?: true;
  readonly muted?: true;
  readonly lowCut?: number;
  readonly pan?: number;
  /** Thresholds, in dB. */
  readonly gate?: number;
  readonly compressor?: number;
}

export type Section = 'Drums' | 'Percussion' | 'Bass' | 'Guitars' | 'Keys' | 'Horns' | 'Vocals' | 'Speech';

const EQ = {
  kick: 'PEQ 58 +4.5 1.6, PEQ 320 -7 1.4, PEQ 3k5 +4 1.8, HShv 9k -2 2',
  snare: 'PEQ 200 +2.5 1.8, PEQ 560 -4 3.1, PEQ 4k5 +3 1.3, HShv 10k +1.5 2',
  tom: 'PEQ 110 +3 1.8, PEQ 420 -6.5 1.2, PEQ 4k +3.5 1.5, HShv 11k -1.5 2',
  cymbal: 'LShv 240 -3 2, PEQ 800 -2.5 1.3, PEQ 3k2 -2 2.2, HShv 10k +2.5 2',
  bass: 'PEQ 80 +2.5 1.3, PEQ 240 -4 1.6, PEQ 900 +2.5 1.5, HCut 7k +0 2',
  guitar: 'LShv 140 -2 2, PEQ 380 -2.5 1.5, PEQ 2k8 -3 3.5, HCut 10k +0 2',
  acoustic: 'PEQ 190 -5 3.1, PEQ 750 -2 1.5, PEQ 3k2 +1.5 1.2, HShv 9k +3 2',
  keys: 'LShv 100 -1.5 2, PEQ 330 -2.5 1.1, PEQ 2k5 +1 1.2, HShv 10k +1.5 2',
  horn: 'PEQ 250 +1.5 1.3, PEQ 900 -3 2, PEQ 3k -2.5 2.5, HShv 9k +1 2',
  voice: 'PEQ 220 -3.5 1.6, PEQ 630 -2 2.5, PEQ 3k4 +2.5 1.3, HShv 10k +2 2',
};

// prettier-ignore
export const INPUTS: readonly Input[] = [
  { names: ['Kick In'], icon: 2, section: 'Drums', gain: 14, fader: -3, eq: EQ.kick, phantom: true, lowCut: 32, gate: -32, compressor: -18 },
  { names: ['Kick Out'], icon: 3, section: 'Drums', gain: 19.5, fader: -6.5, eq: EQ.kick, lowCut: 28, gate: -36 },
  { names: ['Snare Top'], icon: 4, section: 'Drums', gain: 16, fader: -2, eq: EQ.snare, lowCut: 89, gate: -38, compressor: -20 },
  { names: ['Snare Btm'], icon: 5, section: 'Drums', gain: 18, fader: -12, eq: EQ.snare, invert: true, lowCut: 140, gate: -34 },
  { names: ['Hi-Hat'], icon: 9, section: 'Drums', gain: 22, fader: -15, eq: EQ.cymbal, phantom: true, lowCut: 315, pan: 36 },
  { names: ['Rack Tom'], icon: 6, section: 'Drums', gain: 17, fader: -5.5, eq: EQ.tom, lowCut: 79, pan: 24, gate: -28 },
  { names: ['Mid Tom'], icon: 7, section: 'Drums', gain: 17.5, fader: -6, eq: EQ.tom, lowCut: 66, pan: -10, gate: -28, muted: true },
  { names: ['Floor Tom'], icon: 8, section: 'Drums', gain: 15, fader: -4.5, eq: EQ.tom, lowCut: 49, pan: -40, gate: -30 },
  { names: ['Overhead L', 'Overhead R'], icon: 10, section: 'Drums', gain: 24, fader: -10.5, eq: EQ.cymbal, phantom: true, lowCut: 200 },
  { names: ['Bass DI'], icon: 17, section: 'Bass', gain: 12, fader: -1.5, eq: EQ.bass, phantom: true, lowCut: 35, compressor: -22 },
  { names: ['Bass Amp'], icon: 24, section: 'Bass', gain: 20, fader: -8, eq: EQ.bass, lowCut: 59, compressor: -20 },
  { names: ['Lead Gtr'], icon: 20, section: 'Guitars', gain: 23, fader: -4, eq: EQ.guitar, lowCut: 101, pan: -44 },
  { names: ['Rhythm Gtr'], icon: 21, section: 'Guitars', gain: 25.5, fader: -7, eq: EQ.guitar, lowCut: 110, pan: 44 },
  { names: ['Acoustic'], icon: 23, section: 'Guitars', gain: 21, fader: -5, eq: EQ.acoustic, phantom: true, lowCut: 95, pan: 16, compressor: -24 },
  { names: ['Mandolin'], icon: 23, section: 'Guitars', gain: 27, fader: -9, eq: EQ.acoustic, phantom: true, lowCut: 163, pan: -20, muted: true },
  { names: ['Keys L', 'Keys R'], icon: 30, section: 'Keys', gain: 9, fader: -5, eq: EQ.keys, phantom: true, lowCut: 46, compressor: -16 },
  { names: ['Organ'], icon: 28, section: 'Keys', gain: 26, fader: -8.5, eq: EQ.keys, lowCut: 70, pan: -26 },
  { names: ['Synth'], icon: 31, section: 'Keys', gain: 6, fader: -11, eq: EQ.keys, pan: 26 },
  { names: ['Trumpet'], icon: 35, section: 'Horns', gain: 15, fader: -7.5, eq: EQ.horn, lowCut: 163, pan: 30, compressor: -18 },
  { names: ['Sax'], icon: 37, section: 'Horns', gain: 22.5, fader: -5, eq: EQ.horn, phantom: true, lowCut: 110, pan: 44, compressor: -20 },
  { names: ['Trombone'], icon: 36, section: 'Horns', gain: 18, fader: -6.5, eq: EQ.horn, lowCut: 79, pan: 58, compressor: -18 },
  { names: ['Congas'], icon: 14, section: 'Percussion', gain: 26, fader: -9.5, eq: EQ.tom, lowCut: 101, pan: -54, gate: -44 },
  { names: ['Lead Vocal'], icon: 50, section: 'Vocals', gain: 34, fader: 1.5, eq: EQ.voice, lowCut: 121, compressor: -24 },
  { names: ['Gtr Vocal'], icon: 41, section: 'Vocals', gain: 36, fader: -4, eq: EQ.voice, lowCut: 132, pan: -18, gate: -52, compressor: -22 },
  { names: ['Keys Vocal'], icon: 42, section: 'Vocals', gain: 37.5, fader: -3.5, eq: EQ.voice, lowCut: 153, pan: 18, gate: -52, compressor: -22 },
  { names: ['Bass Vocal'], icon: 41, section: 'Vocals', gain: 35, fader: -6, eq: EQ.voice, lowCut: 110, pan: 10, gate: -50, compressor: -22 },
  { names: ['Horn Vocal'], icon: 42, section: 'Vocals', gain: 36.5, fader: -5, eq: EQ.voice, lowCut: 153, pan: 34, gate: -48, compressor: -22 },
  { names: ['Drum Vocal'], icon: 53, section: 'Vocals', gain: 31, fader: -8, eq: EQ.voice, lowCut: 163, gate: -40, compressor: -20 },
  { names: ['Guest Vocal'], icon: 51, section: 'Vocals', gain: 33, fader: -2.5, eq: EQ.voice, lowCut: 121, compressor: -24, muted: true },
  { names: ['Host'], icon: 51, section: 'Speech', gain: 38, fader: -1, eq: EQ.voice, lowCut: 140, compressor: -26, muted: true },
];
