import type { ReactElement } from "react";
import { useMessages } from "../i18n";
import { ShareButton } from "../shared/share";
import { MyWorkButton } from "../shared/storage";
import { HeaderMenu } from "./HeaderMenu";
import { shellMessages } from "./messages";
import { Navigation, type NavigationProps } from "./Navigation";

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

export function Header(navigation: NavigationProps): ReactElement {
  const text = useMessages(shellMessages);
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
      <Navigation {...navigation} />
      <div className="header-actions">
        <MyWorkButton />
        <ShareButton />
        <HeaderMenu />
      </div>
    </header>
  );
}
