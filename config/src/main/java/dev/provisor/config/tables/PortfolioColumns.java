package dev.provisor.config.tables;

import static dev.provisor.config.tables.ColumnSpec.Type.AMOUNT;
import static dev.provisor.config.tables.ColumnSpec.Type.FLAG;
import static dev.provisor.config.tables.ColumnSpec.Type.NUMBER;
import static dev.provisor.config.tables.ColumnSpec.Type.TEXT;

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
                      + "intitulé, label, titre, ligne, line, action, stock, société, company, description, instrument, num_mp")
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
                  + "number of shares, shares, units, nb_unit, quantité détenue, nombre"),
          ColumnSpec.of(
              "cost",
              AMOUNT,
              "unit cost, cost per unit, cost per share, prix de revient unitaire, pru, prix de revient, prix d'achat unitaire,"
                  + "prix d'achat, cours d'achat, coût unitaire, coût, pamp, pmp, cost price, purchase price, average cost"),
          ColumnSpec.of(
              "price",
              AMOUNT,
              "cours, market price, unit price, share price, dernier cours, cours de clôture, cours actuel, cours de bourse,"
                  + "cours unitaire, prix de marché, last price, current price, valeur de marché unitaire, valeur liquidative, prix, spot"),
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
                  AMOUNT,
                  "val_achat, valeur d'achat, valeur d'acquisition, prix de revient total, prix de revient global, coût total,"
                      + "cost total, coût d'acquisition, coût historique, valeur brute, valeur comptable brute, valeur de revient,"
                      + "montant investi, purchase value, book cost, cost basis, acquisition cost")
              .orPerhaps("valeur comptable, book value"),
          ColumnSpec.of(
              "marketValue",
              AMOUNT,
              "val_marche, valeur de marché, valeur de marché totale, total market value, valeur boursière, valeur de réalisation,"
                  + "valorisation, juste valeur, fair value, vm"),
          ColumnSpec.of(
              "totalProvision", AMOUNT, "pdd, provision totale, pdd totale, stock de pdd"),
          ColumnSpec.of("presence", FLAG, ""));

  private PortfolioColumns() {}

  /** Those above, and any other key of a line under its own name. */
  static List<ColumnSpec> of(List<RowKey> keys) {
    Stream<ColumnSpec> others =
        keys.stream()
            .filter(key -> KNOWN.stream().noneMatch(known -> known.key().equals(key.name())))
            .map(ColumnSpec::of);
    return Stream.concat(KNOWN.stream(), others).toList();
  }
}
