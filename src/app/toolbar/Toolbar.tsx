import type { JSX } from "react";
import { MAX_EXECUTORS } from "../../cluster/protocol";
import { counted } from "../../views/wording";
import { CompareButton } from "../compare/CompareButton";
import { Icon } from "../Icon";
import { LessonsButton } from "../lessons/LessonsButton";
import { BriefNotice } from "../Notices";
import { PresentButton } from "../present/PresentButton";
import { useProgram } from "../state/program";
import { run, stop, useRunState } from "../state/run";
import { chooseExecutors } from "../state/settings";
import { toggleTheme, useTheme } from "../state/theme";
import { ClusterSettings } from "./ClusterSettings";
import { ExampleMenu } from "./ExampleMenu";
import { ExportMenu } from "./ExportMenu";
import { LanguageSwitch } from "./LanguageSwitch";
import { Share } from "./Share";

const SHORTCUT = /Mac|iPhone|iPad/.test(navigator.userAgent)
  ? "⌘ Enter"
  : "Ctrl+Enter";

export function Toolbar(): JSX.Element {
  const isRunning = useRunState((state) => state === "running");
  return (
    <header className="toolbar">
      <Brand />
      <LessonsButton />
      <ExampleMenu />
      <LanguageSwitch />
      <ExecutorCount />
      <ClusterSettings />
      <div className="toolbar-group">
        <button className="primary" title={SHORTCUT} onClick={run}>
          <Icon name="play" />
          Run
        </button>
        <button disabled={!isRunning} onClick={stop}>
          <Icon name="stop" />
          Stop
        </button>
      </div>
      <BriefNotice />
      <div className="toolbar-group">
        <CompareButton />
        <ThemeButton />
        <PresentButton />
        <ExportMenu />
        <Share />
      </div>
    </header>
  );
}

export function Brand(): JSX.Element {
  return (
    <h1>
      <img src="./icon.svg" alt="" />
      Shuffleboard
    </h1>
  );
}

export function ThemeButton(): JSX.Element {
  const isDark = useTheme(({ theme }) => theme === "dark");
  return (
    <button
      className="square"
      aria-label={isDark ? "Light theme" : "Dark theme"}
      onClick={toggleTheme}
    >
      <Icon name={isDark ? "sun" : "moon"} />
    </button>
  );
}

function ExecutorCount(): JSX.Element {
  const settings = useProgram(({ program }) => program.settings);
  return (
    <select
      aria-label="Executors"
      value={settings.executors}
      onChange={(event) => chooseExecutors(Number(event.target.value))}
    >
      {Array.from({ length: MAX_EXECUTORS }, (_, index) => (
        <option key={index} value={index + 1}>
          {counted(index + 1, "executor")}
        </option>
      ))}
    </select>
  );
}
