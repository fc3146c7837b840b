import type { RequestSummary } from '../../../contract/approvals';
import type { NoticeKind } from '../../../contract/choices';
import { notificationLimits } from '../../../contract/limits';
import type { Notification } from '../../../contract/notifications';
import type { Language } from '../../../locales/languages';
import { msg } from '../../../locales/message';
import type { Mail } from '../../platform/mail/mailer';
import { translate } from '../../platform/translate';

/** People type account numbers into a purpose too: ten digits or more, in groups or not, and an IBAN's letters. */
function withoutAccounts(text: string): string {
  return text.replace(/\b[A-Z]{2}\d{2}(?: ?[A-Z\d]){11,30}\b|\p{Nd}(?:[ -]?\p{Nd}){9,}/gu, '…');
}

/** The sentences fit the requester and somebody copied in alike. A comment or a reason may hold anything, and is left out. */
export function describe(
  { kind, authorName }: { kind: NoticeKind; authorName: string | null },
  request: RequestSummary | undefined,
  language: Language,
): Pick<Notification, 'text' | 'about' | 'link'> {
  const author = (request && authorName) ?? msg('notifications.hidden.author');
  const text = translate(language, msg(`notifications.kind.${kind}`, { author }));
  if (!request) return { text, about: translate(language, msg('notifications.hidden.request')), link: '/inbox' };
  const { requester, title, figure, link } = request;
  return { text, about: [withoutAccounts(title), figure, requester.name].join(' · '), link };
}

interface MailContext {
  company: string;
  siteUrl: string;
  language: Language;
}

export function composeMail(
  items: Notification[],
  { company, siteUrl, language }: MailContext,
): Pick<Mail, 'subject' | 'text'> {
  const { length } = items;
  const shown = items.slice(0, notificationLimits.linesPerMail);
  const more = length - shown.length;
  const several = translate(language, msg('notifications.mail.several', { count: length }));
  const rest = translate(language, msg('notifications.mail.more', { count: more, siteUrl }));
  const footer = translate(language, msg('notifications.mail.footer'));

  const [single] = length === 1 ? items : [];
  const paragraphs = shown.map(({ text, about, link }) => [text, about, siteUrl + link].join('\n'));
  return {
    subject: `[${company}] ${single ? `${single.text} · ${single.about}` : several}`,
    text: [...paragraphs, ...(more > 0 ? [rest] : []), `-- \n${footer}\n`].join('\n\n'),
  };
}

export function composeTestMail({ company, siteUrl, language }: MailContext): Pick<Mail, 'subject' | 'text'> {
  const subject = translate(language, msg('notifications.testMail.subject'));
  const text = translate(language, msg('notifications.testMail.text'));
  return { subject: `[${company}] ${subject}`, text: `${text}\n${siteUrl}/home\n` };
}
