import { type ReactNode, useEffect, useRef } from 'react';
import { LONGEST_EDITABLE } from '../../city/source';
import { pasteText, typeText } from '../../store/input';
import { now, openDoc, useApp } from '../../store/state';
import { endGesture } from '../../store/work';
import { Gutter } from './Gutter';
import { LongText } from './LongText';

const isAllSelected = (field: HTMLTextAreaElement): boolean =>
  field.selectionStart === 0 && field.selectionEnd === field.value.length;

/**
 * An upper bound on a line's width in columns. A tab takes up to four; Chinese, Japanese, Korean and emoji take two.
 */
const columnsOf = (line: string): number => line.replaceAll('\t', '    ').replace(/[\u1100-\uffff]/g, '  ').length;

/** Sends inserted text straight to the store if the textarea would be too slow to lay it out. */
function interceptLongText(event: Event, field: HTMLTextAreaElement, text: string): void {
  const replacesLong = event.type === 'paste' && typeof openDoc(now()).source !== 'string';
  const { value, selectionStart, selectionEnd } = field;
  if (!text || (!replacesLong && value.length + text.length <= LONGEST_EDITABLE)) return;
  event.preventDefault();
  // Long text replaces the whole input, wherever the caret was.
  const isWhole = text.length > LONGEST_EDITABLE || isAllSelected(field);
  pasteText(isWhole ? text : value.slice(0, selectionStart) + text + value.slice(selectionEnd));
}

/** The text editor. Long text is shown as a summary, with an empty textarea to receive the next paste. */
export function CityText(): ReactNode {
  const source = useApp((state) => openDoc(state).source);
  const ref = useRef<HTMLTextAreaElement>(null);
  const replacesAll = useRef(false);
  useEffect(() => {
    const field = ref.current;
    if (!field) return undefined;
    const beforeInput = (event: InputEvent): void => {
      replacesAll.current = isAllSelected(field);
      if (replacesAll.current || event.inputType === 'insertFromPaste') endGesture();
      interceptLongText(event, field, event.data ?? '');
    };
    field.addEventListener('beforeinput', beforeInput);
    return () => field.removeEventListener('beforeinput', beforeInput);
  }, []);

  const text = typeof source === 'string' ? source : '';
  const lines = text.split(/\r\n?|\n/);
  const isLong = typeof source !== 'string';
  return (
    <>
      {isLong && <LongText bytes={source.size} />}
      <div className="city-text" translate="no" data-long={isLong}>
        <div className="city-text-sheet">
          {!isLong && <Gutter lines={lines.length} />}
          <textarea
            ref={ref}
            id="city-input"
            aria-label="City input"
            aria-describedby="input-format"
            placeholder={isLong ? 'Paste another input here' : 'Type or paste here'}
            value={text}
            rows={lines.length}
            cols={Math.max(...lines.map(columnsOf), 1) + 1}
            wrap="off"
            spellCheck={false}
            autoCapitalize="off"
            autoCorrect="off"
            onChange={({ target, nativeEvent }) => {
              typeText(target.value, replacesAll.current);
              if ((nativeEvent as InputEvent).inputType === 'insertFromPaste') endGesture();
            }}
            onPaste={(event) =>
              interceptLongText(event.nativeEvent, event.currentTarget, event.clipboardData.getData('text'))
            }
            onBlur={endGesture}
          />
        </div>
      </div>
    </>
  );
}

/** Selects a line of the text and brings it into view. */
export function showLine(line: number): void {
  const field = document.getElementById('city-input') as HTMLTextAreaElement;
  const lines = field.value.split('\n');
  const start = lines.slice(0, line - 1).reduce((length, text) => length + text.length + 1, 0);
  const mark = document.querySelector<HTMLElement>('[data-mistake]');
  if (field.value) {
    field.focus({ preventScroll: true });
    field.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
  } else mark?.focus();
  mark?.scrollIntoView({ block: 'center' });
}
