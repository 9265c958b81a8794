# The amplifier that draws the least power, and still gains 20 dB from 40 Hz to 100 kHz.
name: amplifier
variables: # in ohms and farads
  - {name: r_top, lower: 1e4, upper: 1e7, start: 1e5, scale: log}
  - {name: r_bottom, lower: 1e3, upper: 1e6, start: 1e4, scale: log}
  - {name: r_collector, lower: 100, upper: 1e5, start: 2200, scale: log}
  - {name: r_emitter, lower: 10, upper: 1e4, start: 220, scale: log}
  - {name: c_in, lower: 1e-9, upper: 1e-5, start: 1e-6, scale: log}
outputs:
  - {name: power, type: OBJ} # mW; OBJ marks the output to minimize
  - {name: gain, lower: 20} # dB at 1 kHz
  - {name: droop, upper: 1} # dB lost at either end of the band
  - {name: headroom, lower: 3} # V across the transistor
constraints: # rules that need no simulation
  - r_top >= 2 * r_bottom
parameters: # the budget of simulations
  max_bb_eval: 150
