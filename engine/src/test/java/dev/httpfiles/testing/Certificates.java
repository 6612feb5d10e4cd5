package dev.httpfiles.testing;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.openssl.jcajce.JcaPEMWriter;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;

/** A new certificate authority, and what it issues. */
public final class Certificates {
  public static final String PASSWORD = "open sesame";

  /** A certificate with its keys. */
  public record Issued(KeyPair keys, X509Certificate certificate) {
    public KeyStore keyStore() throws GeneralSecurityException, IOException {
      KeyStore store = KeyStore.getInstance("PKCS12");
      store.load(null, null);
      store.setKeyEntry(
          "key", keys.getPrivate(), PASSWORD.toCharArray(), new X509Certificate[] {certificate});
      return store;
    }
  }

  private final KeyPair keys = KeyPairGenerator.getInstance("EC").generateKeyPair();
  private final X509Certificate authority = sign("authority", keys, Duration.ofDays(1));

  public Certificates() throws Exception {}

  public X509Certificate authority() {
    return authority;
  }

  public Issued issue(String host) throws Exception {
    return issue(host, "EC", Duration.ofDays(1));
  }

  /** A negative life gives a certificate that has expired. */
  public Issued issue(String host, String algorithm, Duration life) throws Exception {
    KeyPairGenerator generator = KeyPairGenerator.getInstance(algorithm);
    generator.initialize(algorithm.equals("EC") ? 256 : 2048);
    KeyPair pair = generator.generateKeyPair();
    return new Issued(pair, sign(host, pair, life));
  }

  /** For a server with this certificate, which trusts the authority's clients. */
  public SSLContext serving(Issued server) throws Exception {
    KeyStore store = server.keyStore();
    KeyManagerFactory own = KeyManagerFactory.getInstance("PKIX");
    own.init(store, PASSWORD.toCharArray());
    store.setCertificateEntry("authority", authority);
    TrustManagerFactory trusted = TrustManagerFactory.getInstance("PKIX");
    trusted.init(store);
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(own.getKeyManagers(), trusted.getTrustManagers(), null);
    return context;
  }

  public static Path writePem(Path file, Object... contents) throws IOException {
    try (JcaPEMWriter writer = new JcaPEMWriter(Files.newBufferedWriter(file))) {
      for (Object content : contents) {
        writer.writeObject(content);
      }
    }
    return file;
  }

  private X509Certificate sign(String name, KeyPair subject, Duration life) throws Exception {
    Instant now = Instant.now();
    JcaX509v3CertificateBuilder builder =
        new JcaX509v3CertificateBuilder(
            new X500Name("CN=authority"),
            BigInteger.valueOf(System.nanoTime()).abs(),
            Date.from(now.minus(Duration.ofDays(7))),
            Date.from(now.plus(life)),
            new X500Name("CN=" + name),
            subject.getPublic());
    builder.addExtension(
        Extension.basicConstraints, true, new BasicConstraints(name.equals("authority")));
    builder.addExtension(
        Extension.subjectAlternativeName,
        false,
        new GeneralNames(new GeneralName(GeneralName.dNSName, name)));
    return new JcaX509CertificateConverter()
        .getCertificate(
            builder.build(new JcaContentSignerBuilder("SHA256withECDSA").build(keys.getPrivate())));
  }
}
