// Tells the sign-up form the browser's time zone. Without this script the user starts with none.

const field = document.querySelector<HTMLInputElement>("input[name=time_zone]");
if (field) field.value = Intl.DateTimeFormat().resolvedOptions().timeZone ?? "";

export {};
