import { Blend, SlidersHorizontal, Spline } from 'lucide-react';
import type { ReactNode } from 'react';
import { toggleExplorer } from '../actions/explorer';
import { CompareButton } from '../compare/CompareButton';
import { IconButton } from '../controls/IconButton';
import { ExportMenu } from '../export/ExportMenu';
import { FileMenu } from '../files/FileMenu';
import { useCase } from '../state/case-store';
import { useStage } from '../state/stage-store';
import { SweepButton } from '../sweep/SweepButton';
import { ExampleMenu } from './ExampleMenu';
import { Share } from './Share';

export function Header(): ReactNode {
  const title = useCase((state) => state.spec.title);
  const exploring = useCase((state) => state.spec.view.explorer);
  const sheetOpen = useStage((state) => state.sheetOpen);
  return (
    <header className="header">
      <span className="brand">
        <img src="./icon.svg" alt="" width={24} height={24} />
        <span>Meniscus</span>
      </span>
      <ExampleMenu />
      <IconButton
        icon={Blend}
        name="Collision"
        labeled
        className="collision-button"
        aria-haspopup="dialog"
        onClick={() => useStage.setState({ collisionOpen: true })}
      />
      <button
        type="button"
        className="button"
        aria-label="Curvature explorer"
        aria-pressed={exploring}
        onClick={toggleExplorer}
      >
        <Spline aria-hidden size={18} strokeWidth={1.75} />
        <span className="if-wide">Curvature explorer</span>
        <span className="if-narrow">Explorer</span>
      </button>
      <h1>{title || 'Untitled case'}</h1>
      <IconButton
        icon={SlidersHorizontal}
        name="Settings"
        className="sheet-only"
        aria-expanded={sheetOpen}
        aria-controls="inspector"
        onClick={() => useStage.setState({ sheetOpen: !sheetOpen })}
      />
      <CompareButton />
      <SweepButton />
      <FileMenu />
      <ExportMenu />
      <Share />
    </header>
  );
}
