// The part of the grammar that only domains with lists for their elements need:
//
//   lists = list { list } { '~' }
//   list  = '[' row { ';' row } ']'
//   row   = items | sum { blank sum }
import { ChertError } from '../errors.js';
import { isInterruption } from '../limits/scope.js';
import type { Parser, Tables } from './parser.js';
import {
  asTable,
  isListSyntax,
  listOf,
  stackOf,
  tableOf,
  transposed,
  type Words,
  wordsAt,
} from './rows.js';
import type { ListSyntax, Syntax } from './syntax.js';

export const TABLES: Tables = { lists, asTable };

function lists(parser: Parser): Syntax {
  const parts = [listOrBall(parser)];
  while (parser.at('[')) parts.push(listOrBall(parser));
  let syntax = parts.length === 1 ? parts[0] : stackOf(parts);
  while (isListSyntax(syntax) && parser.accept('~')) syntax = transposed(syntax);
  return syntax;
}

function listOrBall(parser: Parser): Syntax {
  const opening = parser.open();
  const { position } = opening;
  // GP writes the empty matrix as [;].
  const isEmpty = parser.accept(';') || parser.at('±');
  const first = isEmpty ? listOf([], position) : row(parser, opening.end, position);
  const syntax =
    parser.ballAbout(first.items, position) ??
    (!isEmpty && parser.at(';') ? table(parser, first, position) : first);
  parser.close(opening);
  return syntax;
}

function table(parser: Parser, first: ListSyntax, position: number): ListSyntax {
  const rows = [first];
  while (parser.at(';')) {
    const { end } = parser.token;
    parser.accept(';');
    if (parser.at(']')) break;
    rows.push(row(parser, end, parser.token.position));
  }
  return tableOf(rows, position);
}

/** The row whose text begins at `start`. */
function row(parser: Parser, start: number, position: number): ListSyntax {
  const words = wordsAt(parser.scanner, start);
  if (words?.isCertain) {
    const items = entries(parser, words);
    parser.token = parser.scanner.tokenAt(words.end);
    return { ...listOf(items, position), layout: 'words' };
  }
  const items = parser.at(']') ? [] : parser.items();
  if (!words) return tableOf(items, position);
  if (words.spans.length <= 1) return { ...listOf(items, position), layout: 'words' };
  try {
    return { ...listOf(items, position), words: entries(parser, words) };
  } catch (error) {
    // The row has only the reading as one expression.
    if (error instanceof ChertError && !isInterruption(error)) return listOf(items, position);
    throw error;
  }
}

function entries(parser: Parser, { spans }: Words): Syntax[] {
  return spans.map(([from, to]) => parser.between(from, to));
}
