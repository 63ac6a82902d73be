/** News, in mails, chats and feeds. */
export const news = {} as const;
