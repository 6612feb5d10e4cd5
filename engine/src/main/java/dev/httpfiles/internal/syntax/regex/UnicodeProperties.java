package dev.httpfiles.internal.syntax.regex;

import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Unicode's categories, scripts and properties by name, with case, spaces and underscores ignored.
 */
final class UnicodeProperties {
  /** Each general category's short name, then its long ones. */
  private static final String CATEGORIES =
      """
   L letter,LC casedletter,Lu uppercaseletter,Ll lowercaseletter,Lt titlecaseletter,Lm modifierletter,\
   Lo otherletter,M mark combiningmark,Mn nonspacingmark,Mc spacingmark,Me enclosingmark,N number,\
   Nd decimalnumber digit,Nl letternumber,No othernumber,P punctuation punct,Pc connectorpunctuation,\
   Pd dashpunctuation,Ps openpunctuation,Pe closepunctuation,Pi initialpunctuation,Pf finalpunctuation,\
   Po otherpunctuation,S symbol,Sm mathsymbol,Sc currencysymbol,Sk modifiersymbol,So othersymbol,\
   Z separator,Zs spaceseparator,Zl lineseparator,Zp paragraphseparator,C other,Cc control cntrl,\
   Cf format,Co privateuse,Cn unassigned""";

  private UnicodeProperties() {}

  /** The inside of a Java class, or null for an unknown name. */
  static @Nullable String members(String written) {
    String name = plain(written);
    for (String category : CATEGORIES.split(",")) {
      String[] names = category.split(" ");
      if (Stream.of(names).anyMatch(name::equalsIgnoreCase)) {
        return "\\p{" + names[0] + "}";
      }
    }
    return switch (name) {
      case "any" -> "\\s\\S";
      case "ascii" -> "\\x00-\\x7F";
      case "asciihexdigit", "ahex" -> "0-9A-Fa-f";
      case "alphabetic", "alpha" -> "\\p{IsAlphabetic}";
      case "lowercase", "lower" -> "\\p{IsLowercase}";
      case "uppercase", "upper" -> "\\p{IsUppercase}";
      case "whitespace", "space", "wspace" -> "\\p{IsWhite_Space}";
      case "assigned", "ideographic", "joincontrol", "noncharactercodepoint" ->
          "\\p{Is" + name + "}";
      default -> script(name);
    };
  }

  private static @Nullable String script(String name) {
    for (Character.UnicodeScript script : Character.UnicodeScript.values()) {
      if (plain(script.name()).equals(name)) {
        return "\\p{sc=" + script + "}";
      }
    }
    try {
      return "\\p{sc=" + Character.UnicodeScript.forName(name) + "}";
    } catch (IllegalArgumentException unknown) {
      return null;
    }
  }

  private static String plain(String name) {
    return name.replaceAll("[ _-]", "").toLowerCase(Locale.ROOT);
  }
}
