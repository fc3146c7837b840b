import { ProForm } from '@ant-design/pro-components';
import { approvalTypes } from '@contract/choices';
import type { DelegationFields } from '@contract/delegations';
import { todayIn } from '@contract/weeks';
import { Checkbox } from 'antd';
import type { ReactElement } from 'react';
import { useMe } from '@/hooks/useMe';
import { useRecordForm } from '@/hooks/useRecordForm';
import { useTranslate } from '@/locales/useTranslate';
import { api } from '@/services/api';
import { DayInput } from '@/widgets/DayInput';
import { FormDialog } from '@/widgets/FormDialog';
import { PersonSelect } from '@/widgets/PersonSelect';

export function DelegationDialog({ onClose }: { onClose: () => void }): ReactElement {
  const t = useTranslate();
  const today = todayIn(useMe().company.timeZone);
  // A delegation is never edited, so it stays at its first version and has nothing to update.
  const editor = useRecordForm<Partial<DelegationFields>, { version: number }>({
    toValues: () => ({ startsOn: today, types: [...approvalTypes] }),
    async create(values, idempotencyKey) {
      // The form's rules have required every field.
      await api('POST /delegations', { body: values as DelegationFields, idempotencyKey });
      return { version: 1 };
    },
    update: async (unchangeable) => unchangeable,
    onSaved: onClose,
  });
  const fields = {
    delegateId: { label: t('delegations.field.delegate') },
    types: { label: t('delegations.field.types') },
    startsOn: { label: t('delegations.field.startsOn') },
    endsOn: { label: t('delegations.field.endsOn') },
  };

  return (
    <FormDialog title={t('delegations.add')} editor={editor} fields={fields} onClose={onClose}>
      <ProForm.Item
        name="delegateId"
        label={fields.delegateId.label}
        rules={[{ required: true, message: t('delegations.delegate.required') }]}
      >
        <PersonSelect />
      </ProForm.Item>
      <ProForm.Item
        name="types"
        label={fields.types.label}
        rules={[{ type: 'array', min: 1, message: t('delegations.types.required') }]}
      >
        <Checkbox.Group
          aria-label={fields.types.label}
          options={approvalTypes.map((value) => ({ value, label: t(`approvals.type.${value}`) }))}
        />
      </ProForm.Item>
      {(['startsOn', 'endsOn'] as const).map((name) => (
        <ProForm.Item
          key={name}
          name={name}
          label={fields[name].label}
          rules={[{ required: true, message: t('delegations.day.required') }]}
        >
          <DayInput />
        </ProForm.Item>
      ))}
    </FormDialog>
  );
}
