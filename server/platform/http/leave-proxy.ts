import type { Server } from 'node:http';
import { setImmediate as nextTurn } from 'node:timers/promises';

/** Longer than the `keepalive_timeout` of config/nginx.conf. */
const lingerMilliseconds = 2000;

const lull = { turnMilliseconds: 0.2, patienceMilliseconds: 1000 };

/** `server.close()` hangs up on idle connections, though the proxy may be sending on one at that instant. */
function letProxyHangUpFirst(server: Server): void {
  const closeIdle = server.closeIdleConnections.bind(server);
  let timer: NodeJS.Timeout | undefined;
  server.closeIdleConnections = (): void => {
    clearTimeout(timer);
    timer = setTimeout(closeIdle, lingerMilliseconds).unref();
  };
}

/** Closing the port resets the connections that wait to be accepted. After a turn with nothing to do, none does. */
async function untilLull(server: Server): Promise<void> {
  const deadline = performance.now() + lull.patienceMilliseconds;
  let accepted = 0;
  server.on('connection', () => accepted++);

  await nextTurn();
  while (performance.now() < deadline) {
    const before = { accepted, time: performance.now() };
    await nextTurn();
    if (accepted === before.accepted && performance.now() - before.time < lull.turnMilliseconds) return;
  }
}

/**
 * Stops listening without failing a request. A proxy that is refused a connection tries another server, but it can't
 * repeat a write whose connection breaks, as that may have been made.
 */
export async function leaveProxy(server: Server): Promise<void> {
  letProxyHangUpFirst(server);
  await untilLull(server);
  server.close();
}
