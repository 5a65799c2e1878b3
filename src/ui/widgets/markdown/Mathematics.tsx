import { type ReactElement, useEffect, useRef, useState } from 'react';
import type { MathToken } from '../../../services/lessons';

/** Untrusted: no link, picture, class or style, and bounds on sizes and on macros. */
const SAFELY = { trust: false, throwOnError: true, maxExpand: 200, maxSize: [10, 120] as [number, number] };

/** TeX as MathML. Until the typesetter has loaded, or if it refuses the formula, that stands as it was typed. */
export function Mathematics({ raw, text, isDisplayed }: MathToken): ReactElement {
  const element = useRef<HTMLSpanElement>(null);
  const [typeset, setTypeset] = useState<string>();
  useEffect(() => {
    import('temml')
      .then(({ default: temml }) => {
        if (element.current) temml.render(text, element.current, { ...SAFELY, displayMode: isDisplayed });
        setTypeset(raw);
      })
      .catch(() => element.current?.replaceChildren());
  }, [raw, text, isDisplayed]);
  return (
    <>
      <span ref={element} className="mathematics" />
      {typeset !== raw && <code>{raw}</code>}
    </>
  );
}
