package dev.httpfiles.internal.script.crypto;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Locale;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Hashes and what is built on them, under the names that Node and Web Crypto use. */
public final class Digests {
  private Digests() {}

  /** The JDK's name of a hash such as {@code sha256}, {@code SHA-256} or {@code RSA-SHA256}. */
  public static String standardName(String name) {
    String upper = name.toUpperCase(Locale.ROOT).replace("RSA-", "");
    return upper.matches("SHA(1|224|256|384|512)") ? "SHA-" + upper.substring(3) : upper;
  }

  /** The name as it stands inside the JDK's names of signatures and MACs. */
  static String compactName(String name) {
    return standardName(name).replace("SHA-", "SHA");
  }

  public static byte[] hash(String name, byte[] data) throws GeneralSecurityException {
    return MessageDigest.getInstance(standardName(name)).digest(data);
  }

  public static byte[] hmac(String name, byte[] key, byte[] data) throws GeneralSecurityException {
    return mac(name, key).doFinal(data);
  }

  /** PBKDF2. The JDK's takes a password as characters, and scripts give bytes. */
  public static byte[] derive(
      String name, byte[] password, byte[] salt, int rounds, int length, Runnable eachRound)
      throws GeneralSecurityException {
    Mac mac = mac(name, password);
    ByteArrayOutputStream key = new ByteArrayOutputStream();
    for (int block = 1; key.size() < length; block++) {
      byte[] link = ByteBuffer.allocate(salt.length + 4).put(salt).putInt(block).array();
      byte[] sum = new byte[mac.getMacLength()];
      for (int round = 0; round < Math.max(1, rounds); round++) {
        eachRound.run();
        link = mac.doFinal(link);
        for (int i = 0; i < sum.length; i++) {
          sum[i] ^= link[i];
        }
      }
      key.writeBytes(sum);
    }
    return Arrays.copyOf(key.toByteArray(), length);
  }

  private static Mac mac(String name, byte[] key) throws GeneralSecurityException {
    Mac mac = Mac.getInstance("Hmac" + compactName(name));
    // HMAC pads its key with zeros, so one zero equals the empty key that the JDK refuses.
    mac.init(new SecretKeySpec(key.length == 0 ? new byte[1] : key, mac.getAlgorithm()));
    return mac;
  }
}
