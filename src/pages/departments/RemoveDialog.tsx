import type { Branch, Department, Removal } from '@contract/departments';
import { useRequest } from 'ahooks';
import { Alert, App, Form, Modal, Skeleton, Typography } from 'antd';
import { type ReactElement, useId, useState } from 'react';
import { LoadFailure } from '@/components/LoadFailure';
import { showFieldErrors } from '@/hooks/formFields';
import { useTranslate } from '@/locales/useTranslate';
import { api } from '@/services/api';
import { DepartmentSelect } from '@/widgets/DepartmentSelect';

type Values = Pick<Removal, 'moveTo'>;

export function RemoveDialog({ department, onClose }: { department: Department; onClose: () => void }): ReactElement {
  const t = useTranslate();
  const { message } = App.useApp();
  const [form] = Form.useForm<Values>();
  const formId = useId();
  const [failure, setFailure] = useState<string>();
  const params = { id: department.id };
  // Not live: a count that changed under the pointer would be confirmed unread. The server refuses an outdated one.
  const branch = useRequest(() => api('GET /departments/:id/branch', { params }), { onError: () => undefined });

  const removal = useRequest(
    ({ departments }: Branch, { moveTo }: Values) =>
      api('DELETE /departments/:id', { params, query: { version: department.version, departments, moveTo } }),
    {
      manual: true,
      onSuccess: (removed) => {
        message.success(t('departments.removed', removed));
        onClose();
      },
      onError: (error) => {
        setFailure(showFieldErrors(form, error));
        branch.refresh();
      },
    },
  );
  const counts = branch.error ? undefined : branch.data;

  return (
    <Modal
      open
      centered
      width={480}
      title={t('departments.remove.title', { name: department.name })}
      okText={t('departments.remove')}
      okButtonProps={{ danger: true, htmlType: 'submit', form: formId, disabled: !counts }}
      confirmLoading={removal.loading || branch.loading}
      onCancel={onClose}
    >
      <Form form={form} name={formId} layout="vertical" onFinish={(values) => counts && removal.run(counts, values)}>
        {branch.error && <LoadFailure error={branch.error} onRetry={branch.refresh} />}
        {!counts && !branch.error && <Skeleton active title={false} paragraph={{ rows: 2 }} />}
        {counts && failure && (
          <Form.Item>
            <Alert type="error" showIcon title={failure} />
          </Form.Item>
        )}
        {counts && (
          <Typography.Paragraph>
            {t('departments.remove.departments', { below: counts.departments - 1 })}
            <br />
            {t('departments.remove.people', counts)}
          </Typography.Paragraph>
        )}
        {Boolean(counts?.people) && (
          <Form.Item
            name="moveTo"
            label={t('departments.remove.moveTo')}
            extra={t('departments.remove.moveTo.hint')}
            rules={[{ required: true, message: t('departments.remove.moveTo.required') }]}
          >
            <DepartmentSelect autoFocus withoutBranch={department.id} allowClear={false} />
          </Form.Item>
        )}
      </Form>
    </Modal>
  );
}
