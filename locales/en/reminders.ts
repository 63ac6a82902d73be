/** Following a film with an email address alone. */
export const reminders = {} as const;
