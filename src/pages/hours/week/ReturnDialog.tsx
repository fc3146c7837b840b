import type { Timesheet } from '@contract/hours';
import { App, Flex } from 'antd';
import { type ReactElement, useState } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { ApiError } from '@/services/ApiError';
import { openNextInInbox } from '@/services/inboxNavigation';
import { ActionDialog } from '@/widgets/ActionDialog';
import { CommentItem } from '@/widgets/approvals/CommentItem';
import { TwoLines } from '@/widgets/TwoLines';
import { useHoursText } from '@/widgets/useHoursText';
import { takeAction } from './takeAction';

interface ReturnDialogProps {
  timesheet: Timesheet;
  onClose(): void;
}

export function ReturnDialog({ timesheet, onClose }: ReturnDialogProps): ReactElement {
  const t = useTranslate();
  const text = useHoursText();
  const { message } = App.useApp();
  // Live updates are ignored, so that nobody returns a version they haven't seen. A conflict shows the new one.
  const [shown, setShown] = useState(timesheet);
  const { person, week, minutes } = shown;

  async function act({ comment }: { comment: string }): Promise<void> {
    try {
      await takeAction(shown, 'return', comment);
    } catch (failure) {
      if (failure instanceof ApiError && failure.is('stale')) setShown(failure.details.current as Timesheet);
      throw failure;
    }
    message.success(t('hours.return.done', { week: text.timesheet(shown) }));
    onClose();
    await openNextInInbox();
  }

  const summary = (
    <Flex gap="middle" justify="space-between">
      <TwoLines text={person.name} details={`${text.week(week)} · ${text.dates(week)}`} />
      <strong style={{ whiteSpace: 'nowrap' }}>{text.hours(minutes)}</strong>
    </Flex>
  );
  return (
    <ActionDialog
      title={t('hours.return.title')}
      okText={t('hours.return')}
      context={summary}
      act={act}
      onClose={onClose}
    >
      <CommentItem isReason />
    </ActionDialog>
  );
}
