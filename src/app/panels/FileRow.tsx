import { useState, type JSX, type ReactNode } from "react";
import { Icon } from "../Icon";

interface Props {
  name: string;
  /** The name is in words, and no path. */
  isTitle?: boolean;
  about?: string;
  actions?: ReactNode;
  startsOpen?: boolean;
  /** What opening the row shows. */
  inside?(): ReactNode;
}

export function FileRow({
  name,
  isTitle,
  about,
  actions,
  startsOpen = false,
  inside,
}: Props): JSX.Element {
  const [isOpen, setOpen] = useState(startsOpen);
  const label = isTitle ? (
    <span>{name}</span>
  ) : (
    <code title={name}>{name}</code>
  );
  return (
    <div className="file">
      <div className="file-row">
        {inside ? (
          <button
            className="file-name"
            aria-expanded={isOpen}
            onClick={() => setOpen(!isOpen)}
          >
            <Icon name="next" />
            {label}
          </button>
        ) : (
          <div className="file-name">{label}</div>
        )}
        {about && <span>{about}</span>}
        {actions}
      </div>
      {isOpen && inside && <div className="file-inside">{inside()}</div>}
    </div>
  );
}
