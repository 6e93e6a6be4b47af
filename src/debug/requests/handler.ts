import * as z from 'zod/mini';
import { UserError } from '../../messages/errors';
import { say } from '../../messages/say';
import type { Session } from '../session';

type Body = object | void;
/** Returns the response's body, or throws a `UserError`. */
export type Handler = (session: Session, given: unknown) => Body | Promise<Body>;
/** By the request's name. */
export type Handlers = Readonly<Record<string, Handler>>;

export const integer = z.int();
export const text = z.string();
export const flag = z.boolean();

/** Some clients send null for what they leave out. */
export function maybe<Value>(schema: z.ZodMiniType<Value>): z.ZodMiniType<Value | undefined> {
  return z.pipe(
    z.nullish(schema),
    z.transform((value) => value ?? undefined),
  );
}

/** A handler whose arguments have been checked against `shape`. Others are passed over. */
export function handler<Shape extends z.core.$ZodShape>(
  shape: Shape,
  serve: (session: Session, args: z.infer<z.ZodMiniObject<Shape>>) => Body | Promise<Body>,
): Handler {
  const schema = z.object(shape);
  return (session, given) => {
    const { data, error } = schema.safeParse(given ?? {});
    if (error) throw new UserError(say('session.badArgument', { name: error.issues[0].path.join('.') || 'arguments' }));
    return serve(session, data);
  };
}
