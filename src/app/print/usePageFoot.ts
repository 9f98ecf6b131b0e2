import { useEffect } from 'react';
import { counterStyle } from '../../core/quantity/notation';
import { useWriter } from '../../ui/useWriter';

/** A running title longer than this many characters would crowd the page number. */
const LONGEST_TITLE = 90;

/** Any text as a CSS string, with nothing in it that could end the string. */
const cssString = (text: string): string =>
  `"${text.replace(/["\\\p{Cc}]/gu, (sign) => `\\${sign.charCodeAt(0).toString(16)} `)}"`;

/** Gives the margin boxes of `paper.css` their words. They can read nothing but the root's properties. */
export function usePageFoot(title: string): void {
  const { t, notation } = useWriter();
  const digits = counterStyle(notation);
  const number = t('paper.page')
    .split(/\{\{(page|pages)\}\}/)
    .map((part, index) => (index % 2 ? `counter(${part}, ${digits})` : cssString(part)))
    .join(' ');
  const letters = [...title];
  const running = letters.length > LONGEST_TITLE ? `${letters.slice(0, LONGEST_TITLE).join('')}…` : title;

  useEffect(() => {
    const { style } = document.documentElement;
    style.setProperty('--page-number', number);
    style.setProperty('--page-title', cssString(running));
    return () => {
      style.removeProperty('--page-number');
      style.removeProperty('--page-title');
    };
  }, [number, running]);
}
