import { create } from 'zustand';

interface ShellState {
  dialog?: 'gallery' | 'lessons' | 'help';
  /** The name of the lesson beside the picture. */
  lesson?: string;
}

export const useShell = create<ShellState>(() => ({}));

export const openDialog = (dialog: ShellState['dialog']): void => useShell.setState({ dialog });
export const closeDialog = (): void => openDialog(undefined);
