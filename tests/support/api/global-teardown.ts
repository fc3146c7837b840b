export default function stopTestPostgres() {
  return globalThis.stopTestPostgres();
}
