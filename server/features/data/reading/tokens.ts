import { z } from 'zod';
import type { Position } from './order';

const positionSchema = z.array(z.string().nullable());

/** A row's key or a cursor, as one opaque text. */
export function toToken(position: Position): string {
  return Buffer.from(JSON.stringify(position)).toString('base64url');
}

/** Undefined unless it holds `length` values. */
export function fromToken(token: string, length: number): Position | undefined {
  try {
    return positionSchema.length(length).parse(JSON.parse(Buffer.from(token, 'base64url').toString()));
  } catch {
    return undefined;
  }
}
