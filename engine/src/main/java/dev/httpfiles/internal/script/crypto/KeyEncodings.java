package dev.httpfiles.internal.script.crypto;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.security.GeneralSecurityException;
import java.security.InvalidKeyException;
import java.security.Key;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.cert.CertificateFactory;
import java.security.interfaces.RSAPrivateCrtKey;
import java.security.spec.InvalidKeySpecException;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.RSAPublicKeySpec;
import java.security.spec.X509EncodedKeySpec;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;

/** Reads RSA, EC and Ed25519 keys from PEM or DER. */
public final class KeyEncodings {
  private static final byte[] RSA = HexFormat.of().parseHex("300d06092a864886f70d0101010500");
  private static final byte[] EC = HexFormat.of().parseHex("06072a8648ce3d0201");
  private static final byte[] VERSION = {2, 1, 0};
  private static final int SEQUENCE = 0x30;
  private static final int OCTETS = 4;

  private KeyEncodings() {}

  public static boolean isPem(byte[] bytes) {
    return new String(bytes, ISO_8859_1).contains("-----BEGIN ");
  }

  public static PrivateKey privateKey(byte[] encoded) throws GeneralSecurityException {
    if (read(encoded) instanceof PrivateKey key) {
      return key;
    }
    throw new InvalidKeyException("this needs a private key, and was given a public one");
  }

  /** An RSA private key also serves, as it holds its public half. */
  public static PublicKey publicKey(byte[] encoded) throws GeneralSecurityException {
    Key key = read(encoded);
    if (key instanceof RSAPrivateCrtKey rsa) {
      return KeyFactory.getInstance("RSA")
          .generatePublic(new RSAPublicKeySpec(rsa.getModulus(), rsa.getPublicExponent()));
    }
    if (key instanceof PublicKey found) {
      return found;
    }
    throw new InvalidKeyException("this needs a public key, and was given a private one");
  }

  public static Key read(byte[] encoded) throws GeneralSecurityException {
    if (!isPem(encoded)) {
      return fromDer(encoded);
    }
    String pem = new String(encoded, ISO_8859_1).replace("\\n", "\n");
    String[] parts = pem.split("-----", -1);
    for (int i = 1; i + 1 < parts.length; i += 4) {
      if (parts[i].contains("ENCRYPTED") || parts[i + 1].contains("ENCRYPTED")) {
        throw new InvalidKeyException("a key with a passphrase is not supported");
      }
      byte[] der = Base64.getMimeDecoder().decode(parts[i + 1]);
      switch (parts[i]) {
        case "BEGIN CERTIFICATE" -> {
          return CertificateFactory.getInstance("X.509")
              .generateCertificate(new ByteArrayInputStream(der))
              .getPublicKey();
        }
        case "BEGIN RSA PRIVATE KEY" -> {
          return fromDer(tagged(SEQUENCE, VERSION, RSA, tagged(OCTETS, der)));
        }
        case "BEGIN RSA PUBLIC KEY" -> {
          return fromDer(tagged(SEQUENCE, RSA, tagged(3, new byte[1], der)));
        }
        case "BEGIN EC PRIVATE KEY" -> {
          return fromDer(
              tagged(SEQUENCE, VERSION, tagged(SEQUENCE, EC, curveOf(der)), tagged(OCTETS, der)));
        }
        case "BEGIN PRIVATE KEY", "BEGIN PUBLIC KEY" -> {
          return fromDer(der);
        }
        default -> {
          /* Curve parameters may come before the key. */
        }
      }
    }
    throw new InvalidKeyException("the PEM text holds no key");
  }

  private static Key fromDer(byte[] der) throws GeneralSecurityException {
    for (String algorithm : List.of("RSA", "EC", "EdDSA")) {
      for (boolean secret : new boolean[] {true, false}) {
        try {
          KeyFactory factory = KeyFactory.getInstance(algorithm);
          return secret
              ? factory.generatePrivate(new PKCS8EncodedKeySpec(der))
              : factory.generatePublic(new X509EncodedKeySpec(der));
        } catch (InvalidKeySpecException anotherKind) {
          // The next kind is tried.
        }
      }
    }
    throw new InvalidKeyException("this is not an RSA, EC or Ed25519 key in PEM, PKCS #8 or SPKI");
  }

  /** In SEC 1 the curve's identifier follows the version and the secret number. */
  private static byte[] curveOf(byte[] der) throws InvalidKeyException {
    int secret = der.length > 8 ? (der[1] < 0 ? 3 : 2) + VERSION.length : 0;
    int curve = secret == 0 ? der.length : secret + 2 + (der[secret + 1] & 0xFF);
    if (curve + 2 >= der.length || der[curve] != (byte) 0xA0) {
      throw new InvalidKeyException("the EC key names no curve");
    }
    return Arrays.copyOfRange(der, curve + 2, curve + 2 + (der[curve + 1] & 0x7F));
  }

  private static byte[] tagged(int tag, byte[]... parts) {
    int length = Arrays.stream(parts).mapToInt(part -> part.length).sum();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(tag);
    if (length > 0x7F) {
      out.write(length > 0xFF ? 0x82 : 0x81);
    }
    if (length > 0xFF) {
      out.write(length >> 8);
    }
    out.write(length);
    Arrays.stream(parts).forEach(out::writeBytes);
    return out.toByteArray();
  }
}
