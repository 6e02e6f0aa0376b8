import { create } from "zustand";

export interface Notice {
  text: string;
  isError?: boolean;
  action?: { label: string; perform(): void };
}

export const useNotices = create<{ notices: Notice[] }>(() => ({
  notices: [],
}));

export function notify(notice: Notice): void {
  useNotices.setState(({ notices }) => ({
    notices: [
      ...notices.filter(({ text }) => text !== notice.text),
      notice,
    ].slice(-3),
  }));
}

export function dismiss(notice: Notice): void {
  useNotices.setState(({ notices }) => ({
    notices: notices.filter((other) => other !== notice),
  }));
}
