import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { onCleanUp } from './backdesk';

/** A way to a database that can go silent, as a pulled cable does: nothing is refused, and nothing arrives. */
export async function relayTo(databaseUrl: string) {
  const target = new URL(databaseUrl);
  const sockets: Socket[] = [];
  let isFrozen = false;

  const relay = createServer((near) => {
    const far = connect(Number(target.port), target.hostname);
    for (const [from, to] of [
      [near, far],
      [far, near],
    ] as const) {
      from
        .on('data', (bytes) => to.write(bytes))
        .on('close', () => to.destroy())
        .on('error', () => undefined);
      if (isFrozen) from.pause();
      sockets.push(from);
    }
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  onCleanUp(() => {
    for (const socket of sockets) socket.destroy();
    relay.close();
  });

  function setFrozen(frozen: boolean) {
    isFrozen = frozen;
    for (const socket of sockets) socket[frozen ? 'pause' : 'resume']();
  }
  return {
    url: Object.assign(new URL(databaseUrl), { port: (relay.address() as AddressInfo).port }).href,
    connections: () => sockets.length / 2,
    freeze: () => setFrozen(true),
    thaw: () => setFrozen(false),
  };
}
