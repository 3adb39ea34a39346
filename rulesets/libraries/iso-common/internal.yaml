section: Root form, in normal modules
only: [internal]
on_demand: true

rules:
  rho_F.gear:
    replaces: true
    title: Fillet radius at the critical section
    formula: rho_a0 / 2
    assumed: The ring's tooth is taken as a rack's, with half its fillet radius, since a pinion cutter leaves less.
    source: {recalled: the substitute rack of DIN 3990 for internal gears}
