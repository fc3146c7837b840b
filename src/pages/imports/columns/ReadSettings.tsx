import { dateOrders, durationUnits, textEncodings } from '@contract/choices';
import type { ImportPreview, ImportQuestion } from '@contract/imports';
import { importLimits } from '@contract/limits';
import { Alert, Button, Checkbox, Flex, InputNumber, Select } from 'antd';
import { type ReactElement, type ReactNode, useId } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { DayInput } from '@/widgets/DayInput';
import { type Setting, withSetting } from '../options';
import type { Draft } from '../useDraft';
import styles from './columns.module.css';

type ListedSetting = Exclude<Setting, 'headerRow' | 'firstDay'>;

const noHeader = 0;

interface ReadSettingsProps {
  draft: Draft;
  preview: ImportPreview;
}

/** The settings for reading the file, below any question that the server has about it. */
export function ReadSettings({ draft, preview: { layout, question } }: ReadSettingsProps): ReactElement {
  const t = useTranslate();
  const id = useId();
  const { options } = draft;
  const headerRow = options.headerRow ?? layout.headerRow;
  const choices = {
    sheet: layout.sheets.map((value) => ({ value, label: value })),
    encoding: textEncodings.map((value) => ({ value, label: t(`imports.encoding.${value}`) })),
    dateOrder: dateOrders.map((value) => ({ value, label: t(`imports.dateOrder.${value}`) })),
    durationUnit: durationUnits.map((value) => ({ value, label: t(`imports.durationUnit.${value}`) })),
    headerRow: [
      { value: layout.headerRow, label: t('imports.headerRow.is', { row: layout.headerRow }) },
      { value: noHeader, label: t('imports.headerRow.none') },
    ],
  };
  const set = (setting: Setting, value: string | number | undefined): void =>
    draft.change(withSetting(options, setting, value));

  function answers(about: ImportQuestion['about']): ReactNode {
    const isAnsweredBelow = about === 'columns' || about === 'statuses' || about === 'firstDay';
    return isAnsweredBelow ? t(`imports.question.${about}`) : buttons(about);
  }

  function buttons(setting: keyof typeof choices): ReactElement {
    function answer(value: string | number): void {
      set(setting, value);
      // Answering removes the question, and with it the focused button.
      document.getElementById(id + setting)?.focus();
    }
    return (
      <Flex wrap gap="small">
        {choices[setting].map(({ value, label }) => (
          <Button key={value} onClick={() => answer(value)}>
            {label}
          </Button>
        ))}
      </Flex>
    );
  }

  function select(setting: ListedSetting): ReactNode {
    const isAsked = question?.about === setting;
    const value = options[setting] ?? (isAsked ? null : layout[setting]);
    if (value === null && !isAsked) return null;
    return (
      <div>
        <label htmlFor={id + setting}>{t(`imports.option.${setting}`)}</label>
        <Select<string>
          id={id + setting}
          status={value === null ? 'warning' : undefined}
          options={choices[setting]}
          value={value}
          onChange={(chosen) => set(setting, chosen)}
        />
      </div>
    );
  }

  return (
    <>
      {question && <Alert showIcon type="warning" title={question.message} description={answers(question.about)} />}
      <div className={styles.settings}>
        {select('sheet')}
        {select('encoding')}
        <div>
          <label htmlFor={`${id}rowNumber`}>{t('imports.option.headerRow')}</label>
          <InputNumber
            id={`${id}rowNumber`}
            min={1}
            max={importLimits.rows}
            precision={0}
            value={headerRow === noHeader ? null : headerRow}
            onChange={(row) => row !== null && set('headerRow', Math.round(row))}
          />
          <Checkbox
            id={`${id}headerRow`}
            checked={headerRow === noHeader}
            onChange={({ target }) => set('headerRow', target.checked ? noHeader : undefined)}
          >
            {t('imports.headerRow.none')}
          </Checkbox>
        </div>
        {select('dateOrder')}
        {select('durationUnit')}
        {(question?.about === 'firstDay' || options.firstDay) && (
          <div>
            <label htmlFor={`${id}firstDay`}>{t('imports.option.firstDay')}</label>
            <DayInput
              id={`${id}firstDay`}
              value={options.firstDay}
              onChange={(day) => set('firstDay', day ?? undefined)}
            />
          </div>
        )}
      </div>
    </>
  );
}
