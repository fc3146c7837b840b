import type { RequestSummary } from '../../../contract/approvals';
import type { NoticeKind } from '../../../contract/choices';
import { type Language, type Localized, words } from '../../../contract/language';
import { notificationLimits } from '../../../contract/limits';
import type { Notification } from '../../../contract/notifications';
import type { Mail } from '../../platform/mail/mailer';

/** They fit the requester and somebody who is copied in alike. A comment or a reason may hold anything, and is left out. */
const sentences: Record<NoticeKind, (author: string) => Localized> = {
  waiting: () => words('A request is waiting for you', '有一项申请等待您处理'),
  nudge: (author) => words(`${author} is asking for your decision`, `${author} 催您尽快处理`),
  reminder: () => words('A request is still waiting for you', '有一项申请仍在等待您处理'),
  stuck: () => words('A request has no approver, and needs reassigning', '有一项申请无人可审批，请改派'),
  copy: (author) => words(`${author} copied you in`, `${author} 抄送给您`),
  comment: (author) => words(`${author} commented`, `${author} 发表了评论`),
  approved: (author) => words(`Approved by ${author}`, `${author} 已批准`),
  returned: (author) => words(`Returned by ${author}`, `${author} 已退回`),
  refused: (author) => words(`Refused by ${author}`, `${author} 已拒绝`),
  paid: () => words('Paid', '已支付'),
  failed: () => words('The payment has failed', '支付失败'),
  cancelled: (author) => words(`Cancelled by ${author}`, `${author} 已作废`),
};

const hidden = {
  author: words('somebody', '他人'),
  request: words('A request that you can no longer open', '您已无法查看该申请'),
};

/** People type account numbers into a purpose too: ten digits or more, in groups or not, and an IBAN's letters. */
function withoutAccounts(text: string): string {
  return text.replace(/\b[A-Z]{2}\d{2}(?: ?[A-Z\d]){11,30}\b|\p{Nd}(?:[ -]?\p{Nd}){9,}/gu, '…');
}

export function describe(
  { kind, authorName }: { kind: NoticeKind; authorName: string | null },
  request: RequestSummary | undefined,
  language: Language,
): Pick<Notification, 'text' | 'about' | 'link'> {
  const text = sentences[kind]((request && authorName) ?? hidden.author[language])[language];
  if (!request) return { text, about: hidden.request[language], link: '/inbox' };
  const { requester, title, figure, link } = request;
  return { text, about: [withoutAccounts(title), figure, requester.name].join(' · '), link };
}

interface Letterhead {
  company: string;
  siteUrl: string;
  language: Language;
}

export function composeMail(
  items: Notification[],
  { company, siteUrl, language }: Letterhead,
): Pick<Mail, 'subject' | 'text'> {
  const { length } = items;
  const shown = items.slice(0, notificationLimits.linesPerMail);
  const more = length - shown.length;
  const several = words(`${length} notifications`, `${length} 条通知`);
  const rest = words(`And ${more} more: ${siteUrl}/inbox`, `另有 ${more} 条：${siteUrl}/inbox`);
  const footer = words(
    'To get this mail once a day, or not at all, open the bell in Backdesk.',
    '如需改为每日汇总或不再接收邮件，请在 Backdesk 中点击铃铛图标设置。',
  );

  const [single] = length === 1 ? items : [];
  const paragraphs = shown.map(({ text, about, link }) => [text, about, siteUrl + link].join('\n'));
  return {
    subject: `[${company}] ${single ? `${single.text} · ${single.about}` : several[language]}`,
    text: [...paragraphs, ...(more > 0 ? [rest[language]] : []), `-- \n${footer[language]}\n`].join('\n\n'),
  };
}

export function composeTestMail({ company, siteUrl, language }: Letterhead): Pick<Mail, 'subject' | 'text'> {
  const subject = words('Test mail', '测试邮件');
  const text = words(
    'Backdesk can send mail. This link should open it:',
    'Backdesk 已能发送邮件。以下链接应能打开系统：',
  );
  return { subject: `[${company}] ${subject[language]}`, text: `${text[language]}\n${siteUrl}/home\n` };
}
