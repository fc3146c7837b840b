/** Amounts come from the contract or from PostgreSQL, and so have exactly two decimals. */
export function toCents(amount: string): bigint {
  return BigInt(amount.replace('.', ''));
}

/** For a message: 1,234.50. */
export function formatAmount(amount: string): string {
  return amount.replace(/\B(?=(\d{3})+\.)/g, ',');
}
