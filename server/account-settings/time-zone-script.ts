// Fills in the sign-up form's time zone from the browser. Without this script, the new user has
// none.

const field = document.querySelector<HTMLInputElement>("input[name=time_zone]");
if (field) field.value = Intl.DateTimeFormat().resolvedOptions().timeZone ?? "";

export {};
