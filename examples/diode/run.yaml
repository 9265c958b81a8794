# Find the three constants of a diode's model that best explain measured.csv.
# That table is made up: it is the model at 2.5e-9, 1.75 and 0.6, with 1 mV of random error.
name: diode
variables:
  - {name: saturation, lower: 1e-12, upper: 1e-6, start: 1e-10, scale: log} # amperes
  - {name: ideality, lower: 1, upper: 2.5, start: 1.2}
  - {name: resistance, lower: 0.05, upper: 5, start: 1} # ohms
outputs:
  - name: voltage
    type: RESIDUAL
    target: {file: measured.csv, column: voltage}
    weight: 1000 # 1 divided by the error of a measurement, 0.001 V
parameters:
  max_bb_eval: 40
