package dev.provisor.config.tables;

import static dev.provisor.config.tables.ColumnSpec.Type.AMOUNT;
import static dev.provisor.config.tables.ColumnSpec.Type.DATE;
import static dev.provisor.config.tables.ColumnSpec.Type.FLAG;
import static dev.provisor.config.tables.ColumnSpec.Type.NUMBER;
import static dev.provisor.config.tables.ColumnSpec.Type.TEXT;
import static dev.provisor.config.tables.ColumnSpec.Type.TOTAL;

import java.util.ArrayList;
import java.util.List;

/** The headers of a portfolio: ours, the usual English and French ones, and SimBEL's. */
final class PortfolioColumns {
  private static final List<ColumnSpec> KNOWN =
      List.of(
          ColumnSpec.of(
                  "name",
                  TEXT,
                  "libellé, nom, libellé valeur, libellé du titre, nom du titre, nom de la valeur, security name, désignation,"
                      + "intitulé, label, titre, ligne, line, action, stock, société, company, description, instrument, num_mp, security description, instrument name, libellé instrument, holding,"
                      + "désignation des valeurs, étiquettes de lignes, row labels, support, produit")
              .orPerhaps("valeur"),
          ColumnSpec.of(
                  "security",
                  TEXT,
                  "isin, code isin, isin code, code valeur, ticker, symbol, mnémo, mnémonique, cusip, sedol")
              .orPerhaps("code"),
          ColumnSpec.of(
              "quantity",
              NUMBER,
              "quantité, quantités, qté, qty, nombre de titres, nb titres, nombre d'actions, nb actions, nombre de parts, nb parts,"
                  + "number of shares, shares, units, nb_unit, quantité détenue, nombre, quantité / nominal, qté / nominal, quantity / nominal, nominal / quantité, nominal / quantity, shares held,"
                  + "quantité ou nominal, qté ou nominal, qty (quantity), units held"),
          ColumnSpec.of(
              "cost",
              AMOUNT,
              "unit cost, cost per unit, cost per share, prix de revient unitaire, pru, prix de revient, prix d'achat unitaire,"
                  + "prix d'achat, cours d'achat, coût unitaire, coût, pamp, pmp, cost price, purchase price, average cost,"
                  + "buying price, buy price, average price, avg price, avg cost, average unit cost, average cost basis, cost basis per share, cost basis price, price paid,"
                  + "prix de revient moyen, prix moyen d'achat, prix moyen pondéré, coût moyen, coût unitaire moyen, cump, prix d'acquisition, prix unitaire d'achat, cours de revient"),
          ColumnSpec.of(
              "price",
              AMOUNT,
              "cours, market price, unit price, share price, dernier cours, cours de clôture, cours actuel, cours de bourse,"
                  + "cours unitaire, prix de marché, last price, current price, valeur de marché unitaire, valeur liquidative, prix, spot,"
                  + "closing price, close price, mark price, cours de valorisation, cours du jour, vl, nav"),
          ColumnSpec.of(
              "volatility",
              NUMBER,
              "volatilité, vol, sigma, volatilité annuelle, volatilité annualisée, annual volatility, volatilité implicite,"
                  + "volatilité historique, implied volatility"),
          ColumnSpec.of(
                  "dividendYield",
                  NUMBER,
                  "rendement du dividende, rendement des dividendes, taux de dividende, taux de dividendes, div yield, dividend rate, div")
              .orPerhaps("dividende, dividendes, dividend, rendement, yield"),
          ColumnSpec.of(
              "provision",
              AMOUNT,
              "provision unitaire, pdd unitaire, unit provision, provision per unit, provision d'ouverture, opening provision"),
          ColumnSpec.of("drift", NUMBER, "rendement attendu, rendement espéré, expected return"),
          ColumnSpec.of(
                  "totalCost",
                  TOTAL,
                  "val_achat, valeur d'achat, valeur d'acquisition, prix de revient total, prix de revient global, coût total,"
                      + "cost total, coût d'acquisition, coût historique, valeur brute, valeur comptable brute, valeur de revient,"
                      + "montant investi, purchase value, book cost, cost basis, acquisition cost,"
                      + "cost basis total, total cost basis, cost basis money, cost value, montant d'achat, montant d'acquisition, prix d'achat total, valeur d'entrée")
              .orPerhaps("valeur comptable, book value"),
          ColumnSpec.of(
              "marketValue",
              TOTAL,
              "val_marche, valeur de marché, valeur de marché totale, total market value, valeur boursière, valeur de réalisation,"
                  + "valorisation, juste valeur, fair value, vm, contre-valeur, évaluation, valuation, current value, position value, mkt value,"
                  + "mkt val (market value), valeur actuelle, valeur estimative"),
          ColumnSpec.of(
                  "totalProvision",
                  TOTAL,
                  "pdd, provision totale, pdd totale, stock de pdd, provision pour dépréciation durable, provisions pour dépréciation durable,"
                      + "provision pour dépréciation, dépréciation durable, pdd d'ouverture, pdd constituée, accumulated impairment")
              .orPerhaps("pdd n, pdd n-1, provision n-1, dépréciation, dépréciations, impairment"),
          ColumnSpec.of("class", TEXT, ""),
          ColumnSpec.of("presence", FLAG, ""));

