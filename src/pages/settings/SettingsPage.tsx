import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { Page } from '@/widgets/Page';
import { CompanyForm } from './CompanyForm';
import { ControlsForm } from './ControlsForm';
import { MailServer } from './MailServer';
import { RouteCards } from './routes/RouteCards';
import { SmsFailures } from './SmsFailures';
import { SmsGateway } from './SmsGateway';
import styles from './settings.module.css';

export default function SettingsPage(): ReactElement {
  const t = useTranslate();
  return (
    <Page title={t('menu.admin.settings')}>
      <div className={styles.cards}>
        <CompanyForm />
        <SmsGateway />
      </div>
      <ControlsForm />
      <RouteCards />
      <MailServer />
      <SmsFailures />
    </Page>
  );
}
