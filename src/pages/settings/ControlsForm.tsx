import { approvalLimits } from '@contract/limits';
import type { Settings } from '@contract/settings';
import { App, Card } from 'antd';
import type { ReactElement } from 'react';
import { useMe } from '@/hooks/useMe';
import { useRecordForm } from '@/hooks/useRecordForm';
import { useTranslate } from '@/locales/useTranslate';
import { api } from '@/services/api';
import { PageForm } from '@/widgets/PageForm';
import { ProFormDigit, ProFormSwitch } from '@/widgets/proFields';
import type { FieldDescriptions } from '@/widgets/SaveOutcome';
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
      <PageForm
        name="controls"
        editor={editor}
        fields={fields}
        requiredMark={false}
        saveText={t('settings.controls.save')}
      >
        <ProFormSwitch name="strictControls" label={fields.strictControls.label} extra={explanation} />
        <ProFormDigit
          name="reminderDays"
          label={fields.reminderDays.label}
          extra={t('settings.reminderDays.hint')}
          rules={[{ required: true, type: 'integer', min: 0, max, message: t('settings.reminderDays.range', { max }) }]}
          width="xs"
          // The rule reports a negative number, which Pro's own minimum would silently turn into 0.
          fieldProps={{ inputMode: 'numeric', min: Number.MIN_SAFE_INTEGER }}
        />
      </PageForm>
    </Card>
  );
}
