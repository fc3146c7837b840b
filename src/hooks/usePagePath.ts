import { createContext, useContext } from 'react';

export const PagePathContext = createContext('');

/** The path of the page that a component belongs to, which isn't the address's while that page is hidden. */
export function usePagePath(): string {
  return useContext(PagePathContext);
}
