export { chainFor, loadOrganisation } from './chain';
export { paymentSearchText } from './drafts';
export { paymentHandlers } from './routes';
export { paymentEvents, payments, receipts } from './tables';
export { chargeOf } from './transitions';
