import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import "./styles/tokens.css";
import "./styles/base.css";
import { runStudiesInBackground } from "./compare/start-runner";
import { startOffline } from "./offline/offline";
import { App } from "./shell/App";
import { startStorage } from "./storage";

runStudiesInBackground();
void startStorage();
startOffline();
createRoot(document.getElementById("root") as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
