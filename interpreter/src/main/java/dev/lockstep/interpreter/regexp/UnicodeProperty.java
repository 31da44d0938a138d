package dev.lockstep.interpreter.regexp;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.lang.UScript;
import com.ibm.icu.text.UnicodeSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What {@code \p{...}} names, as one of ICU's properties and a value of it. ICU knows more
 * properties than the standard allows and matches their names loosely, so both are checked here.
 */
record UnicodeProperty(int property, int value) {
  /** Stand-ins for the two sets that are no property of any character database. */
  private static final int ANY = -1;

  private static final int ASCII = -2;

  /** The canonical names in table-binary-unicode-properties that ICU has under the same name. */
  private static final Set<String> BINARY =
      Set.of(
          """
      ASCII_Hex_Digit Alphabetic Bidi_Control Bidi_Mirrored Case_Ignorable Cased
      Changes_When_Casefolded Changes_When_Casemapped Changes_When_Lowercased
      Changes_When_NFKC_Casefolded Changes_When_Titlecased Changes_When_Uppercased Dash
      Default_Ignorable_Code_Point Deprecated Diacritic Emoji Emoji_Component Emoji_Modifier
      Emoji_Modifier_Base Emoji_Presentation Extended_Pictographic Extender Grapheme_Base
      Grapheme_Extend Hex_Digit IDS_Binary_Operator IDS_Trinary_Operator ID_Continue ID_Start
      Ideographic Join_Control Logical_Order_Exception Lowercase Math Noncharacter_Code_Point
      Pattern_Syntax Pattern_White_Space Quotation_Mark Radical Regional_Indicator
      Sentence_Terminal Soft_Dotted Terminal_Punctuation Unified_Ideograph Uppercase
      Variation_Selector White_Space XID_Continue XID_Start
      """
              .split("\\s"));

  /** table-binary-unicode-properties-of-strings */
  private static final Set<Integer> OF_STRINGS =
      Set.of(
          UProperty.BASIC_EMOJI,
          UProperty.EMOJI_KEYCAP_SEQUENCE,
          UProperty.RGI_EMOJI_MODIFIER_SEQUENCE,
          UProperty.RGI_EMOJI_FLAG_SEQUENCE,
          UProperty.RGI_EMOJI_TAG_SEQUENCE,
          UProperty.RGI_EMOJI_ZWJ_SEQUENCE,
          UProperty.RGI_EMOJI);

  /** Looks up the text between the braces: a lone name, or a name, an equals sign and a value. */
  static Optional<UnicodeProperty> find(String expression) {
    int equals = expression.indexOf('=');
    if (equals < 0) {
      return generalCategory(expression).or(() -> binary(expression));
    }
    String value = expression.substring(equals + 1);
    return switch (expression.substring(0, equals)) {
      case "General_Category", "gc" -> generalCategory(value);
      case "Script", "sc" -> script(UProperty.SCRIPT, value);
      case "Script_Extensions", "scx" -> script(UProperty.SCRIPT_EXTENSIONS, value);
      default -> Optional.empty();
    };
  }

  boolean isOfStrings() {
    return OF_STRINGS.contains(property);
  }

  UnicodeSet members() {
    return switch (property) {
      case ANY -> new UnicodeSet(0, Character.MAX_CODE_POINT);
      case ASCII -> new UnicodeSet(0, 0x7F);
      default -> new UnicodeSet().applyIntPropertyValue(property, value);
    };
  }

  /** sec-runtime-semantics-unicodematchproperty-p */
  private static Optional<UnicodeProperty> binary(String name) {
    return switch (name) {
      // The one alias in Unicode's list that the standard's table leaves out.
      case "WSpace" -> Optional.empty();
      case "Any" -> Optional.of(new UnicodeProperty(ANY, 1));
      case "ASCII" -> Optional.of(new UnicodeProperty(ASCII, 1));
      case "Assigned" ->
          Optional.of(
              new UnicodeProperty(UProperty.GENERAL_CATEGORY_MASK, ~(1 << UCharacter.UNASSIGNED)));
      default ->
          exactly(name, () -> UCharacter.getPropertyEnum(name), UCharacter::getPropertyName)
              .filter(UnicodeProperty::isListedAsBinary)
              .map(property -> new UnicodeProperty(property, 1));
    };
  }

  private static boolean isListedAsBinary(int property) {
    return OF_STRINGS.contains(property)
        || BINARY.contains(UCharacter.getPropertyName(property, UProperty.NameChoice.LONG));
  }

  private static Optional<UnicodeProperty> generalCategory(String name) {
    return valueOf(UProperty.GENERAL_CATEGORY_MASK, name)
        .map(mask -> new UnicodeProperty(UProperty.GENERAL_CATEGORY_MASK, mask));
  }

  private static Optional<UnicodeProperty> script(int property, String name) {
    return valueOf(UProperty.SCRIPT, name)
        .filter(UnicodeProperty::isUnicodeScript)
        .map(script -> new UnicodeProperty(property, script));
  }

  /** ICU also knows the ISO 15924 codes that Unicode does not list. They have no characters. */
  private static boolean isUnicodeScript(int script) {
    return script == UScript.KATAKANA_OR_HIRAGANA
        || !new UnicodeProperty(UProperty.SCRIPT, script).members().isEmpty();
  }

  /** sec-runtime-semantics-unicodematchpropertyvalue-p-v */
  private static Optional<Integer> valueOf(int property, String name) {
    return exactly(
        name,
        () -> UCharacter.getPropertyValueEnum(property, name),
        (value, alias) -> UCharacter.getPropertyValueName(property, value, alias));
  }

  private interface Aliases {
    @Nullable String get(int code, int index);
  }

  /** The code that a loose look-up finds, provided that the name is one of its aliases. */
  private static Optional<Integer> exactly(
      String name, Supplier<Integer> looseLookUp, Aliases aliases) {
    try {
      int code = looseLookUp.get();
      int index = 0;
      while (!name.equals(aliases.get(code, index))) {
        index++;
      }
      return Optional.of(code);
    } catch (IllegalArgumentException unknownNameOrNoMoreAliases) {
      return Optional.empty();
    }
  }
}
