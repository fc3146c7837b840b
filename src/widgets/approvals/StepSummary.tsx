import type { WaitingStep } from '@contract/approvals';
import { Link } from '@umijs/max';
import { Tag } from 'antd';
import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import type { InboxPlace } from '@/services/inboxNavigation';
import { TwoLines } from '../TwoLines';
import { WarningFlag } from '../WarningFlag';
import styles from './approvals.module.css';

interface StepSummaryProps {
  step: WaitingStep;
  /** Makes the title a link. With a position in the inbox, deciding on that page opens the next step. */
  link?: { inbox?: InboxPlace };
  /** In a table, requester and figure have columns of their own. */
  isCell?: boolean;
}

/** Summarises an open approval step, for any type of request. */
export function StepSummary({ step, link, isCell }: StepSummaryProps): ReactElement {
  const t = useTranslate();
  const { title, details, figure, requester, warnings, onBehalfOf, isResubmitted } = step;
  return (
    <div className={styles.step}>
      <TwoLines
        text={title}
        mark={<WarningFlag warnings={warnings} />}
        details={isCell ? details : `${requester.name} · ${details}`}
      >
        {link && (
          <Link to={step.link} state={link}>
            {title}
          </Link>
        )}
      </TwoLines>
      {!isCell && <strong>{figure}</strong>}
      <div className={styles.tags}>
        {isResubmitted && <Tag>{t('inbox.resubmitted')}</Tag>}
        {onBehalfOf && <Tag>{t('inbox.onBehalf', { name: onBehalfOf.name })}</Tag>}
      </div>
    </div>
  );
}
