/** Groups the digits of a mainland Chinese number. Any other number stays in its international form. */
export function formatMobile(mobile: string): string {
  return mobile.replace(/^\+86(\d{3})(\d{4})(\d{4})$/, '$1 $2 $3');
}
