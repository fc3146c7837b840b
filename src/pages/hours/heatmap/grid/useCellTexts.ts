import { bandOf, roundWithinBand } from '@contract/heatmap/bands';
import { viewLimits } from '@contract/heatmap/rows';
import { useMemo } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import type { Formats } from '../formats';
import { useFormats } from '../useFormats';

interface Reading {
  band?: number;
  text?: string;
  spoken: string;
}

export interface CellTexts {
  formats: Formats;
  read(minutes: number): Reading;
  /** What a screen reader says of a week's cell. */
  label(subject: string, week: number, spoken: string): string;
}

/** A screen has hundreds of cells but few different values, so each is worded once. */
export function useCellTexts(limits: readonly number[]): CellTexts {
  const t = useTranslate();
  const formats = useFormats();

  return useMemo(() => {
    const separator = t('common.listSeparator');
    const weeks = Array.from({ length: viewLimits.weeks }, (_, index) => t('heatmap.week', { week: index + 1 }));
    const readings = new Map<number, Reading>([[0, { spoken: t('heatmap.noHours') }]]);
    return {
      formats,
      label: (subject, week, spoken) => subject + separator + weeks[week] + separator + spoken,
      read(minutes) {
        const reading = readings.get(minutes) ?? {
          band: bandOf(minutes, limits),
          text: String(roundWithinBand(minutes, limits)),
          spoken: formats.spokenHours(roundWithinBand(minutes, limits) * 60),
        };
        readings.set(minutes, reading);
        return reading;
      },
    };
  }, [t, formats, limits]);
}
