import { textLimits } from '@contract/limits';
import { Input } from 'antd';
import { type ReactElement, useState } from 'react';
import { ActionButton } from '@/components/ActionButton';
import { useLeaveGuard } from '@/hooks/useLeaveGuard';
import { useTranslate } from '@/locales/useTranslate';
import { api } from '@/services/api';
import { randomKey } from '@/services/randomKey';
import styles from './detail.module.css';

const blank = { comment: '', idempotencyKey: '' };

export function CommentForm({ id }: { id: number }): ReactElement {
  const t = useTranslate();
  const [draft, setDraft] = useState(blank);
  const { comment, idempotencyKey } = draft;
  const isBlank = comment.trim() === '';
  useLeaveGuard(() => !isBlank);

  async function send(): Promise<void> {
    await api('POST /payments/:id/comments', { params: { id }, body: { comment }, idempotencyKey });
    setDraft((now) => (now === draft ? blank : now));
  }

  return (
    <div className={styles.commentForm}>
      <Input.TextArea
        aria-label={t('payments.comment.write')}
        placeholder={t('payments.comment.write')}
        autoSize={{ minRows: 2, maxRows: 8 }}
        maxLength={textLimits.comment}
        value={comment}
        onChange={({ target }) => setDraft({ comment: target.value, idempotencyKey: randomKey() })}
      />
      <ActionButton disabledReason={isBlank ? t('payments.comment.blank') : undefined} onClick={send}>
        {t('payments.comment.send')}
      </ActionButton>
    </div>
  );
}
