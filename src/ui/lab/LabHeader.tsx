import { ArrowLeft, FlaskConical } from 'lucide-react';
import type { ReactNode } from 'react';
import { Brand } from '../bars/Brand';
import { ThemeMenu } from '../bars/ThemeMenu';
import { IconButton } from '../controls/IconButton';
import { leaveLab, openLab } from '../state/address';

/** The children are a study's own buttons. */
export function LabHeader({ children }: { children?: ReactNode }): ReactNode {
  return (
    <header className="header">
      <div className="header-row">
        <Brand />
        <IconButton icon={ArrowLeft} name="Simulator" labeled onClick={leaveLab} />
        {children && <IconButton icon={FlaskConical} name="All studies" labeled onClick={openLab} />}
        <div className="lab-theme">
          <ThemeMenu />
        </div>
        {children}
      </div>
    </header>
  );
}
