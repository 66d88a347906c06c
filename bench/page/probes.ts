declare global {
  const probes: ReturnType<typeof installProbes>;
}

/** Runs in the page, so that the clock is the page's own and nothing polls while it runs. It can use no imports. */
export function installProbes() {
  const PATIENCE_MS = 60_000;
  const find = (selector: string) => document.querySelector<HTMLInputElement>(selector);
  const slider = () => find('[aria-label="Step"]')!;
  const nextFrame = () => new Promise(requestAnimationFrame);

  const until = (what: string, isMet: () => unknown) =>
    new Promise<void>((resolve, reject) => {
      const timer = setTimeout(() => reject(new Error(`The page never showed ${what}.`)), PATIENCE_MS);
      const check = () => {
        if (!isMet()) return;
        observer.disconnect();
        clearTimeout(timer);
        resolve();
      };
      const observer = new MutationObserver(check);
      observer.observe(document, { subtree: true, childList: true, characterData: true, attributes: true });
      check();
    });

  /** When the document, as it now stands, reached the screen. Element Timing tells that of a dot added to it. */
  const painted = () =>
    new Promise<number>((resolve) => {
      const dot = Object.assign(document.createElement('div'), { textContent: '.' });
      dot.setAttribute('elementtiming', 'probe');
      dot.style.cssText = 'position: fixed; top: 0; left: 0; z-index: 1000';
      const observer = new PerformanceObserver((entries) => {
        observer.disconnect();
        dot.remove();
        resolve(entries.getEntries()[0].startTime);
      });
      observer.observe({ type: 'element' });
      document.body.append(dot);
    });

  const settled = () => until('a settled screen', () => find('.app[data-busy=false]'));

  /** Animation frames a second for which `counts` returns true. */
  async function rateOf(duration: number, counts: () => boolean) {
    const start = await nextFrame();
    // What happened before the first frame is left out.
    counts();
    let now = start;
    let frames = 0;
    while (now - start < duration) {
      now = await nextFrame();
      if (counts()) frames++;
    }
    return (1000 * frames) / (now - start);
  }

  /** `hasChanged` tells whether, since it was last asked, the map's SVG changed, or a canvas of it was repainted or moved. */
  function watchMap() {
    const map = find('[aria-label="City map"]')!;
    let isChanged = false;
    const isDrawing = ({ target }: MutationRecord) =>
      target instanceof Element && target.closest('.map-surface svg, .city-canvas');
    const observer = new MutationObserver((records) => (isChanged ||= records.some(isDrawing)));
    observer.observe(map, { subtree: true, childList: true, attributes: true });
    const { prototype } = CanvasRenderingContext2D;
    const { clearRect, putImageData } = prototype;
    prototype.clearRect = function (...area) {
      isChanged ||= map.contains(this.canvas);
      clearRect.apply(this, area);
    };
    prototype.putImageData = function (image: ImageData, x: number, y: number) {
      isChanged ||= map.contains(this.canvas);
      putImageData.call(this, image, x, y, 0, 0, image.width, image.height);
    };
    return {
      hasChanged() {
        const answer = isChanged;
        isChanged = false;
        return answer;
      },
      stop() {
        observer.disconnect();
        Object.assign(prototype, { clearRect, putImageData });
      },
    };
  }

  let answerTime: Promise<number>;
  let wholeTime: Promise<number>;

  const probes = {
    settled,

    /** Starts timing from the next paste key or choice of file to the painted answer. */
    watchAnswer(trigger: 'keydown' | 'change', days: number) {
      let start = NaN;
      addEventListener(trigger, (event) => (start = event.timeStamp), { capture: true });
      const answer = `${days.toLocaleString('en-US')} day`;
      answerTime = until('that it is working', () => find('.app[data-busy=true]'))
        .then(() => until(answer, () => find('[aria-label="Answer"]')?.textContent.startsWith(answer)))
        .then(painted)
        .then((end) => end - start);
    },

    /** The time that `watchAnswer` measured, returned once the rest of the screen has settled too. */
    async answered() {
      const time = await answerTime;
      await settled();
      return time;
    },

    watchBarePaste() {
      let start = NaN;
      addEventListener('keydown', (event) => (start = event.timeStamp));
      answerTime = new Promise<ClipboardEvent>((resolve) => addEventListener('paste', resolve))
        .then((event) => {
          event.preventDefault();
          document.body.append(`${event.clipboardData!.getData('text').length}`);
        })
        .then(painted)
        .then((end) => end - start);
    },

    barePasted: () => answerTime,

    lastStep: () => Number(slider().max),

    phase: () => slider().ariaValueText?.split(', ').at(-1),

    /** Moves the slider at the start of a frame, as a drag does, and gives the time until that step is painted. */
    async seek(step: number) {
      await nextFrame();
      const start = performance.now();
      slider().valueAsNumber = step;
      slider().dispatchEvent(new Event('input', { bubbles: true }));
      await until(`step ${step}`, () => slider().ariaValueText?.startsWith(`${(step + 1).toLocaleString('en-US')} `));
      return (await painted()) - start;
    },

    /** Animation frames a second. On a page at rest, that is the display's own rate. */
    frameRate: (duration: number) => rateOf(duration, () => true),

    /** The floor: in place of the app, a canvas of the map's size that is repainted on every frame. */
    bareRate(duration: number) {
      const { clientWidth: width, clientHeight: height } = find('.map-surface')!;
      const canvas = Object.assign(document.createElement('canvas'), { width, height });
      const app = [...document.body.children];
      document.body.replaceChildren(canvas);
      const context = canvas.getContext('2d')!;
      let frame = 0;
      return rateOf(duration, () => {
        context.fillStyle = `hsl(${frame++} 60% 70%)`;
        context.fillRect(0, 0, width, height);
        return true;
      }).finally(() => document.body.replaceChildren(...app));
    },

    /** Starts timing from the answer to the painted map of the whole city. */
    watchWhole() {
      const whole = until('the whole city', () => find('.whole-map canvas[width]')).then(painted);
      const answer = until('that it is working', () => find('.app[data-busy=true]'))
        .then(() =>
          until('an answer', () => /^[\d,]+ days? \D+[\d,]{9}/.test(find('[aria-label="Answer"]')!.textContent)),
        )
        .then(() => performance.now());
      wholeTime = Promise.all([answer, whole]).then(([start, end]) => end - start);
    },

    wholeShown: () => wholeTime,

    /** Animation frames a second in which the map changed. */
    async pictureRate(duration: number) {
      const { hasChanged, stop } = watchMap();
      return rateOf(duration, hasChanged).finally(stop);
    },
  };
  Object.assign(globalThis, { probes });
  return probes;
}
