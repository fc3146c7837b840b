import { registerType } from '../approvals';
import { linesGoing } from '../projects';
import { paymentApprovals } from './approval-type';
import { deleteLeaversDrafts } from './drafts';

registerType(paymentApprovals);
linesGoing.listen(deleteLeaversDrafts);

export { paymentSearchText } from './drafts';
export { streamPayments } from './list';
export { presentPayment } from './present';
export { paymentHandlers } from './routes';
export { type PaymentRow, payments, receipts } from './tables';
export { mergePaymentTotals } from './totals';
export { chargeOf } from './transitions';
export { paymentApprovals };
