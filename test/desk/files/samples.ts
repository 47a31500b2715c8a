import { typed } from '../../../src/desk/effects/typed.ts';
import { readSceneFile, readerOf } from '../../../src/desk/files/scene-file.ts';
import { parseValue } from '../../../src/desk/values.ts';

export const X32_SCENE = `#4.0# "Friday" "" %000000000 1
/config/chlink OFF ON OFF OFF OFF OFF OFF OFF OFF OFF OFF OFF OFF OFF OFF OFF
/config/mono LCR ON
/ch/03/config "Vocal" 1 RD 3
/ch/03/preamp +0.0 OFF ON 24  89
/ch/03/mix ON   0.0 ON +0 OFF   -oo
/ch/03/mix/01 ON -10.0 +0 PRE
/ch/03/grp %00000001 %000000
/ch/04/config "Zoë – 2" 1 BL 4
/ch/04/mix ON -20.0 ON +0 OFF   -oo
/fx/1 PLAT
/headamp/002 +30.0 ON
`;
export const XAIR_SCENE = `/config/linkcfg ON OFF ON ON
/ch/01/config "Lectern" 1 In01 U01
/ch/01/mix ON  -6.0 ON +0
/lr/mix ON   -oo +0
/routing/aux/01 Bus2 POST
`;
export const SNIPPET = '#4.0# "Intro" 131072 4 0 0 1\n/ch/03/mix/fader -10.0\n/fx/1 ROOM\n';
export const PRESET = `#4.0# 7 "Voice" 0 %0011111100110100 1
/config "Voice" 1 CY
/preamp +0.0 OFF ON 24 121
/gate ON GATE -40.0 60.0 1 502 983 0
/mix/01 ON -5.0 +0 PRE 0
/headamp/009 +24.0 ON
`;

export function open(content, name = 'show.scn', family?) {
  const file = readSceneFile(name, Buffer.from(content), family);
  if (!file.ok) throw new Error(file.reason);
  return file.value;
}

/** The file's values, or else factory ones, with edits given as readouts. */
export const edited =
  (file, edits = {}) =>
  (address) => {
    const parameter = file.family.parameters.get(address);
    const spec = parameter && typed(parameter, edited(file, edits)).spec;
    return address in edits
      ? parseValue(spec, edits[address]).value
      : (readerOf(file)(address) ?? spec?.initial);
  };

export const valuesOf = (file) =>
  Object.fromEntries([...file.values].map(([address, { value }]) => [address, value]));
