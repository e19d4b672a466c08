import type { MessageId } from "../../base/message.ts";
import { Fields, Integer, OneOf, Optional, Text } from "./parts-schema.ts";

const [count, name] = [Optional(Integer()), Optional(Text())];

/** Student code can forge a reply, so only these plain values may fill a message. */
export const RemarkArguments = Fields(
  { cell: count, line: count, count, name, library: name },
  { additionalProperties: false },
);

export const Remark = <const Id extends MessageId>(ids: readonly Id[]) =>
  Fields({ id: OneOf(ids), args: RemarkArguments });

export const ProbeNote = Remark([
  "note/empty-picture",
  "note/plotly-not-shown",
  "note/unreadable-plots",
  "note/debugger",
  "note/absent-program",
  "note/install",
  "note/before-load",
  "note/exit",
  "note/magic-caught",
]);
