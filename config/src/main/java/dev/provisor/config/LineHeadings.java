package dev.provisor.config;

import static dev.provisor.config.Heading.Type.AMOUNT;
import static dev.provisor.config.Heading.Type.FLAG;
import static dev.provisor.config.Heading.Type.NUMBER;
import static dev.provisor.config.Heading.Type.TEXT;

import java.util.List;
import java.util.stream.Stream;

/** The headers of a portfolio: ours, the usual English and French ones, and SimBEL's. */
final class LineHeadings {
  private static final List<Heading> KNOWN =
      List.of(
          Heading.of(
                  "name",
                  TEXT,
                  "libellé, nom, libellé valeur, libellé du titre, nom du titre, nom de la valeur, security name, désignation,"
                      + "intitulé, label, titre, ligne, line, action, stock, société, company, description, instrument, num_mp")
              .orPerhaps("valeur"),
          Heading.of(
                  "security",
                  TEXT,
                  "isin, code isin, isin code, code valeur, ticker, symbol, mnémo, mnémonique, cusip, sedol")
              .orPerhaps("code"),
          Heading.of(
              "quantity",
              NUMBER,
              "quantité, quantités, qté, qty, nombre de titres, nb titres, nombre d'actions, nb actions, nombre de parts, nb parts,"
                  + "number of shares, shares, units, nb_unit, quantité détenue, nombre"),
          Heading.of(
              "cost",
              AMOUNT,
              "unit cost, cost per unit, cost per share, prix de revient unitaire, pru, prix de revient, prix d'achat unitaire,"
                  + "prix d'achat, cours d'achat, coût unitaire, coût, pamp, pmp, cost price, purchase price, average cost"),
          Heading.of(
              "price",
              AMOUNT,
              "cours, market price, unit price, share price, dernier cours, cours de clôture, cours actuel, cours de bourse,"
                  + "cours unitaire, prix de marché, last price, current price, valeur de marché unitaire, valeur liquidative, prix, spot"),
          Heading.of(
              "volatility",
              NUMBER,
              "volatilité, vol, sigma, volatilité annuelle, volatilité annualisée, annual volatility, volatilité implicite,"
                  + "volatilité historique, implied volatility"),
          Heading.of(
                  "dividendYield",
                  NUMBER,
                  "rendement du dividende, rendement des dividendes, taux de dividende, taux de dividendes, div yield, dividend rate, div")
              .orPerhaps("dividende, dividendes, dividend, rendement, yield"),
          Heading.of(
              "provision",
              AMOUNT,
              "provision unitaire, pdd unitaire, unit provision, provision per unit, provision d'ouverture, opening provision"),
          Heading.of("drift", NUMBER, "rendement attendu, rendement espéré, expected return"),
          Heading.of(
                  "totalCost",
                  AMOUNT,
                  "val_achat, valeur d'achat, valeur d'acquisition, prix de revient total, prix de revient global, coût total,"
                      + "cost total, coût d'acquisition, coût historique, valeur brute, valeur comptable brute, valeur de revient,"
                      + "montant investi, purchase value, book cost, cost basis, acquisition cost")
              .orPerhaps("valeur comptable, book value"),
          Heading.of(
              "marketValue",
              AMOUNT,
              "val_marche, valeur de marché, valeur de marché totale, total market value, valeur boursière, valeur de réalisation,"
                  + "valorisation, juste valeur, fair value, vm"),
          Heading.of("totalProvision", AMOUNT, "pdd, provision totale, pdd totale, stock de pdd"),
          Heading.of("presence", FLAG, ""));

  private LineHeadings() {}

  /** Those above, and any other key of a line under its own name. */
  static List<Heading> of(Shape.Block line) {
    Stream<Heading> others =
        line.fields().stream()
            .filter(field -> KNOWN.stream().noneMatch(known -> known.key().equals(field.name())))
            .map(Heading::of);
    return Stream.concat(KNOWN.stream(), others).toList();
  }
}
