/** Like Ant Design Pro, it asks who is signed in before it shows a page. */
export async function getInitialState(): Promise<{ name: string }> {
  const { data } = await (await fetch('/api/v1/me')).json();
  return { name: data.name };
}
