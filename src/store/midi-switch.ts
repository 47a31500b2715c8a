import { createStored } from './stored.ts';

/** Apart from the mappings, because it is all that the first load knows of MIDI. */
export const midiSwitch = createStored<{ readonly isOn: boolean }>({
  name: 'midi',
  version: 1,
  initial: { isOn: false },
  revive: ({ isOn }) => ({ isOn: isOn === true }),
});
