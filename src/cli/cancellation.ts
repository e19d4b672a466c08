export { Cancelled, cancellation } from "../base/cancellation.ts";
