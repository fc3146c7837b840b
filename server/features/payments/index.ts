import { registerType } from '../approvals';
import { linesGoing } from '../projects';
import { paymentApprovals } from './approval-type';
import { deleteLeaversDrafts } from './drafts';

registerType(paymentApprovals);
linesGoing.listen(deleteLeaversDrafts);

export { paymentSearchText } from './drafts';
export { presentPayment } from './present';
export { streamPayments } from './queries';
export { paymentHandlers } from './routes';
export { type PaymentRow, payments, receipts } from './tables';
export { chargeOf } from './transitions';
export { paymentApprovals };
