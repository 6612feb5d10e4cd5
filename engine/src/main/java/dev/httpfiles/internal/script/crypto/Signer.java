package dev.httpfiles.internal.script.crypto;

import java.security.GeneralSecurityException;
import java.security.InvalidKeyException;
import java.security.Key;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.SignatureException;
import java.security.spec.MGF1ParameterSpec;
import java.security.spec.PSSParameterSpec;

/** A way to sign. The salt's length counts for PSS only, where a negative one means the hash's. */
public record Signer(Scheme scheme, String hash, int saltLength) {
  /** BY_KEY is the usual scheme of the key's kind, with an ECDSA signature in DER. */
  public enum Scheme {
    HMAC,
    PKCS1,
    PSS,
    ECDSA,
    BY_KEY
  }

  /** The signer of a JSON Web Token's {@code alg}. */
  public static Signer ofJwt(String algorithm) throws NoSuchAlgorithmException {
    if (algorithm.equals("EdDSA")) {
      return new Signer(Scheme.BY_KEY, "SHA-512", -1);
    }
    if (!algorithm.matches("[HRPE]S(256|384|512)")) {
      throw new NoSuchAlgorithmException("the JWT algorithm " + algorithm + " is not supported");
    }
    return new Signer(
        Scheme.values()["HRPE".indexOf(algorithm.charAt(0))], "SHA-" + algorithm.substring(2), -1);
  }

  public byte[] sign(byte[] key, byte[] data) throws GeneralSecurityException {
    if (scheme == Scheme.HMAC) {
      // Anyone who has a public key could sign with it as a secret.
      if (KeyEncodings.isPem(key)) {
        throw new InvalidKeyException(
            "a PEM key cannot be an HMAC secret; name its algorithm, such as RS256");
      }
      return Digests.hmac(hash, key, data);
    }
    PrivateKey secret = KeyEncodings.privateKey(key);
    Signature signature = signature(secret);
    signature.initSign(secret);
    signature.update(data);
    return signature.sign();
  }

  public boolean verify(byte[] key, byte[] data, byte[] given) throws GeneralSecurityException {
    if (scheme == Scheme.HMAC) {
      return MessageDigest.isEqual(sign(key, data), given);
    }
    PublicKey known = KeyEncodings.publicKey(key);
    Signature signature = signature(known);
    signature.initVerify(known);
    signature.update(data);
    try {
      return signature.verify(given);
    } catch (SignatureException malformed) {
      return false;
    }
  }

  private Signature signature(Key key) throws GeneralSecurityException {
    String with = Digests.compactName(hash) + "with";
    Signature signature =
        Signature.getInstance(
            switch (scheme) {
              case PSS -> "RSASSA-PSS";
              case ECDSA -> with + "ECDSAinP1363Format";
              case BY_KEY ->
                  key.getAlgorithm().equals("EC")
                      ? with + "ECDSA"
                      : key.getAlgorithm().equals("RSA") ? with + "RSA" : "EdDSA";
              default -> with + "RSA";
            });
    if (scheme == Scheme.PSS) {
      String name = Digests.standardName(hash);
      signature.setParameter(
          new PSSParameterSpec(
              name,
              "MGF1",
              new MGF1ParameterSpec(name),
              saltLength < 0 ? MessageDigest.getInstance(name).getDigestLength() : saltLength,
              1));
    }
    return signature;
  }
}
