import type { ComponentType, ReactElement, ReactNode } from 'react';

interface LinkProps {
  to: string;
  children: ReactNode;
}

export type LinkComponent = ComponentType<LinkProps>;

interface SafeLinkProps {
  href: string | undefined;
  Link?: LinkComponent;
  children: ReactNode;
}

/** A reserved name that stands for the app, so that only a relative address resolves to it. */
const appOrigin = 'https://app.invalid';
const safeProtocols = new Set(['http:', 'https:', 'mailto:', 'tel:']);

/** The router's link inside the app, an anchor outside it, and mere text for an address that could run a script. */
export function SafeLink({ href, Link = Anchor, children }: SafeLinkProps): ReactNode {
  if (!href) return children;
  const url = resolve(href);
  if (!url || !safeProtocols.has(url.protocol)) return children;
  const Component = url.origin === appOrigin ? Link : Anchor;
  return <Component to={href}>{children}</Component>;
}

function Anchor({ to, children }: LinkProps): ReactElement {
  return <a href={to}>{children}</a>;
}

function resolve(href: string): URL | undefined {
  try {
    return new URL(href, appOrigin);
  } catch {
    return undefined;
  }
}
