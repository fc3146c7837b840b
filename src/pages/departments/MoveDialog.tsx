import { ProForm } from '@ant-design/pro-components';
import type { Department } from '@contract/departments';
import { useAccess } from '@umijs/max';
import { App } from 'antd';
import type { ReactElement } from 'react';
import { useRecordForm } from '@/hooks/useRecordForm';
import { useTranslate } from '@/locales/useTranslate';
import { api } from '@/services/api';
import { DepartmentName, DepartmentSelect } from '@/widgets/DepartmentSelect';
import { FormDialog } from '@/widgets/FormDialog';

interface MoveDialogProps {
  department: Department;
  onClose: (moved?: Department) => void;
}

export function MoveDialog({ department, onClose }: MoveDialogProps): ReactElement {
  const t = useTranslate();
  const { canAddTopDepartments } = useAccess();
  const { message } = App.useApp();
  const label = t('departments.field.parent');

  const editor = useRecordForm<Pick<Department, 'parentId'>, Department>({
    record: department,
    toValues: (record) => ({ parentId: record?.parentId ?? null }),
    update: async ({ id }, body) => {
      const moved = await api('PATCH /departments/:id', { params: { id }, body });
      message.success(t('departments.moved', { name: moved.name }));
      return moved;
    },
    onSaved: onClose,
  });

  return (
    <FormDialog
      title={t('departments.move.title', { name: department.name })}
      editor={editor}
      fields={{ parentId: { label, format: (id) => <DepartmentName id={id} /> } }}
      onClose={() => onClose()}
    >
      <ProForm.Item name="parentId" label={label} extra={t('departments.move.effect')}>
        <DepartmentSelect
          autoFocus
          withoutBranch={department.id}
          allowing="addChild"
          allowClear={canAddTopDepartments}
          placeholder={t('departments.topLevel')}
        />
      </ProForm.Item>
    </FormDialog>
  );
}
