import './ui/kit/base.css';
import './ui/kit/classes.css';
import { createRoot } from 'react-dom/client';
import { start } from './store/outside/effects';
import { listenForShortcuts } from './ui/commands/shortcuts';
import { listenForDropsAndPastes } from './ui/editor/anywhere';
import { keepFocus } from './ui/kit/keepFocus';
import { App } from './ui/shell/App';
import { Boundary } from './ui/shell/Boundary';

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
