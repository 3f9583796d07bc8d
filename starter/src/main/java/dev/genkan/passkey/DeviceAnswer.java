package dev.genkan.passkey;

import org.springframework.security.web.webauthn.api.AuthenticatorResponse;
import org.springframework.security.web.webauthn.api.Bytes;
import org.springframework.security.web.webauthn.api.PublicKeyCredential;

/** What a browser's authenticator answered, and the challenge that it claims to answer. Nothing of it is verified. */
record DeviceAnswer<R extends AuthenticatorResponse>(PublicKeyCredential<R> credential, Bytes challenge) {}
