import { StepsForm } from '@ant-design/pro-components';
import { useIntl } from '@umijs/max';
import type { StepsProps } from 'antd';
import { type ReactElement, type ReactNode, useEffect, useRef } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import styles from './imports.module.css';
import { type Step, steps } from './useImportAddress';

interface StepCardProps {
  step: Step;
  status?: StepsProps['status'];
  icon?: ReactNode;
  title: string;
  hint?: ReactNode;
  footer?: ReactNode;
  children: ReactNode;
}

/** The wizard at one step. The address and the import's state decide which, so that a reload returns to it. */
export function StepCard({ step, status, icon, title, hint, footer, children }: StepCardProps): ReactElement {
  const t = useTranslate();
  const { locale } = useIntl();
  const heading = useRef<HTMLHeadingElement>(null);
  const hasOpened = useRef(false);
  // The button that led here is gone, so the title takes the focus.
  useEffect(() => {
    // Effects run again whenever the page's tab is shown.
    if (hasOpened.current) return;
    hasOpened.current = true;
    window.scrollTo(0, 0);
    heading.current?.focus({ preventScroll: true });
  }, []);

  return (
    <div className={styles.card}>
      <StepsForm
        // It reads the steps' titles only once.
        key={locale}
        current={steps.indexOf(step)}
        stepsProps={{ size: 'small', responsive: false, titlePlacement: 'vertical', className: styles.steps, status }}
        containerStyle={{ width: '100%', minWidth: 0 }}
        formProps={{ autoFocusFirstInput: false }}
        submitter={{ render: () => footer }}
        stepsFormRender={(form, buttons) => (
          <>
            {form}
            {buttons && <div className={styles.footer}>{buttons}</div>}
          </>
        )}
      >
        {steps.map((name) => (
          <StepsForm.StepForm key={name} name={name} title={t(`imports.step.${name}`)}>
            {name === step && (
              <div className={styles.step}>
                <div>
                  <h2 ref={heading} tabIndex={-1}>
                    {icon}
                    {title}
                  </h2>
                  {hint && <p className={styles.hint}>{hint}</p>}
                </div>
                {children}
              </div>
            )}
          </StepsForm.StepForm>
        ))}
      </StepsForm>
    </div>
  );
}
