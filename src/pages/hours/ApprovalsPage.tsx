import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { Page } from '@/widgets/Page';

export default function ApprovalsPage(): ReactElement {
  const t = useTranslate();
  return <Page title={t('menu.hoursApproval')}>{null}</Page>;
}
