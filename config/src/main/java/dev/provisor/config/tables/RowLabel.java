package dev.provisor.config.tables;

import dev.provisor.config.text.Words;
import java.util.regex.Pattern;

/** What the name of a row says of its being a total. */
enum RowLabel {
  /** No holding has such a name: Sous-total, Total général, Total actions. */
  SUBTOTAL,
  /** It has the word, as a share may too. */
  TOTAL,
  /** The name of a whole or of a class of assets: Portefeuille, Actions cotées. */
  GROUP,
  NAMELESS,
  NAME;

  private static final String WORD = "(?:totals?|totaux|totale|tot\\.|somme|sum|ensemble|cumul)";
  private static final Pattern HAS_WORD = Pattern.compile(WORD, Pattern.CASE_INSENSITIVE);
  private static final Pattern ANY =
      Pattern.compile("\\W*" + WORD + "(?![a-z]).*|.*\\W(?:totals?|totaux)\\W*");
  private static final Pattern COMPANY =
      Pattern.compile("total ?(?:s\\.?[ae]\\b|energie|(?:ep )?gabon|return|produce|system|fina).*");
  private static final Pattern PARTIAL =
      Pattern.compile(".*\\b(?:sous|sub|grand|ss?)\\W{0,2}tota(?:ls?|ux)\\b.*");
  private static final Pattern WHOLE =
      Pattern.compile(
          "(?:(?:du|de la|des|de|of|all) )?(?:general|generaux|global|overall|portefeuille|portfolio|inventaire"
              + "|compte|account|actif net|actif general|synthese|recapitulatif|actifs?|net assets|assets|placements|investments|holdings|positions|contrats|contracts|tous|all)");

  static RowLabel of(String name) {
    String text = Words.folded(name);
    if (text.isEmpty()) {
      return NAMELESS;
    } else if (text.contains("tota") && PARTIAL.matcher(text).matches()) {
      return SUBTOTAL;
    } else if (ANY.matcher(text).matches() && !COMPANY.matcher(text).matches()) {
      return isGroup(subject(text)) ? SUBTOTAL : TOTAL;
    }
    return isGroup(text) ? GROUP : NAME;
  }

  /** What a total is of: {@code france} in Sous-total France. */
  static String subject(String name) {
    return Words.folded(name)
        .replaceFirst("(?:\\b(?:sous|sub|grand|ss?)\\W{0,2}|\\b)" + WORD + "(?![a-z])", "")
        .replaceAll("^\\W+|\\W+$", "");
  }

  private static boolean isGroup(String text) {
    return WHOLE.matcher(text).matches() || AssetClass.isNamedBy(text);
  }

  static boolean saysTotal(String name) {
    return HAS_WORD.matcher(name).find() && of(name).saysTotal();
  }

  boolean saysTotal() {
    return this == SUBTOTAL || this == TOTAL;
  }
}
