import type { Me } from '@contract/auth';
import { useDispatch, useModel, useSelector } from '@umijs/max';
import type { LoginState, SentCode } from '@/models/login';
import type { Input } from '@/services/api';

interface Login {
  sent: SentCode | null;
  sendCode(mobile: string): Promise<void>;
  login(credentials: Input<'POST /login'>['body']): Promise<void>;
  logout(): Promise<void>;
}

type Dispatch = <Result>(action: { type: `login/${string}`; payload?: object }) => Promise<Result>;

/** The dva `login` model, with types. */
export function useLogin(): Login {
  // Redux's types don't know that dispatching a dva effect returns its promise.
  const dispatch = useDispatch() as unknown as Dispatch;
  const sent = useSelector(({ login }: { login: LoginState }) => login.sent);
  const { setInitialState } = useModel('@@initialState');

  return {
    sent,
    sendCode: (mobile) => dispatch({ type: 'login/sendCode', payload: { mobile } }),
    login: async (payload) => setInitialState({ me: await dispatch<Me | null>({ type: 'login/login', payload }) }),
    logout: () => dispatch({ type: 'login/logout' }),
  };
}
