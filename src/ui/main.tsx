import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { listenForShortcuts } from './actions/shortcuts';
import { App } from './App';
import { loadExtras } from './startup/extras';
import { followAddress } from './state/address';
import { followFrames } from './state/frames';
import { followTheme } from './state/theme';
import './styles/theme.css';
import './styles/controls.css';
import './styles/popups.css';
import './styles/layout.css';
import './styles/header.css';
import './styles/stage.css';
import './styles/inspector.css';
import './styles/small-screens.css';

followTheme();
followFrames();
listenForShortcuts();
void followAddress();

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
void loadExtras();
