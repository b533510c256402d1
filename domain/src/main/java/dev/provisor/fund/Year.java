package dev.provisor.fund;

/**
 * What happened in one year of a projection.
 *
 * @param bookYield financial income over the opening book value of the assets
 * @param financialReturn the same at market value, so with the change in latent gains
 * @param result before tax
 */
public record Year(
    double bookYield,
    double financialReturn,
    double creditedRate,
    double surrenderRate,
    double result,
    Flows flows) {}
