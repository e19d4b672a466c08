// The requests and replies of `given` checks.

export const givenRequests = [] as const;

export const givenReply = {};
