import { noticeRaised, stepSettled } from '../approvals';
import { addNotifications, settleTasks } from './changes';

noticeRaised.listen(addNotifications);
stepSettled.listen(settleTasks);

export { forgetOldNotifications } from './changes';
export { deliverMail, dropUnsentMail, mailQueue, queueDueMail } from './delivery';
export { rememberLanguage } from './preferences';
export { createNotificationHandlers } from './routes';
