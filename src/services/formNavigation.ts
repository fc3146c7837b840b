import { history } from '@umijs/max';
import { closeOnLeaving } from './pages/openPages';

const openedFromPage = 'openedFromPage';

export function openForm(path: string): void {
  history.push(path, openedFromPage);
}

/** Back to the page that opened the form, as it was left. Without one, `path` takes the form's place. */
export function leaveForm(path: string): void {
  closeOnLeaving();
  if (history.location.state === openedFromPage) history.back();
  else history.replace(path);
}
