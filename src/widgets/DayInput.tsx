import { DatePicker, type DatePickerProps } from 'antd';
import dayjs from 'dayjs';
import type { ReactElement } from 'react';

export const dayFormat = 'YYYY-MM-DD';

interface DayInputProps extends Pick<DatePickerProps, 'id' | 'placeholder' | 'disabled'> {
  value?: string | null;
  onChange?: (day: string | null) => void;
}

/** A date picker whose value is a day such as `2026-03-15`, which no time zone can shift. */
export function DayInput({ value, onChange, ...pickerProps }: DayInputProps): ReactElement {
  return (
    <DatePicker
      {...pickerProps}
      style={{ width: '100%' }}
      format={[dayFormat, 'YYYY-M-D', 'YYYY/M/D', 'YYYY/MM/DD', 'YYYYMMDD']}
      value={value ? dayjs(value) : null}
      onChange={(date) => onChange?.(date?.format(dayFormat) ?? null)}
    />
  );
}
