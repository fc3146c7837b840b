import { ArrowLeftOutlined } from '@ant-design/icons';
import { history, useLocation } from '@umijs/max';
import { Button, Flex } from 'antd';
import type { ReactElement, ReactNode } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import styles from './Page.module.css';

interface PageProps {
  title: ReactNode;
  description?: ReactNode;
  /** The list that this page is one record of. */
  backTo?: string;
  actions?: ReactNode;
  children: ReactNode;
}

export function Page({ title, description, backTo, actions, children }: PageProps): ReactElement {
  const t = useTranslate();
  const cameFromInside = useLocation().key !== 'default';
  // Going back, where possible, finds the list with its page and filters.
  const goBack = (to: string): void => (cameFromInside ? history.back() : history.push(to));

  return (
    <div className={styles.page}>
      <Flex wrap align="center" gap="small">
        {backTo && (
          <Button
            type="text"
            icon={<ArrowLeftOutlined />}
            aria-label={t('common.back')}
            onClick={() => goBack(backTo)}
          />
        )}
        <div className={styles.heading}>
          <h1>{title}</h1>
          {description && <p>{description}</p>}
        </div>
        {actions}
      </Flex>
      {children}
    </div>
  );
}
