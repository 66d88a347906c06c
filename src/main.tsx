import './ui/kit/base.css';
import './ui/kit/classes.css';
import { createRoot } from 'react-dom/client';
import { start } from './store/outside/effects';
import { listenForShortcuts } from './ui/commands/shortcuts';
import { listenForDropsAndPastes } from './ui/editor/dropAndPaste';
import { keepFocus } from './ui/kit/keepFocus';
import { App } from './ui/shell/App';
import { ErrorBoundary } from './ui/shell/ErrorBoundary';

async function run(): Promise<void> {
  keepFocus();
  listenForShortcuts();
  listenForDropsAndPastes();
  await start();
  createRoot(document.getElementById('root') as HTMLElement).render(
    <ErrorBoundary what="page">
      <App />
    </ErrorBoundary>,
  );
}

// Until the app renders, index.html shows the message named by `data-start`. Its inline script may already have found
// that the app cannot run: in an old browser, from a file, or in a sandboxed frame.
const page = document.documentElement.dataset;
if (!['old', 'file', 'sandbox'].includes(page.start ?? '')) {
  page.start = 'running';
  run().catch((error: unknown) => {
    page.start = 'failed';
    console.error(error);
  });
}
