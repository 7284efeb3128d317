import { CloudDownload, Info, Menu as MenuIcon, Monitor, Moon, Presentation, Sun } from "lucide-react";
import { lazy, type ReactElement, useState } from "react";
import { useLocalize, useMessages } from "../i18n";
import { Button, Menu, MenuCheck, MenuChoice, MenuItem, MenuSeparator } from "../kit";
import { LazyDialog } from "../kit/LazyDialog";
import { ABOUT_TITLE, About } from "../shared/about/About";
import { offlineMessages } from "../shared/offline/messages";
import { PAGE_BUILD } from "../shared/offline/offline";
import { setPreference, THEMES, usePreferences } from "../state/preferences";
import { navigate } from "../state/route";
import { shellMessages } from "./messages";
import { ASSIGNMENTS_VIEW } from "./views";

const OfflineDialog = lazy(() => import("../shared/offline/OfflineDialog"));

const THEME_ICONS = { system: Monitor, light: Sun, dark: Moon };
const LANGUAGE_OPTIONS = [
  { value: "en", label: "English" },
  { value: "pt", label: "Português (Brasil)" },
] as const;

/** Whatever is not used often enough to stand in the header itself. */
export function HeaderMenu(): ReactElement {
  const text = useMessages(shellMessages);
  const offline = useMessages(offlineMessages);
  const localize = useLocalize();
  const { language, theme, presentation } = usePreferences();
  const [dialog, setDialog] = useState<"offline" | "about" | null>(null);

  return (
    <>
      <Menu
        trigger={
          <Button variant="ghost" icon={MenuIcon}>
            {text.menu}
          </Button>
        }
      >
        <MenuItem icon={ASSIGNMENTS_VIEW.icon} onSelect={() => navigate("assignments")}>
          {localize(ASSIGNMENTS_VIEW.title)}
        </MenuItem>
        {PAGE_BUILD && (
          <MenuItem icon={CloudDownload} opensDialog onSelect={() => setDialog("offline")}>
            {offline.title}
          </MenuItem>
        )}
        <MenuCheck
          checked={presentation === "on"}
          onCheckedChange={(on) => setPreference("presentation", on ? "on" : "off")}
        >
          <Presentation aria-hidden />
          {text.presentation}
        </MenuCheck>
        <MenuSeparator />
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
        <MenuSeparator />
        <MenuItem icon={Info} opensDialog onSelect={() => setDialog("about")}>
          {localize(ABOUT_TITLE)}
        </MenuItem>
      </Menu>
      {dialog === "offline" && (
        <LazyDialog title={offline.title} dialog={OfflineDialog} onClose={() => setDialog(null)} />
      )}
      {dialog === "about" && <About onClose={() => setDialog(null)} />}
    </>
  );
}
