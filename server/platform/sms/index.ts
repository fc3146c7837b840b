export { readSmsConfig, type SmsConfig } from './config';
export { createSmsSender } from './create-sender';
export { SmsFailure, type SmsSender } from './sender';
