import { useState, type JSX, type ReactNode } from "react";
import { Icon } from "../Icon";

interface Props {
  name: string;
  about: string;
  actions?: ReactNode;
  startsOpen?: boolean;
  /** What opening the row shows. */
  inside?(): ReactNode;
}

export function FileRow({
  name,
  about,
  actions,
  startsOpen = false,
  inside,
}: Props): JSX.Element {
  const [isOpen, setOpen] = useState(startsOpen);
  const label = <code title={name}>{name}</code>;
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
        <span>{about}</span>
        {actions}
      </div>
      {isOpen && inside && <div className="file-inside">{inside()}</div>}
    </div>
  );
}
