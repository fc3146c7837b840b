import type { ApprovalRoute } from '@contract/approvals';
import { App, Button, Card, Form } from 'antd';
import type { ReactElement } from 'react';
import { useLeaveGuard } from '@/hooks/useLeaveGuard';
import { useRecordForm } from '@/hooks/useRecordForm';
import { useRoleName } from '@/hooks/useRoleName';
import { useTranslate } from '@/locales/useTranslate';
import { api } from '@/services/api';
import { useRouteText } from '@/widgets/approvals/useRouteText';
import { SaveOutcome } from '@/widgets/SaveOutcome';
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
    // The form's rule has seen to it that every step is finished.
    update: (_, { version, steps = [] }) =>
      api('PUT /approval-routes/:type', { params: { type }, body: { version, steps: toSteps(steps) ?? [] } }),
    onSaved: () => message.success(t('routes.saved')),
  });
  useLeaveGuard(editor.isDirty);
  const drafts = Form.useWatch('steps', editor.form);
  const isFinished = {
    validator: (_: unknown, steps: DraftStep[]) => (toSteps(steps) ? Promise.resolve() : Promise.reject()),
    message: t('routes.unfinished'),
  };

  return (
    <Card role="region" aria-label={title} title={title}>
      <div className={styles.route}>
        <Form {...editor.formProps} name={`route-${type}`} validateTrigger="onSubmit">
          <SaveOutcome editor={editor} fields={{ steps: { label: t('approvalRoutes.field.steps'), format } }} />
          <Form.Item name="steps" rules={[isFinished]} validateStatus="">
            <StepList type={type} />
          </Form.Item>
          <Button type="primary" htmlType="submit" loading={editor.isSaving}>
            {t('routes.save')}
          </Button>
        </Form>
        <RouteExample type={type} steps={drafts && toSteps(drafts)} />
      </div>
    </Card>
  );
}
