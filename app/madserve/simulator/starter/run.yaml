# The problem: what may change, and what is wanted. sim.toml says how to evaluate it.
#
#   madserve try run.yaml --simulator sim.toml      evaluates the start once
#   madserve solve run.yaml --simulator sim.toml    solves the problem

name: beam

# Each variable is a placeholder in the templates, such as {{ width }} in beam.in.
# Give bounds, and a start if you know a good design. A variable may also have
# `type: integer`, a `step`, or `choices`, as in {name: metal, choices: [steel, brass]}.
variables:
  - {name: width, lower: 20, upper: 100, start: 60}
  - {name: height, lower: 20, upper: 200, start: 150}

# Each output has a rule under [outputs] in sim.toml.
outputs:
  - {name: mass, type: OBJ}    # minimized, unless it has `maximize: true`
  - {name: stress, upper: 160} # a limit makes an output a constraint

parameters:
  max_bb_eval: 30 # the budget: how many times the simulator may run
