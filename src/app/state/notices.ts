import { create } from "zustand";
import type { Choice } from "../Choice";

export interface Notice {
  text: string;
  /** A notice replaces any other on its topic. */
  topic?: string;
  isError?: boolean;
  /** It needs no answer, and goes away by itself. */
  isBrief?: boolean;
  choice?: Choice;
  action?: { label: string; perform(): void };
}

const BRIEF_MS = 8000;

export const useNotices = create<{ notices: Notice[] }>(() => ({
  notices: [],
}));

const topicOf = ({ topic, text }: Notice): string => topic ?? text;

export function notify(notice: Notice): void {
  dismissTopic(topicOf(notice));
  useNotices.setState(({ notices }) => ({
    notices: [...notices, notice].slice(-3),
  }));
  if (notice.isBrief) setTimeout(() => dismiss(notice), BRIEF_MS);
}

export function dismiss(notice: Notice): void {
  useNotices.setState(({ notices }) => ({
    notices: notices.filter((other) => other !== notice),
  }));
}

export function dismissTopic(topic: string): void {
  useNotices.setState(({ notices }) => ({
    notices: notices.filter((other) => topicOf(other) !== topic),
  }));
}
