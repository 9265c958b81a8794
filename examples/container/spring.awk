# The lightest tension spring (Arora, Introduction to Optimum Design).
# Each line of the input file is a design: wire diameter, coil diameter, number of coils.
# Each line printed is its weight, then four constraints that hold when they are at most 0.
{
    wire = $1; coil = $2; turns = $3
    if (coil <= wire) {
        print "failed: the wire is thicker than the coil"
        next
    }
    wire2 = wire * wire; coil2 = coil * coil

    weight = (turns + 2) * coil * wire2
    deflection = 1 - coil2 * coil * turns / (71785 * wire2 * wire2)
    shear = (4 * coil2 - wire * coil) / (12566 * wire2 * wire * (coil - wire)) + 1 / (5108 * wire2) - 1
    surge = 1 - 140.45 * wire / (coil2 * turns)
    diameter = (wire + coil) / 1.5 - 1
    printf "%.17g %.17g %.17g %.17g %.17g\n", weight, deflection, shear, surge, diameter
}
