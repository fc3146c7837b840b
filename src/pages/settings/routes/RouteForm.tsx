import { ProForm } from '@ant-design/pro-components';
import type { ApprovalRoute } from '@contract/approvals';
import { App, Card, Form } from 'antd';
import type { ReactElement } from 'react';
import { useRecordForm } from '@/hooks/useRecordForm';
import { useRoleName } from '@/hooks/useRoleName';
import { useTranslate } from '@/locales/useTranslate';
import { api } from '@/services/api';
import { useRouteText } from '@/widgets/approvals/useRouteText';
import { PageForm } from '@/widgets/PageForm';
import { type DraftStep, toDrafts, toSteps } from './drafts';
import { RouteExample } from './RouteExample';
import styles from './routes.module.css';
import { StepList } from './StepList';

export function RouteForm({ route }: { route: ApprovalRoute }): ReactElement {
  const t = useTranslate();
  const { message } = App.useApp();
  const roleName = useRoleName();
  const format = useRouteText();
  const { type } = route;
  const title = t('routes.title', { type: t(`approvals.type.${type}`) });

  const editor = useRecordForm<{ steps: DraftStep[] }, ApprovalRoute>({
    record: route,
    toValues: (saved = route) => ({ steps: toDrafts(saved, roleName) }),
    // The form's rule has checked that every step is complete.
    update: (_, { version, steps = [] }) =>
      api('PUT /approval-routes/:type', { params: { type }, body: { version, steps: toSteps(steps) ?? [] } }),
    onSaved: () => message.success(t('routes.saved')),
  });
  const drafts = Form.useWatch('steps', editor.form);
  const isFinished = {
    validator: (_: unknown, steps: DraftStep[]) => (toSteps(steps) ? Promise.resolve() : Promise.reject()),
    message: t('routes.unfinished'),
  };

  return (
    <Card role="region" aria-label={title} title={title}>
      <div className={styles.route}>
        <PageForm
          name={`route-${type}`}
          editor={editor}
          fields={{ steps: { label: t('approvalRoutes.field.steps'), format } }}
          validateTrigger="onSubmit"
          saveText={t('routes.save')}
        >
          <ProForm.Item name="steps" rules={[isFinished]} validateStatus="">
            <StepList type={type} />
          </ProForm.Item>
        </PageForm>
        <RouteExample type={type} steps={drafts && toSteps(drafts)} />
      </div>
    </Card>
  );
}
