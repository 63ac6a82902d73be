import { Field } from "../http/components.js";
import { useTranslator } from "../http/language.js";

export const CurrentPasswordField = ({ label, id }: { label: string; id?: string }) => (
  <Field
    label={label}
    id={id}
    name="current_password"
    type="password"
    autocomplete="current-password"
    required
  />
);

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

/** The fields that log in, or with `isNew` make an account. */
export const CredentialFields = ({
  login,
  isNew,
}: {
  login: string | undefined;
  isNew: boolean;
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
        autofocus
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
