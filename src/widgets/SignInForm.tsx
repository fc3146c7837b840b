import { LockOutlined, MobileOutlined } from '@ant-design/icons';
import { ProFormCaptcha } from '@ant-design/pro-components';
import { useCountDown, useLockFn } from 'ahooks';
import { Alert, Button, Form, type FormInstance, Input } from 'antd';
import { type ReactElement, useState } from 'react';
import { showFieldErrors } from '@/hooks/formFields';
import { useLogin } from '@/hooks/useLogin';
import { useTranslate } from '@/locales/useTranslate';

export interface Credentials {
  mobile: string;
  code: string;
}

interface SignInFormProps {
  /** The number to start with. */
  mobile?: string;
  form?: FormInstance<Credentials>;
}

/** Gives the same result for a mainland number with or without its country code. */
function digitsOf(mobile = ''): string {
  return mobile.normalize('NFKC').replace(/^\s*\+86|\D/g, '');
}

export function SignInForm({ mobile: knownMobile, form: givenForm }: SignInFormProps): ReactElement {
  const t = useTranslate();
  const [form] = Form.useForm(givenForm);
  const { sent, sendCode, login } = useLogin();
  const [initialValues] = useState({ mobile: sent?.mobile ?? knownMobile });
  const [error, setError] = useState<string>();
  const [isSigningIn, setSigningIn] = useState(false);

  // The countdown is per number, so correcting a mistyped number enables the button again.
  const typedMobile = Form.useWatch('mobile', form) ?? initialValues.mobile;
  const wasSentHere = sent !== null && digitsOf(sent.mobile) === digitsOf(typedMobile);
  const [millisecondsLeft] = useCountDown({ targetDate: wasSentHere ? sent.resendAt : undefined });
  const seconds = Math.ceil(millisecondsLeft / 1000);

  const requestCode = useLockFn(async () => {
    const values = await form.validateFields(['mobile']).catch(() => undefined);
    if (!values) return;
    setError(undefined);
    await sendCode(values.mobile).then(
      () => form.focusField('code'),
      (failure) => setError(showFieldErrors(form, failure)),
    );
  });

  const signIn = useLockFn(async (credentials: Credentials) => {
    setError(undefined);
    setSigningIn(true);
    await login(credentials).catch((failure) => setError(showFieldErrors(form, failure)));
    setSigningIn(false);
  });

  return (
    <Form
      name="signIn"
      form={form}
      size="large"
      layout="vertical"
      requiredMark={false}
      initialValues={initialValues}
      onFinish={signIn}
    >
      {error && (
        <Form.Item>
          <Alert type="error" showIcon title={error} />
        </Form.Item>
      )}
      <Form.Item
        name="mobile"
        label={t('auth.mobile')}
        rules={[{ required: true, whitespace: true, message: t('auth.mobile.required') }]}
      >
        <Input
          type="tel"
          autoComplete="tel"
          autoFocus
          prefix={<MobileOutlined aria-hidden />}
          placeholder={t('auth.mobile.placeholder')}
        />
      </Form.Item>
      {/* Its own timer restarts on a reload and drifts in a background tab, so the button follows the model's. */}
      <ProFormCaptcha
        name="code"
        label={t('auth.code')}
        placeholder={t('auth.code.placeholder')}
        extra={wasSentHere && t('auth.code.sent')}
        rules={[{ required: true, message: t('auth.code.required') }]}
        fieldProps={{
          inputMode: 'numeric',
          autoComplete: 'one-time-code',
          prefix: <LockOutlined aria-hidden />,
          // Unlike Form.Item, it doesn't tie its messages to its input.
          'aria-describedby': 'signIn_code_help signIn_code_extra',
        }}
        captchaProps={{ disabled: seconds > 0 }}
        captchaTextRender={() => (seconds > 0 ? t('auth.resendIn', { seconds }) : t('auth.sendCode'))}
        onGetCaptcha={requestCode}
      />
      <Button type="primary" htmlType="submit" block loading={isSigningIn}>
        {t('auth.signIn')}
      </Button>
    </Form>
  );
}
