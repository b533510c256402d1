package dev.provisor.config.tables;

import static dev.provisor.config.tables.ColumnSpec.Type.AMOUNT;
import static dev.provisor.config.tables.ColumnSpec.Type.FLAG;
import static dev.provisor.config.tables.ColumnSpec.Type.NUMBER;
import static dev.provisor.config.tables.ColumnSpec.Type.TEXT;
import static dev.provisor.config.tables.ColumnSpec.Type.TOTAL;

import java.util.List;
import java.util.stream.Stream;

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

  private PortfolioColumns() {}

  /** Those above, and any other key of a line under its own name. */
  static List<ColumnSpec> of(List<RowKey> keys) {
    Stream<ColumnSpec> others =
        keys.stream()
            .filter(key -> KNOWN.stream().noneMatch(known -> known.key().equals(key.name())))
            .map(ColumnSpec::of);
    return ColumnSpec.withCurrency(Stream.concat(KNOWN.stream(), others).toList());
  }
}
