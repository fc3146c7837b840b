import type { Timesheet } from '@contract/hours';
import { App } from 'antd';
import { type ReactNode, useState } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { useHoursText } from '@/widgets/useHoursText';
import { ReturnDialog } from './ReturnDialog';
import { takeAction } from './takeAction';

export interface Decisions {
  approve(timesheet: Timesheet): Promise<void>;
  askToReturn(timesheet: Timesheet): void;
  dialog: ReactNode;
}

export function useDecisions(): Decisions {
  const t = useTranslate();
  const text = useHoursText();
  const { message } = App.useApp();
  const [returning, setReturning] = useState<Timesheet>();

  return {
    async approve(timesheet) {
      await takeAction(timesheet, 'approve');
      message.success(t('hours.approve.done', { week: text.timesheet(timesheet) }));
    },
    askToReturn: setReturning,
    dialog: returning && <ReturnDialog timesheet={returning} onClose={() => setReturning(undefined)} />,
  };
}
