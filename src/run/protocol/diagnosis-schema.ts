// The requests and replies of the diagnosis.

export const diagnosisRequests = [] as const;

export const diagnosisReply = {};
