export { chainFor, loadOrganisation, type Organisation } from './chain';
export { paymentSearchText } from './drafts';
export { paymentHandlers } from './routes';
export { type PaymentRow, paymentEvents, payments, receipts } from './tables';
export { chargeOf } from './transitions';
