import { Field, Form } from "../http/components.js";
import { useTranslator } from "../http/language.js";
import { hasPassword, type UserRow } from "./users.js";

const CurrentPasswordField = ({ label, id }: { label: string; id?: string }) => (
  <Field
    label={label}
    id={id}
    name="current_password"
    type="password"
    autocomplete="current-password"
    required
  />
);

export const CodeField = ({ id, autofocus }: { id: string; autofocus?: boolean }) => (
  <Field
    label={useTranslator()("codes.code")}
    id={id}
    name="code"
    inputmode="numeric"
    autocomplete="one-time-code"
    autofocus={autofocus}
    required
  />
);

/** The input for the current password, or for a mailed code if the user has no password. */
export const ProofField = ({ user, label, id }: { user: UserRow; label: string; id: string }) =>
  hasPassword(user) ? (
    <CurrentPasswordField label={label} id={id} />
  ) : (
    <CodeField id={`${id}-code`} />
  );

/**
 * The button that mails a code to a passwordless user. Put it before each form with a `ProofField`.
 */
export function AskForCode({ user }: { user: UserRow }) {
  const t = useTranslator();
  return hasPassword(user) ? null : (
    <Form to="/account/code">
      <p>
        {t("codes.needed")}{" "}
        <button type="submit" class="link">
          {t("codes.send")}
        </button>
      </p>
    </Form>
  );
}

export const NewPasswordField = () => {
  const t = useTranslator();
  return (
    <Field
      label={t("accounts.newPassword")}
      name="password"
      type="password"
      autocomplete="new-password"
      required
    />
  );
};

/** The username and password inputs of the login form, or with `isNew` of the sign-up form. */
export const CredentialFields = ({
  login,
  isNew,
  hasFocus = true,
}: {
  login: string | undefined;
  isNew: boolean;
  hasFocus?: boolean;
}) => {
  const t = useTranslator();
  return (
    <>
      <Field
        label={t("accounts.login")}
        name="login"
        value={login}
        autocomplete="username"
        autocapitalize="none"
        autofocus={hasFocus}
        required
      />
      <Field
        label={t("accounts.password")}
        name="password"
        type="password"
        autocomplete={isNew ? "new-password" : "current-password"}
        placeholder={isNew ? t("accounts.passwordHint") : undefined}
        required
      />
    </>
  );
};
