import { useEffect, useState } from 'react';

/** Whether a condition has held for long enough to be worth showing, so that quick work does not flicker. */
export function useLasting(condition: boolean, milliseconds = 300): boolean {
  const [lasting, setLasting] = useState(false);
  useEffect(() => {
    if (!condition) return;
    const timer = setTimeout(setLasting, milliseconds, true);
    return () => {
      clearTimeout(timer);
      setLasting(false);
    };
  }, [condition, milliseconds]);
  return condition && lasting;
}
