import { type ComponentType, type ReactNode, createElement, useEffect, useState } from 'react';

/**
 * A component whose code loads on its first render. React's `lazy` is not used because Suspense delays the content by
 * 300 ms, which makes a dialog feel slow and loses the keys typed meanwhile.
 */
export function lazyComponent<Props extends object>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  let loaded: ComponentType<Props> | null = null;
  return function LazyComponent(props: Props): ReactNode {
    const [{ component, error }, setState] = useState<{ component: typeof loaded; error?: Error }>({
      component: loaded,
    });
    useEffect(() => {
      if (component) return;
      load().then(
        (component) => {
          loaded = component;
          setState({ component });
        },
        () => setState({ component: null, error: new Error('its code could not be loaded') }),
      );
    }, [component]);
    if (error) throw error;
    return component && createElement(component, props);
  };
}
