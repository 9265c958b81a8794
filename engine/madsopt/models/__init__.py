"""One pipeline for every model: training set, model, acquisition, subproblem solver.

training      the region around a point, and the results that a model of it learns from
quadratic     interpolating quadratics; `regression` for noise; `gaussian_process` for kriging
boundary      where constraints lie that only say pass or fail
acquisition   what a prediction is worth; `formulations`, if it is uncertain
trust_region  solves the subproblem of quadratics; `sampling` solves any other
"""
