import type { JSX } from "react";
import { ChoiceMenu } from "./Choice";
import { Icon } from "./Icon";
import { Reading } from "./imported/Reading";
import { dismiss, useNotices } from "./state/notices";

export function Notices(): JSX.Element {
  const notices = useNotices((state) => state.notices);
  return (
    <div className="notices">
      <Reading />
      {notices
        .filter(({ isBrief }) => !isBrief)
        .map((notice) => (
          <div
            key={notice.topic ?? notice.text}
            className={notice.isError ? "notice error" : "notice"}
            role={notice.isError ? "alert" : "status"}
          >
            <span>{notice.text}</span>
            {notice.choice && <ChoiceMenu {...notice.choice} />}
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

/** What needs no answer is said in a corner, away from the code and the picture. */
export function BriefNotice(): JSX.Element {
  const notice = useNotices(({ notices }) =>
    notices.findLast(({ isBrief }) => isBrief),
  );
  return (
    <div className="spacer brief-notice" role="status">
      {notice && <span>{notice.text}</span>}
    </div>
  );
}
