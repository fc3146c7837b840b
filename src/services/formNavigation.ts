import { history } from '@umijs/max';

const openedFromPage = 'openedFromPage';

export function openForm(path: string): void {
  history.push(path, openedFromPage);
}

/** Back to the page that opened the form, as it was left. Without one, `path` takes the form's place. */
export function leaveForm(path: string): void {
  if (history.location.state === openedFromPage) history.back();
  else history.replace(path);
}
