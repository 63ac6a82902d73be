import type { Context } from "hono";

export const isSignUpOpen = async (c: Context): Promise<boolean> => c.var.site.allowsSignup;
