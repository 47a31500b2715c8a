// The baseline for a write: osc-js's BridgePlugin, which forwards each frame to the UDP port given.
import { once } from 'node:events';
import { createServer } from 'node:http';
import OSC from 'osc-js';

const host = '127.0.0.1';
const server = createServer();
await once(server.listen(0, host), 'listening');
const plugin = new OSC.BridgePlugin({
  udpServer: { host, port: 0 },
  udpClient: { host, port: Number(process.argv[2]) },
  wsServer: { server },
});
// Without an OSC instance around it, the plugin decodes nothing.
plugin.open();
await once(plugin.socket, 'listening');
console.log(`${host}:${server.address().port}`);
