import type { JSX } from "react";
import { Icon } from "./Icon";
import { dismiss, useNotices } from "./state/notices";

export function Notices(): JSX.Element {
  const notices = useNotices((state) => state.notices);
  return (
    <div className="notices">
      {notices.map((notice) => (
        <div
          key={notice.text}
          className={notice.isError ? "notice error" : "notice"}
          role={notice.isError ? "alert" : "status"}
        >
          <span>{notice.text}</span>
          {notice.action && (
            <button
              onClick={() => {
                notice.action?.perform();
                dismiss(notice);
              }}
            >
              {notice.action.label}
            </button>
          )}
          <button
            className="bare"
            aria-label="Dismiss"
            onClick={() => dismiss(notice)}
          >
            <Icon name="close" />
          </button>
        </div>
      ))}
    </div>
  );
}
