export { collectMetrics } from './collect';
export { serveMetrics, serveWorkersMetrics } from './serve';
