import type { ThemeConfig } from 'antd';

export type ColorMode = 'light' | 'dark';

/** Where these differ from antd's own, it is to give text a contrast of at least 4.5 to 1. */
export const tokens: Record<ColorMode, ThemeConfig['token']> = {
  light: {
    colorPrimary: '#2458d3',
    colorPrimaryHover: '#3568de',
    colorLink: '#2458d3',
    colorLinkHover: '#3568de',
    colorInfo: '#2458d3',
    colorError: '#cf1322',
    colorErrorHover: '#d92b35',
    colorBgLayout: '#f4f5f8',
    colorTextDescription: 'rgba(0, 0, 0, 0.6)',
    colorTextTertiary: 'rgba(0, 0, 0, 0.6)',
    colorTextPlaceholder: 'rgba(0, 0, 0, 0.55)',
  },
  dark: {
    colorPrimary: '#3d73f5',
    colorLink: '#8ab4ff',
    colorLinkHover: '#b3ceff',
    colorInfo: '#3d73f5',
    colorError: '#ff7875',
    geekblue: '#597ef7',
    colorBgLayout: '#0b0c0f',
    colorTextDescription: 'rgba(255, 255, 255, 0.6)',
    colorTextTertiary: 'rgba(255, 255, 255, 0.6)',
    colorTextPlaceholder: 'rgba(255, 255, 255, 0.5)',
  },
};
