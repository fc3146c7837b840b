import { ArrowLeftOutlined } from '@ant-design/icons';
import { history } from '@umijs/max';
import { Button, Flex } from 'antd';
import { type ReactElement, type ReactNode, useEffect } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import styles from './Page.module.css';
import { recoverFocus } from './recoverFocus';

interface PageProps {
  title: ReactNode;
  description?: ReactNode;
  /** The list that this page is one record of. */
  backTo?: string;
  actions?: ReactNode;
  children: ReactNode;
}

/** Going back, where possible, finds the list with its page and filters. */
function goBack(list: string): void {
  // The router numbers its entries. A redirect, such as the one after signing in, adds none.
  const cameFromInside = window.history.state?.idx > 0;
  if (cameFromInside) history.back();
  else history.push(list);
}

export function Page({ title, description, backTo, actions, children }: PageProps): ReactElement {
  const t = useTranslate();
  // The link or button that led here went with its page.
  useEffect(() => recoverFocus(), []);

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
          <h1 tabIndex={-1}>{title}</h1>
          {description && <p>{description}</p>}
        </div>
        {actions}
      </Flex>
      {children}
    </div>
  );
}
