package dev.provisor.scenarios;

/**
 * How the price of a line moves on a scenario: ln S(t) = ln price + trend t + I(t) + beta X(t) +
 * beta (1 - beta) V(t) / 2 + ownVolatility W(t) - ownVolatility^2 t / 2. I is the integrated short
 * rate, X the asset's log return over it, V the variance of its diffusion, and W the line's own
 * Brownian motion. With the jumps compensated too, the line earns beta times what the asset earns
 * over cash.
 *
 * @param asset a position among the source's assets, or {@link #RATES}
 * @param security which own Brownian motion it takes; lots of one security share theirs
 * @param trend any premium, less any yield
 * @param earnsShortRate whether I is part of its return
 */
public record LineDynamics(
    double price,
    int asset,
    double beta,
    double ownVolatility,
    int security,
    double trend,
    boolean earnsShortRate) {
  /** Stands for an asset of volatility 1 that moves with the shock of the rates. */
  public static final int RATES = -1;
}
