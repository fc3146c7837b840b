import { useTheme } from 'ahooks';
import { ConfigProvider, type ThemeConfig, theme } from 'antd';
import { createContext, type ReactElement, type ReactNode, useContext, useLayoutEffect } from 'react';
import { type ColorMode, tokens } from '../../config/theme';

// Read once: changing it later would have antd mount the whole app anew.
const motion = !matchMedia('(prefers-reduced-motion: reduce)').matches;

export const themes: Record<ColorMode, ThemeConfig> = {
  light: { algorithm: theme.defaultAlgorithm, token: { ...tokens.light, motion } },
  dark: {
    algorithm: theme.darkAlgorithm,
    token: { ...tokens.dark, motion },
    // A red or blue that is readable on the dark page is too light to carry white text.
    components: {
      Button: {
        dangerColor: tokens.dark?.colorBgLayout,
        colorPrimaryHover: '#3d6ee0',
        defaultHoverColor: tokens.dark?.colorLink,
      },
      Menu: { subMenuItemSelectedColor: tokens.dark?.colorLink },
    },
  },
};

type ColorModeChoice = Pick<ReturnType<typeof useTheme>, 'theme' | 'setThemeMode'>;

const ColorModeContext = createContext<ColorModeChoice>({ theme: 'light', setThemeMode: () => undefined });

export function useColorMode(): ColorModeChoice {
  return useContext(ColorModeContext);
}

/** Follows the system until the reader chooses. */
export function ColorModeProvider({ children }: { children: ReactNode }): ReactElement {
  const choice = useTheme({ localStorageKey: 'backdesk.colorMode' });
  const mode = choice.theme;

  useLayoutEffect(() => {
    // Scroll bars and the page behind the app are outside antd's reach.
    Object.assign(document.documentElement.style, { colorScheme: mode, background: tokens[mode]?.colorBgLayout });
  }, [mode]);

  return (
    <ColorModeContext value={choice}>
      <ConfigProvider theme={themes[mode]} button={{ autoInsertSpace: false }}>
        {children}
      </ConfigProvider>
    </ColorModeContext>
  );
}
