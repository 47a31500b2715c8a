// Runs in the browser: bare AUX faders and meters, fed by the relay through the product's own socket code.
import '@deutschesoft/aux-widgets/styles/default_nofonts.css';
import { Container, Fader, LevelMeter, Root } from '@deutschesoft/aux-widgets/src/index.pure.js';
import { levelLaw } from '../../../src/desk/laws.ts';
import { decibelsOfByte, meterPlaces } from '../../../src/desk/meters.ts';
import { familyOf } from '../../../src/desk/models.ts';
import { connect } from '../../../src/store/connection.ts';
import { meterAddress, watchMessage } from '../../../src/wire/meter-messages.ts';
import { unpackValues } from '../../../src/wire/packed.ts';
import { RELAY } from '../../../src/wire/relay-messages.ts';
import { faderOf, ROOTS } from './channels.ts';

const MARKS = [10, 5, 0, -5, -10, -20, -30, -40, -60, -90];
const law = levelLaw(1024);
const places = meterPlaces(familyOf('X32'));
const page = new Root({ container: document.body });

const strips = ROOTS.map((root) => {
  const fader = new Fader({
    min: -90,
    max: 10,
    scale: [...MARKS.map(law.toWire).reverse(), ...MARKS.toReversed()],
    fixed_dots: MARKS,
    fixed_labels: MARKS,
    labels: String,
    layout: 'right',
    show_value: true,
    'value.format': (db: number) => `${db.toFixed(1)} dB`,
  });
  // No `falling`: it would redraw at every frame, and our meters are drawn only when levels arrive.
  const meter = new LevelMeter({
    min: -60,
    max: 0,
    value: -60,
    show_scale: false,
    show_hold: true,
    auto_hold: 1500,
    show_clip: true,
    auto_clip: 3000,
    gradient: { '-60': '#30c060', '-18': '#30c060', '-12': '#e0b020', '0': '#e03030' },
  });
  const strip = new Container({ class: 'strip' });
  strip.appendChildren([fader, meter]);
  page.appendChild(strip);
  return { root, fader, meter, place: places.get(root).level };
});
const faders = new Map(strips.map(({ root, fader }) => [faderOf(root), fader]));
const show = (address: string, wire: unknown): void =>
  faders.get(address)?.set('value', law.toValue(Number(wire)));

const connection = connect({
  openSocket: () => new WebSocket(`ws://${location.host}/`),
  probe: async () => true,
  onLost: () => undefined,
  isAnswerOverdue: () => false,
  onMessage({ address, args: [first] }) {
    if (address === meterAddress('strips')) {
      for (const { meter, place } of strips) meter.set('value', decibelsOfByte(first[place]) ?? -60);
    } else if (address === RELAY.snapshot || address === RELAY.values) {
      for (const [root, leaves] of Object.entries(unpackValues(first as Uint8Array)))
        if ('mix/fader' in leaves) show(faderOf(root), leaves['mix/fader']);
      if (address === RELAY.snapshot) connection.send(watchMessage('strips', true));
    } else show(address, first);
  },
});
