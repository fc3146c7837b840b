import { ProForm } from '@ant-design/pro-components';
import type { Department, Removal } from '@contract/departments';
import { useRequest } from 'ahooks';
import { App, Skeleton } from 'antd';
import type { ReactElement } from 'react';
import { LoadFailure } from '@/components/LoadFailure';
import { useTranslate } from '@/locales/useTranslate';
import { api } from '@/services/api';
import { ActionDialog } from '@/widgets/ActionDialog';
import { DepartmentSelect } from '@/widgets/DepartmentSelect';

export function RemoveDialog({ department, onClose }: { department: Department; onClose: () => void }): ReactElement {
  const t = useTranslate();
  const { message } = App.useApp();
  const params = { id: department.id };
  // Not live, so that nobody confirms a count they haven't read. The server refuses an outdated one.
  const branch = useRequest(() => api('GET /departments/:id/branch', { params }), { onError: () => undefined });
  const counts = branch.error ? undefined : branch.data;

  async function remove({ moveTo }: Pick<Removal, 'moveTo'>): Promise<void> {
    if (!counts) return;
    try {
      const query = { version: department.version, departments: counts.departments, moveTo };
      message.success(t('departments.removed', await api('DELETE /departments/:id', { params, query })));
      onClose();
    } catch (error) {
      branch.refresh();
      throw error;
    }
  }

  const effect = counts && (
    <span>
      {t('departments.remove.departments', { below: counts.departments - 1 })}
      <br />
      {t('departments.remove.people', counts)}
    </span>
  );
  const placeholder = branch.error ? (
    <LoadFailure error={branch.error} onRetry={branch.refresh} />
  ) : (
    <Skeleton active title={false} paragraph={{ rows: 2 }} />
  );

  return (
    <ActionDialog
      isDangerous
      title={t('departments.remove.title', { name: department.name })}
      okText={t('departments.remove')}
      isDisabled={!counts || branch.loading}
      context={effect ?? placeholder}
      act={remove}
      onClose={onClose}
    >
      {Boolean(counts?.people) && (
        <ProForm.Item
          name="moveTo"
          label={t('departments.remove.moveTo')}
          extra={t('departments.remove.moveTo.hint')}
          rules={[{ required: true, message: t('departments.remove.moveTo.required') }]}
        >
          <DepartmentSelect autoFocus withoutBranch={department.id} allowClear={false} />
        </ProForm.Item>
      )}
    </ActionDialog>
  );
}
