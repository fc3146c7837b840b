export { chainFor, loadOrganisation, type Organisation } from './chain';
export { paymentSearchText } from './drafts';
export { presentPayment } from './present';
export { streamPayments } from './queries';
export { openDesk, paymentHandlers } from './routes';
export { type PaymentRow, paymentEvents, payments, receipts } from './tables';
export { chargeOf } from './transitions';
