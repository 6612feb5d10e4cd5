package dev.httpfiles.internal.eval.query;

import dev.httpfiles.internal.eval.value.Fault;
import dev.httpfiles.internal.eval.value.Finding;
import dev.httpfiles.internal.model.Value;
import dev.httpfiles.internal.syntax.Spelling;
import java.security.GeneralSecurityException;
import java.security.cert.X509Certificate;
import java.util.Base64;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.naming.InvalidNameException;
import javax.naming.ldap.LdapName;
import javax.security.auth.x500.X500Principal;
import org.jspecify.annotations.Nullable;

/** Reads the server's certificate, in the words that curl has for it with OpenSSL. */
final class CertificateQuery {
  private static final List<String> FIELDS =
      List.of(
          "Subject",
          "Issuer",
          "Start-Date",
          "Expire-Date",
          "Serial-Number",
          "Subject-Alt-Name",
          "Value");
  private static final Map<String, String> KEYWORDS =
      Map.of(
          "1.2.840.113549.1.9.1",
          "emailAddress",
          "2.5.4.5",
          "serialNumber",
          "2.5.4.15",
          "businessCategory",
          "2.5.4.17",
          "postalCode",
          "2.5.4.4",
          "SN",
          "2.5.4.42",
          "GN",
          "2.5.4.12",
          "title");
  private static final Map<Object, String> NAME_KINDS =
      Map.of(1, "email", 2, "DNS", 4, "DirName", 6, "URI", 7, "IP Address", 8, "Registered ID");

  private CertificateQuery() {}

  static Finding answer(@Nullable X509Certificate certificate, String field) {
    if (!FIELDS.contains(field)) {
      throw Fault.inFile(
          "a certificate has no field " + field,
          Spelling.suggest(field, FIELDS, "use one of " + String.join(", ", FIELDS)));
    }
    if (certificate == null) {
      return Finding.none(() -> "the response did not come over TLS");
    }
    try {
      return switch (field) {
        case "Subject" -> name(certificate.getSubjectX500Principal());
        case "Issuer" -> name(certificate.getIssuerX500Principal());
        case "Start-Date" -> Finding.of(new Value.Date(certificate.getNotBefore().toInstant()));
        case "Expire-Date" -> Finding.of(new Value.Date(certificate.getNotAfter().toInstant()));
        case "Serial-Number" -> serial(certificate.getSerialNumber().abs().toByteArray());
        case "Subject-Alt-Name" -> alternativeNames(certificate.getSubjectAlternativeNames());
        default ->
            Finding.of(
                "-----BEGIN CERTIFICATE-----\n"
                    + Base64.getMimeEncoder(64, new byte[] {'\n'})
                        .encodeToString(certificate.getEncoded())
                    + "\n-----END CERTIFICATE-----\n");
      };
    } catch (GeneralSecurityException | InvalidNameException broken) {
      throw Fault.inData("the certificate's " + field + " cannot be read: " + broken.getMessage());
    }
  }

  private static Finding name(X500Principal principal) throws InvalidNameException {
    return Finding.of(
        new LdapName(principal.getName(X500Principal.RFC2253, KEYWORDS))
            .getRdns().stream()
                .map(
                    part ->
                        part.getType()
                            + "="
                            + (part.getValue() instanceof byte[] raw
                                ? "#" + HexFormat.of().formatHex(raw)
                                : part.getValue()))
                .collect(Collectors.joining(", ")));
  }

  private static Finding serial(byte[] signed) {
    return Finding.of(
        HexFormat.ofDelimiter(":")
            .formatHex(signed, signed.length > 1 && signed[0] == 0 ? 1 : 0, signed.length));
  }

  private static Finding alternativeNames(@Nullable Collection<List<?>> names) {
    if (names == null) {
      return Finding.none(() -> "the certificate has no alternative names");
    }
    return Finding.of(
        names.stream()
            .map(
                name ->
                    NAME_KINDS.containsKey(name.get(0))
                        ? NAME_KINDS.get(name.get(0)) + ":" + name.get(1)
                        : "othername:<unsupported>")
            .collect(Collectors.joining(", ")));
  }
}
