import { ProForm } from '@ant-design/pro-components';
import { projectLimits, textLimits } from '@contract/limits';
import type { Settings } from '@contract/settings';
import { currentZoneName, formerZoneName } from '@contract/time-zones';
import { useIntl } from '@umijs/max';
import { App, Card, Select } from 'antd';
import { type ReactElement, useMemo } from 'react';
import { useMe } from '@/hooks/useMe';
import { useRecordForm } from '@/hooks/useRecordForm';
import { useTranslate } from '@/locales/useTranslate';
import { api } from '@/services/api';
import { PageForm } from '@/widgets/PageForm';
import { ProFormSelect, ProFormText } from '@/widgets/proFields';
import type { FieldDescriptions } from '@/widgets/SaveOutcome';
import { areRising, LimitsInput } from './LimitsInput';
import styles from './settings.module.css';

type Values = Omit<Settings, 'version' | 'strictControls' | 'reminderDays'>;

const timeZones = [...new Set(['UTC', ...Intl.supportedValuesOf('timeZone').map(currentZoneName).sort()])].map(
  (value) => ({ value, label: value }),
);

/** People type a city as it is written, with spaces, and some by its former name. */
function matchesZone(search: string, { value } = { value: '' }): boolean {
  const typed = search.trim().toLowerCase().replaceAll(' ', '_');
  return [value, formerZoneName(value)].some((name) => name.toLowerCase().includes(typed));
}

function currenciesIn(locale: string): { value: string; label: string }[] {
  const names = new Intl.DisplayNames(locale, { type: 'currency' });
  return Intl.supportedValuesOf('currency').map((value) => ({ value, label: `${value} · ${names.of(value)}` }));
}

export function CompanyForm(): ReactElement {
  const t = useTranslate();
  const { company } = useMe();
  const { message } = App.useApp();
  const { locale } = useIntl();
  const currencies = useMemo(() => currenciesIn(locale), [locale]);

  const editor = useRecordForm<Values, Settings>({
    record: company,
    toValues: ({ version: _version, strictControls: _strict, reminderDays: _days, ...values } = company) => values,
    update: (_, body) => api('PATCH /settings', { body }),
    onSaved: () => message.success(t('settings.saved')),
  });

  const fields: FieldDescriptions<Values> = {
    name: { label: t('settings.field.name') },
    timeZone: { label: t('settings.field.timeZone') },
    heatmapLimits: {
      label: t('settings.field.heatmapLimits'),
      format: (limits) => limits.join(t('common.listSeparator')),
    },
    currency: { label: t('settings.field.currency') },
    projectCodePrefix: { label: t('settings.field.projectCodePrefix') },
  };

  return (
    <Card title={t('settings.company')}>
      <PageForm name="company" editor={editor} fields={fields} requiredMark={false}>
        <div className={styles.fields}>
          <ProFormText
            name="name"
            label={fields.name.label}
            rules={[{ required: true, whitespace: true, message: t('settings.name.required') }]}
            fieldProps={{ maxLength: textLimits.name }}
          />
          <ProForm.Item name="timeZone" label={fields.timeZone.label} extra={t('settings.timeZone.hint')}>
            <Select showSearch={{ filterOption: matchesZone }} options={timeZones} />
          </ProForm.Item>
          <ProFormSelect
            showSearch
            name="currency"
            label={fields.currency.label}
            extra={t('settings.currency.hint')}
            options={currencies}
          />
          <ProFormText
            name="projectCodePrefix"
            label={fields.projectCodePrefix.label}
            extra={t('settings.projectCodePrefix.hint')}
            fieldProps={{ maxLength: projectLimits.prefixLength }}
          />
          <ProForm.Item
            name="heatmapLimits"
            className={styles.wide}
            label={fields.heatmapLimits.label}
            extra={t('settings.heatmapLimits.hint')}
            rules={[
              {
                validator: (_: unknown, limits: Values['heatmapLimits']) =>
                  areRising(limits) ? Promise.resolve() : Promise.reject(),
                message: t('settings.heatmapLimits.rising'),
              },
            ]}
          >
            <LimitsInput />
          </ProForm.Item>
        </div>
      </PageForm>
    </Card>
  );
}
