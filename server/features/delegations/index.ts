export { hasDelegatedTo, isInForce } from './queries';
export { delegationHandlers } from './routes';
export { delegations } from './tables';
