import { DownloadOutlined } from '@ant-design/icons';
import type { SpreadsheetFormat } from '@contract/choices';
import { Button, Flex, Form, Modal } from 'antd';
import dayjs from 'dayjs';
import { type ReactElement, useId, useState } from 'react';
import { ActionButton } from '@/components/ActionButton';
import { useTranslate } from '@/locales/useTranslate';
import { downloadExport } from '@/services/exports';
import { DayInput, dayFormat } from '@/widgets/DayInput';
import type { WeekAddress } from './week/useWeekAddress';

/** Either end may be open. */
type Period = Record<'from' | 'to', string | undefined>;

function whole(unit: 'month' | 'year', day: dayjs.Dayjs): Period {
  return { from: day.startOf(unit).format(dayFormat), to: day.endOf(unit).format(dayFormat) };
}

export function ExportHoursButton({ address: { personId, week, today } }: { address: WeekAddress }): ReactElement {
  const t = useTranslate();
  const id = useId();
  const [period, setPeriod] = useState<Period>();
  const close = (): void => setPeriod(undefined);
  const presets = [
    ['week', { from: week.start, to: week.end }],
    ['month', whole('month', dayjs(today))],
    ['lastMonth', whole('month', dayjs(today).subtract(1, 'month'))],
    ['year', whole('year', dayjs(today))],
  ] as const;

  function downloadAs(format: SpreadsheetFormat): Promise<void> {
    return downloadExport('GET /exports/hours', { ...period, personIds: personId, format }).then(close);
  }

  const footer = (['csv', 'xlsx'] as const).map((format) => (
    <ActionButton key={format} type={format === 'xlsx' ? 'primary' : 'default'} onClick={() => downloadAs(format)}>
      {t(`exports.format.${format}`)}
    </ActionButton>
  ));

  return (
    <>
      <Button icon={<DownloadOutlined aria-hidden />} onClick={() => setPeriod(presets[0][1])}>
        {t('exports.export')}
      </Button>
      {period && (
        <Modal open centered width={480} title={t('exports.hours.title')} footer={footer} onCancel={close}>
          <Form layout="vertical">
            <Form.Item>
              <Flex wrap gap="small">
                {presets.map(([name, preset]) => {
                  const isChosen = preset.from === period.from && preset.to === period.to;
                  return (
                    <Button
                      key={name}
                      size="small"
                      variant="filled"
                      color={isChosen ? 'primary' : 'default'}
                      aria-pressed={isChosen}
                      onClick={() => setPeriod(preset)}
                    >
                      {t(`exports.hours.${name}`)}
                    </Button>
                  );
                })}
              </Flex>
            </Form.Item>
            <Flex gap="middle">
              {(['from', 'to'] as const).map((end) => (
                <Form.Item key={end} label={t(`exports.hours.${end}`)} htmlFor={id + end} style={{ flex: 1 }}>
                  <DayInput
                    id={id + end}
                    placeholder={t('exports.hours.open')}
                    value={period[end]}
                    onChange={(day) => setPeriod({ ...period, [end]: day ?? undefined })}
                  />
                </Form.Item>
              ))}
            </Flex>
          </Form>
        </Modal>
      )}
    </>
  );
}
