export { usePaymentActions } from './usePaymentActions';
