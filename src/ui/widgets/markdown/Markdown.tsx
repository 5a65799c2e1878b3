// Markdown as React elements. No part of the text becomes HTML, and no address in it is fetched.
import { Mathematics } from './Mathematics';
import './markdown.css';
import type { MarkedToken, Token, Tokens } from 'marked';
import { createElement, Fragment, type ReactElement, type ReactNode } from 'react';
import { embeddedPicture, type MathToken, webAddress } from '../../../services/lessons';

/** What is nested deeper is shown as it was typed. */
const MAX_DEPTH = 24;
const PLAIN_ELEMENTS = { paragraph: 'p', blockquote: 'blockquote', strong: 'strong', em: 'em', del: 'del' } as const;

interface MarkdownProps {
  readonly tokens: readonly Token[];
  /** What a link that is no web address does. Without an action, it is plain text. */
  readonly actionOf?: (href: string) => (() => void) | undefined;
}

export function Markdown({ tokens, actionOf }: MarkdownProps): ReactElement {
  function all(children: readonly Token[], depth: number): ReactElement {
    return createElement(Fragment, null, ...children.map((token) => one(token as MarkedToken, depth + 1)));
  }

  function link({ href, tokens: children }: Tokens.Link, depth: number): ReactNode {
    const address = webAddress(href);
    const action = actionOf?.(href);
    const text = all(children, depth);
    if (address) return createElement('a', { href: address, target: '_blank', rel: 'noopener noreferrer' }, text);
    return action ? createElement('button', { type: 'button', className: 'action', onClick: action }, text) : text;
  }

  function table({ header, rows }: Tokens.Table, depth: number): ReactNode {
    const row = (tag: string, cells: readonly Tokens.TableCell[]): ReactElement =>
      createElement('tr', null, ...cells.map((cell) => createElement(tag, null, all(cell.tokens, depth))));
    return (
      <table>
        <thead>{row('th', header)}</thead>
        {createElement('tbody', null, ...rows.map((cells) => row('td', cells)))}
      </table>
    );
  }

  function one(token: MarkedToken | MathToken, depth: number): ReactNode {
    if (depth > MAX_DEPTH) return token.raw;
    switch (token.type) {
      case 'paragraph':
      case 'blockquote':
      case 'strong':
      case 'em':
      case 'del':
        return createElement(PLAIN_ELEMENTS[token.type], null, all(token.tokens, depth));
      case 'heading':
        return <h4>{all(token.tokens, depth)}</h4>;
      case 'list':
        return createElement(
          token.ordered ? 'ol' : 'ul',
          { start: token.start || undefined },
          ...token.items.map((item) => createElement('li', null, all(item.tokens, depth))),
        );
      case 'table':
        return table(token, depth);
      case 'link':
        return link(token, depth);
      case 'code':
        return createElement('pre', null, <code>{token.text}</code>);
      case 'codespan':
        return <code>{token.text}</code>;
      case 'text':
        return token.tokens ? all(token.tokens, depth) : token.text;
      case 'math':
        return <Mathematics {...token} />;
      case 'image':
        return embeddedPicture(token.href) ? <img src={token.href} alt={token.text} /> : token.text;
      case 'escape':
        return token.text;
      case 'br':
      case 'hr':
        return createElement(token.type);
      case 'space':
      case 'def':
        return null;
      default:
        return token.raw;
    }
  }

  return <div className="markdown">{all(tokens, 0)}</div>;
}
