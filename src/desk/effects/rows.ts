import { choice, integer, readOnly, toggle, type ChoiceSpec, type OptionRow, type Spec } from '../spec.ts';
import { node, times, twoDigits, type NodeRow, type RootRow } from '../table.ts';
import { loadedEffect } from './typed.ts';

const ALL_TYPES = (
  'HALL AMBI RPLT ROOM CHAM PLAT VREV VRM GATE RVRS DLY 3TAP 4TAP CRS FLNG PHAS DIMC FILT ROTA PAN SUB D/RV CR/R ' +
  'FL/R D/CR D/FL MODD GEQ2 GEQ TEQ2 TEQ DES2 DES P1A P1A2 PQ5 PQ5S WAVD LIM CMB CMB2 FAC FAC1M FAC2 LEC LEC2 ULC ' +
  'ULC2 ENH2 ENH EXC2 EXC IMG EDI SON AMP2 AMP DRV2 DRV PIT2 PIT'
).split(' ');

/** An X32's slots 5 to 8 have fewer types, and number them differently. */
const INSERT_TYPES = (
  'GEQ2 GEQ TEQ2 TEQ DES2 DES P1A P1A2 PQ5 PQ5S WAVD LIM FAC FAC1M FAC2 LEC LEC2 ULC ULC2 ENH2 ENH EXC2 EXC IMG ' +
  'EDI SON AMP2 AMP DRV2 DRV PHAS FILT PAN SUB'
).split(' ');

const typeOf = (tokens: readonly string[]): ChoiceSpec => ({
  kind: 'choice',
  label: 'type',
  initial: 0,
  options: tokens.map((token) => ({
    token,
    get label() {
      return loadedEffect(token)?.name ?? token;
    },
    ...(token === 'PQ5S' && { alias: 'PQ52' }),
  })),
  caution: () => 'The sound changes at once, and the settings of the effect that is there now are replaced.',
});

function slotRow(
  slot: number,
  tokens: readonly string[],
  more: Record<string, Spec>,
  feed: NodeRow[],
): RootRow {
  const root = `/fx/${slot}`;
  const leaves = times(64, (number): [string, Spec] => [
    twoDigits(number),
    {
      ...readOnly(integer(`parameter ${number}`, 0, 0)),
      follows: { type: `${root}/type`, tokens, index: number - 1 },
    },
  ]);
  return {
    root,
    label: `FX ${slot}`,
    nodes: [node('', '', { type: typeOf(tokens), ...more }), ...feed, node('par', '', leaves)],
  };
}

export function x32EffectRows(): RootRow[] {
  const sources: OptionRow[] = [
    ['INS', 'Insert'],
    ...times(16, (bus): OptionRow => [`MIX${bus}`, `Bus ${bus}`]),
    'M/C',
  ];
  const feed = (bus: number): NodeRow =>
    node('source', '', { l: choice('left source', sources, bus), r: choice('right source', sources, bus) });
  return [
    ...times(4, (slot) => slotRow(slot, ALL_TYPES, {}, [feed(12 + slot)])),
    ...times(4, (slot) => slotRow(slot + 4, INSERT_TYPES, {}, [])),
  ];
}

export const xairEffectRows = (): RootRow[] =>
  times(4, (slot) => slotRow(slot, ALL_TYPES, { insert: toggle('insert mode') }, []));
