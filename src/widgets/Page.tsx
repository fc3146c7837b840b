import { ArrowLeftOutlined } from '@ant-design/icons';
import { PageContainer } from '@ant-design/pro-components';
import { Link, useRouteProps } from '@umijs/max';
import { type BreadcrumbProps, Button, Flex } from 'antd';
import { type MouseEvent, type ReactElement, type ReactNode, useEffect } from 'react';
import { type MessageKey, useTranslate } from '@/locales/useTranslate';
import { goBack, showSection } from '@/services/pages/openPages';
import styles from './Page.module.css';
import { recoverFocus } from './recoverFocus';

interface PageProps {
  title: ReactNode;
  description?: ReactNode;
  /** The page above this one, such as a record's list. The back button and the breadcrumb follow from it. */
  backTo?: string;
  actions?: ReactNode;
  children: ReactNode;
}

/** The layout's own breadcrumb knows only route names, so it would call every person's page "People". */
function useBreadcrumb(title: ReactNode, backTo: string | undefined): BreadcrumbProps {
  const t = useTranslate();
  const { path = '' } = useRouteProps() as { path?: string };
  const section = backTo?.split('/')[1];

  // The list's tab keeps its filters and its page.
  function followSection(event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    showSection(`/${section}`);
  }

  const parent = section ? (
    <Link to={`/${section}`} onClick={followSection}>
      {t(`menu.${section}` as MessageKey)}
    </Link>
  ) : (
    path.startsWith('/admin/') && t('menu.admin')
  );
  return { items: parent ? [{ title: parent }, { title }] : [] };
}

/** Pro's PageContainer, with a real heading that can take the focus and a back button in the reader's language. */
export function Page({ title, description, backTo, actions, children }: PageProps): ReactElement {
  const t = useTranslate();
  // The link or button that had the focus was removed with the previous page.
  useEffect(() => recoverFocus(), []);

  return (
    <PageContainer
      className={styles.page}
      breadcrumb={useBreadcrumb(title, backTo)}
      title={
        <Flex align="start" gap="small">
          {backTo && (
            <Button
              type="text"
              icon={<ArrowLeftOutlined />}
              aria-label={t('common.back')}
              onClick={() => goBack(backTo)}
            />
          )}
          <h1 tabIndex={-1}>{title}</h1>
        </Flex>
      }
      content={description}
      extra={
        actions && (
          <Flex wrap align="center" gap="small">
            {actions}
          </Flex>
        )
      }
    >
      <div className={styles.content}>{children}</div>
    </PageContainer>
  );
}
