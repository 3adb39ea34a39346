section: Tooth root geometry (lengths in normal modules)
only: [internal]
on_demand: true

rules:
  rho_F.gear:
    replaces: true
    title: Root fillet radius at the critical section
    source: {recalled: the substitute rack of DIN 3990 for internal gears}
    jump: The notch parameter stays just within the range of the stress correction factor.
    cases:
      - when: s_Fn < 8 * rho_a0 or rho_a0 < 0.15
        formula: rho_a0 / 2
        assumed: >-
          The ring's tooth is rated as a rack tooth with half the fillet radius, since a pinion-type cutter generates a
          smaller fillet.
      - formula: s_Fn / 15.98
        assumed: >-
          The ring's tooth is rated as a rack tooth with the sharpest notch that the stress correction factor covers.
          This gives a higher stress than the fillet that a pinion-type cutter generates.
        source: {convention: a notch parameter of 7.99}
