/** An idempotency key. crypto.randomUUID is absent on plain http. */
export function randomKey(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join('-');
}
