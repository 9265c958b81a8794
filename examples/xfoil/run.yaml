# The four-digit NACA section with the least drag at a lift coefficient of 1.3.
# Thin sections with little camber stall before that, and XFOIL then fails to converge.
name: wing
variables: # in percent of the chord, but the crest's place is in tenths
  - {name: camber, type: integer, lower: 0, upper: 9, start: 4}
  - {name: crest, type: integer, lower: 2, upper: 7, start: 4}
  - {name: thickness, type: integer, lower: 6, upper: 20, start: 15}
outputs:
  - {name: drag, type: OBJ}
  - {name: moment, lower: -0.1}
parameters:
  max_bb_eval: 30
