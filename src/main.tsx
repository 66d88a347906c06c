import './ui/kit/base.css';
import './ui/kit/classes.css';
import { createRoot } from 'react-dom/client';
import { start } from './store/start';
import { App } from './ui/shell/App';
import { listenForShortcuts } from './ui/commands/shortcuts';
import { listenForDropsAndPastes } from './ui/editor/anywhere';
import { Boundary } from './ui/shell/Boundary';
import { keepFocus } from './ui/kit/keepFocus';
import { followTheme } from './ui/map/palette';

followTheme();
keepFocus();
listenForShortcuts();
listenForDropsAndPastes();
void start().then(() =>
  createRoot(document.getElementById('root') as HTMLElement).render(
    <Boundary what="page">
      <App />
    </Boundary>,
  ),
);
