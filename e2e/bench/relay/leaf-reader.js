// The baseline for a cold sync: asks the UDP port given for every address in a file, 20 at a time.
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';

const IN_FLIGHT = 20;
const [port, file] = process.argv.slice(2);
const requests = readFileSync(file, 'utf8')
  .split('\n')
  .map((address) => Buffer.from(`${address.padEnd((address.length + 4) & ~3, '\0')},\0\0\0`));
const socket = createSocket('udp4');
socket.connect(Number(port), '127.0.0.1');
await once(socket, 'connect');
console.log(`127.0.0.1:${socket.address().port}`);

let asked = 0;
const askNext = () => asked < requests.length && socket.send(requests[asked++]);
socket.on('message', askNext);
for (let place = 0; place < IN_FLIGHT; place++) askNext();
