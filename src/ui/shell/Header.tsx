import { Languages, Monitor, Moon, Presentation, Sun } from "lucide-react";
import type { ReactElement } from "react";
import { useLocalize, useMessages } from "../i18n";
import { IconButton, Menu, MenuChoice, MenuSeparator } from "../kit";
import { HeaderButton } from "../kit/HeaderButton";
import { OfflineButton } from "../shared/offline/OfflineButton";
import { ShareButton } from "../shared/share";
import { MyWorkButton } from "../shared/storage";
import { useAllowed } from "../state/assignments";
import { setPreference, THEMES, usePreferences } from "../state/preferences";
import { navigate, routeHref, VIEW_IDS, type ViewId } from "../state/route";
import { shellMessages } from "./messages";
import { ASSIGNMENTS_VIEW, isAllowed, VIEWS } from "./views";

const THEME_ICONS = { system: Monitor, light: Sun, dark: Moon };
const LANGUAGE_OPTIONS = [
  { value: "en", label: "English" },
  { value: "pt", label: "Português (Brasil)" },
] as const;

function PreferencesMenu(): ReactElement {
  const text = useMessages(shellMessages);
  const { language, theme } = usePreferences();
  return (
    <Menu trigger={<IconButton icon={Languages} label={text.preferences} />}>
      <MenuChoice
        label={text.language}
        value={language}
        options={LANGUAGE_OPTIONS}
        onChange={(chosen) => setPreference("language", chosen)}
      />
      <MenuSeparator />
      <MenuChoice
        label={text.theme}
        value={theme}
        options={THEMES.map((value) => ({ value, label: text.themes[value], icon: THEME_ICONS[value] }))}
        onChange={(chosen) => setPreference("theme", chosen)}
      />
    </Menu>
  );
}

function PresentationButton(): ReactElement {
  const text = useMessages(shellMessages);
  const isOn = usePreferences(({ presentation }) => presentation === "on");
  return (
    <IconButton
      icon={Presentation}
      label={text.presentation}
      aria-pressed={isOn}
      onClick={() => setPreference("presentation", isOn ? "off" : "on")}
    />
  );
}

function Logo(): ReactElement {
  return (
    <svg className="logo" viewBox="0 0 32 32" aria-hidden="true">
      <rect width="32" height="32" rx="8" fill="#5a35e8" />
      <path d="M8 23 16 8l8 15" fill="none" stroke="#fff" strokeWidth="2" />
      <path d="M8 21.4h16M8 24.6h16" stroke="#ffcf5c" strokeWidth="1.8" />
      <path d="M16 8.5h0M8 23h0M24 23h0" stroke="#fff" strokeWidth="6.8" strokeLinecap="round" />
    </svg>
  );
}

/** `current` is `null` on the pages of assignments. */
export function Header({ current }: { current: ViewId | null }): ReactElement {
  const text = useMessages(shellMessages);
  const localize = useLocalize();
  const allowed = useAllowed();
  return (
    <header className="app-header">
      <button
        type="button"
        className="button skip-link"
        onClick={() => document.querySelector("main")?.focus()}
      >
        {text.skip}
      </button>
      <div className="brand">
        <Logo />
        <h1>AGA-PET</h1>
        <span className="tagline">{text.tagline}</span>
      </div>
      <nav className="view-tabs" aria-label={text.views}>
        {VIEW_IDS.filter((id) => isAllowed(VIEWS[id], allowed)).map((id) => {
          const { title, icon: Icon } = VIEWS[id];
          return (
            <a key={id} href={routeHref(id)} aria-current={id === current ? "page" : undefined}>
              <Icon aria-hidden />
              {localize(title)}
            </a>
          );
        })}
      </nav>
      <div className="header-actions">
        <HeaderButton
          icon={ASSIGNMENTS_VIEW.icon}
          label={localize(ASSIGNMENTS_VIEW.title)}
          aria-current={current === null ? "page" : undefined}
          onClick={() => navigate("assignments")}
        />
        <MyWorkButton />
        <ShareButton />
        <OfflineButton />
        <PresentationButton />
        <PreferencesMenu />
      </div>
    </header>
  );
}
