/** A mainland number as people there write it; any other stays in its international form. */
export function formatMobile(mobile: string): string {
  return mobile.replace(/^\+86(\d{3})(\d{4})(\d{4})$/, '$1 $2 $3');
}
