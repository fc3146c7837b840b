import type { Timesheet } from '@contract/hours';
import { textLimits } from '@contract/limits';
import { useLockFn, useRequest } from 'ahooks';
import { Alert, App, Flex, Form, Input, Modal } from 'antd';
import { type ReactElement, useId, useState } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { ApiError } from '@/services/ApiError';
import { DialogFocus } from '@/widgets/DialogFocus';
import { useHoursText } from '@/widgets/useHoursText';
import { takeAction } from './takeAction';
import { WeekSummary } from './WeekSummary';

interface ReturnDialogProps {
  timesheet: Timesheet;
  onClose(): void;
}

export function ReturnDialog({ timesheet, onClose }: ReturnDialogProps): ReactElement {
  const t = useTranslate();
  const text = useHoursText();
  const formId = useId();
  const { message } = App.useApp();
  // It moves on only after a stale try, so that nothing is decided unseen and the reason needn't be typed again.
  const [shown, setShown] = useState(timesheet);
  const { runAsync, loading, error } = useRequest((comment: string) => takeAction(shown, 'return', comment), {
    manual: true,
    onSuccess() {
      message.success(t('hours.return.done', { week: text.timesheet(timesheet) }));
      onClose();
    },
    onError(failure) {
      if (failure instanceof ApiError && failure.is('stale')) setShown(failure.details.current as Timesheet);
    },
  });
  // A failure shows through `error`.
  const submit = useLockFn(({ comment }: { comment: string }) => runAsync(comment).catch(() => undefined));

  return (
    <Modal
      open
      centered
      width={480}
      title={t('hours.return.title')}
      mask={{ closable: false }}
      okText={t('hours.return')}
      okButtonProps={{ htmlType: 'submit', form: formId }}
      confirmLoading={loading}
      onCancel={onClose}
    >
      <Flex vertical gap="middle">
        <WeekSummary timesheet={shown} />
        {error && <Alert showIcon type="error" title={error.message} />}
        <DialogFocus>
          <Form name={formId} layout="vertical" onFinish={submit}>
            <Form.Item
              name="comment"
              label={t('hours.reason')}
              rules={[{ required: true, whitespace: true, message: t('hours.reason.required') }]}
            >
              <Input.TextArea rows={3} maxLength={textLimits.comment} />
            </Form.Item>
          </Form>
        </DialogFocus>
      </Flex>
    </Modal>
  );
}
