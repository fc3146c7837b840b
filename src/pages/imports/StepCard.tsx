import { Steps } from 'antd';
import { type ReactElement, type ReactNode, useEffect, useRef } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import styles from './imports.module.css';
import { type Step, steps } from './useImportAddress';

interface StepCardProps {
  step: Step;
  hasFailed?: boolean;
  isFinished?: boolean;
  icon?: ReactNode;
  title: string;
  hint?: ReactNode;
  footer?: ReactNode;
  children: ReactNode;
}

export function StepCard({
  step,
  hasFailed,
  isFinished,
  icon,
  title,
  hint,
  footer,
  children,
}: StepCardProps): ReactElement {
  const t = useTranslate();
  const heading = useRef<HTMLHeadingElement>(null);
  // The button that led here is gone, so keyboard and screen reader go on from the title.
  useEffect(() => {
    window.scrollTo(0, 0);
    heading.current?.focus({ preventScroll: true });
  }, []);

  return (
    <div className={styles.card}>
      <Steps
        size="small"
        responsive={false}
        titlePlacement="vertical"
        className={styles.steps}
        current={isFinished ? steps.length : steps.indexOf(step)}
        status={hasFailed ? 'error' : 'process'}
        items={steps.map((name) => ({ title: t(`imports.step.${name}`) }))}
      />
      <div>
        <h2 ref={heading} tabIndex={-1}>
          {icon}
          {title}
        </h2>
        {hint && <p className={styles.hint}>{hint}</p>}
      </div>
      {children}
      {footer && <div className={styles.footer}>{footer}</div>}
    </div>
  );
}
