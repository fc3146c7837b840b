export { createAuthenticator } from './authenticate';
export { issueCodeByCommand } from './codes';
export { CodeDelivery } from './delivery';
export { forgetExpiredSignIns } from './housekeeping';
export { createAuthHandlers } from './routes';
export { createCodeSender } from './sender';
export { sendTestMessage } from './test-message';