  /** Read only where a line has the key, which is in a dated study. */
  private static final List<ColumnSpec> DATED =
      List.of(
          ColumnSpec.of(
              "portfolio",
              TEXT,
              "portefeuille, nom du portefeuille, libellé portefeuille, portfolio name, code portefeuille, portfolio code, ptf"),
          ColumnSpec.of(
              "canton",
              TEXT,
              "cantonnement, code canton, fonds cantonné, actif cantonné, ring-fenced fund, segregated fund"),
          ColumnSpec.of(
                  "high",
                  AMOUNT,
                  "plus haut 6 mois, plus haut sur 6 mois, plus haut six mois, plus haut du semestre, cours le plus haut 6 mois,"
                      + "six-month high, 6-month high, 6m high, high 6m")
              .orPerhaps("plus haut, cours le plus haut, cours maximum, highest price"),
          ColumnSpec.of("highDate", DATE, "date du plus haut, date of high"),
          ColumnSpec.of(
              "threshold",
              NUMBER,
              "seuil, seuil de dépréciation, seuil de déclenchement, seuil pdd, impairment threshold"),
          ColumnSpec.of(
              "recoverableValue",
              AMOUNT,
              "valeur recouvrable unitaire, unit recoverable value, valeur recouvrable, recoverable amount"),
          ColumnSpec.of(
              "totalRecoverableValue",
              TOTAL,
              "valeur recouvrable totale, total recoverable amount"),
          ColumnSpec.of(
              "recoverableUntil",
              DATE,
              "échéance de la valeur recouvrable, terme de la valeur recouvrable, fin de la valeur recouvrable,"
                  + "valeur recouvrable jusqu'au, recouvrable jusqu'au, recoverable value until"),
          ColumnSpec.of(
              "recoveryYears",
              NUMBER,
              "horizon de détention, durée de détention prévue, horizon de recouvrement, holding horizon"),
          ColumnSpec.of(
              "recoveryRate", NUMBER, "taux de la valeur recouvrable, taux de revalorisation"),
          ColumnSpec.of("judgement", TEXT, "judgment, jugement, jugement d'expert, décision"),
          ColumnSpec.of(
              "reason", TEXT, "motif, justification, raison, motif du jugement, rationale"));

  private PortfolioColumns() {}

  /** Those above, and any other key of a line under its own name. The reader gives two itself. */
  static List<ColumnSpec> of(List<RowKey> keys) {
    List<String> names = keys.stream().map(RowKey::name).toList();
    List<ColumnSpec> specs = new ArrayList<>(KNOWN);
    DATED.stream()
        .filter(spec -> names.contains(UnitAmounts.unitOf(spec.key()).orElse(spec.key())))
        .forEach(specs::add);
    for (RowKey key : keys) {
      if (!List.of("row", "labels").contains(key.name())
          && specs.stream().noneMatch(known -> known.key().equals(key.name()))) {
        specs.add(ColumnSpec.of(key));
      }
    }
    return ColumnSpec.withCurrency(specs);
  }

  /** One of the columns that every portfolio may have. */
  static ColumnSpec named(String key) {
    return of(List.of()).stream().filter(spec -> spec.key().equals(key)).findFirst().orElseThrow();
  }
}
