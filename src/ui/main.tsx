import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import "./styles/tokens.css";
import "./styles/base.css";
import { startOffline } from "./shared/offline/offline";
import { keepChoicesOffered } from "./shared/runs/offered";
import { startStorage } from "./shared/storage";
import { App } from "./shell/App";
import { applyPreferences } from "./state/preferences";
import { runStudiesInBackground } from "./views/study/start-runner";

applyPreferences();
keepChoicesOffered();
runStudiesInBackground();
void startStorage();
startOffline();
createRoot(document.getElementById("root") as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
