import { approvalLimits } from '@contract/limits';
import type { Settings } from '@contract/settings';
import { App, Button, Card, Form, InputNumber, Switch } from 'antd';
import type { ReactElement } from 'react';
import { useMe } from '@/hooks/useMe';
import { useRecordForm } from '@/hooks/useRecordForm';
import { useTranslate } from '@/locales/useTranslate';
import { api } from '@/services/api';
import { type FieldDescriptions, SaveOutcome } from '@/widgets/SaveOutcome';
import styles from './settings.module.css';

type Values = Pick<Settings, 'strictControls' | 'reminderDays'>;

const rules = ['pay', 'reverse', 'budget', 'department', 'chain'] as const;

export function ControlsForm(): ReactElement {
  const t = useTranslate();
  const { company } = useMe();
  const { message } = App.useApp();
  const max = approvalLimits.reminderDays;

  const editor = useRecordForm<Values, Settings>({
    record: company,
    toValues: ({ strictControls, reminderDays } = company) => ({ strictControls, reminderDays }),
    update: (_, body) => api('PATCH /settings', { body }),
    onSaved: () => message.success(t('settings.saved')),
  });
  const fields: FieldDescriptions<Values> = {
    strictControls: { label: t('settings.field.strictControls'), format: (isOn) => t(`audit.value.${isOn}`) },
    reminderDays: { label: t('settings.field.reminderDays') },
  };
  const explanation = (
    <div className={styles.explanation}>
      {t('settings.strict.on')}
      <ul>
        {rules.map((rule) => (
          <li key={rule}>{t(`settings.strict.${rule}`)}</li>
        ))}
      </ul>
      {t('settings.strict.off')}
    </div>
  );

  return (
    <Card title={t('settings.controls')}>
      <Form {...editor.formProps} name="controls" layout="vertical" requiredMark={false}>
        <SaveOutcome editor={editor} fields={fields} />
        <Form.Item name="strictControls" label={fields.strictControls.label} extra={explanation}>
          <Switch />
        </Form.Item>
        <Form.Item
          name="reminderDays"
          label={fields.reminderDays.label}
          extra={t('settings.reminderDays.hint')}
          rules={[{ required: true, type: 'integer', min: 0, max, message: t('settings.reminderDays.range', { max }) }]}
        >
          <InputNumber inputMode="numeric" />
        </Form.Item>
        <Button type="primary" htmlType="submit" loading={editor.isSaving}>
          {t('settings.controls.save')}
        </Button>
      </Form>
    </Card>
  );
}
