// On a machine with plenty of memory, V8 lets garbage grow to several times the 20 MB that a relay really holds.
// A command on the PATH cannot pass flags to Node, and V8 reads these two afresh at each collection.
import { setFlagsFromString } from 'node:v8';

setFlagsFromString('--semi-space-growth-factor=1');
setFlagsFromString('--heap-growing-percent=30');
