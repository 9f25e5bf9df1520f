package org.accentsandhi.internal.crf;

import cc.mallet.optimize.LimitedMemoryBFGS;
import cc.mallet.optimize.Optimizable;
import cc.mallet.optimize.OptimizationException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * Fits weights to examples with MALLET's L-BFGS. The same examples give the same weights.
 *
 * @param penalty the strength of the L2 regularisation
 * @param smallest weights nearer to 0 than this are dropped, which keeps the model small
 */
public record Trainer(double penalty, double smallest) {
  /** The most steps of one fit, which reports each. */
  public static final int STEPS = 100;

  private static final int MOST_RESTARTS = 5;

  /** Held here because the logging system would forget the level of a logger that nobody holds. */
  private static final Logger MALLET_LOG = Logger.getLogger("cc.mallet.optimize");

  /** Returns the prior, corrected to fit the examples. */
  public Weights fit(List<Example> examples, Weights prior, Runnable onStep) {
    Objective objective = new Objective(examples, prior, penalty);
    Map<Integer, Double> weights = new TreeMap<>(objective.shared(maximise(objective, onStep)));
    for (int key : prior.keys()) {
      weights.merge(key, (double) prior.get(key), Double::sum);
    }
    weights.values().removeIf(weight -> Math.abs(weight) < smallest);
    float[] values = new float[weights.size()];
    int i = 0;
    for (double weight : weights.values()) {
      values[i++] = (float) weight;
    }
    return new Weights(weights.keySet().stream().mapToInt(Integer::intValue).toArray(), values);
  }

  /** MALLET's optimiser keeps its step size in a static field, so fits take turns. */
  private static synchronized double[] maximise(Objective objective, Runnable onStep) {
    // Without this property MALLET complains on standard error, and resets the logging system.
    System.getProperties().putIfAbsent("java.util.logging.config.file", "");
    Problem problem = new Problem(objective);
    LimitedMemoryBFGS optimiser = new LimitedMemoryBFGS(problem);
    MALLET_LOG.setLevel(Level.OFF);
    optimiser.setTolerance(1e-5);
    int restarts = 0;
    boolean done = objective.size() == 0;
    for (int step = 0; step < STEPS; step++) {
      try {
        done = done || optimiser.optimize(1);
      } catch (OptimizationException e) {
        // With several right paths the objective is not concave, and the curvature can mislead.
        optimiser.reset();
        done = ++restarts > MOST_RESTARTS;
      }
      onStep.run();
    }
    return problem.parameters;
  }

  private static final class Problem implements Optimizable.ByGradientValue {
    private final Objective objective;
    private final double[] parameters;
    private final double[] gradient;
    private double value = Double.NaN;

    Problem(Objective objective) {
      this.objective = objective;
      this.parameters = new double[objective.size()];
      this.gradient = new double[objective.size()];
    }

    @Override
    public double getValue() {
      if (Double.isNaN(value)) {
        value = objective.evaluate(parameters, gradient);
      }
      return value;
    }

    @Override
    public void getValueGradient(double[] buffer) {
      getValue();
      System.arraycopy(gradient, 0, buffer, 0, gradient.length);
    }

    @Override
    public int getNumParameters() {
      return parameters.length;
    }

    @Override
    public void getParameters(double[] buffer) {
      System.arraycopy(parameters, 0, buffer, 0, parameters.length);
    }

    @Override
    public double getParameter(int index) {
      return parameters[index];
    }

    @Override
    public void setParameters(double[] values) {
      System.arraycopy(values, 0, parameters, 0, parameters.length);
      value = Double.NaN;
    }

    @Override
    public void setParameter(int index, double parameter) {
      parameters[index] = parameter;
      value = Double.NaN;
    }
  }
}
